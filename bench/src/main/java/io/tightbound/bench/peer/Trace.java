package io.tightbound.bench.peer;

import java.util.List;

/**
 * What a peer says of its run on a {@link Program}. Nothing in it has been checked.
 *
 * @param finished whether it ended with a claim of proof, and not at the time limit
 * @param bound negative infinity if it has none; positive infinity for an infeasible model
 * @param points each improving point, in order
 */
public record Trace(boolean finished, double seconds, double bound, List<Point> points) {

    /** A value for each variable, and when they were found. */
    public record Point(double seconds, double[] values) {}
}
