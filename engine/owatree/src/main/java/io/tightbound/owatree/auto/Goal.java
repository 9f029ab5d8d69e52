package io.tightbound.owatree.auto;

import io.tightbound.core.Search;
import io.tightbound.owatree.exchange.Incumbent;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.Arrays;

/**
 * The job's {@link Search} as {@code auto} sees it. A target is a value that the search tries to prove no tree is
 * below; where objectives lie on a {@link Grid}, it is enough to cover the grid's last point below the target.
 */
final class Goal implements Incumbent {
    /** The share of a grid unit that covers rounding. */
    private static final double FUZZ = 1e-3;

    private final Search<Network, Tree> search;
    private final double unit;

    Goal(Search<Network, Tree> search, double unit) {
        this.search = search;
        this.unit = unit;
    }

    double unit() {
        return unit;
    }

    double objective() {
        return search.objective();
    }

    /** The target that ends the job. */
    double target() {
        double cutoff = search.cutoff();
        if (unit > 0) {
            return unit * Math.min(Math.ceil(cutoff / unit), Math.rint(objective() / unit));
        }
        return cutoff;
    }

    /** Any better tree is welcome, even within the gap: it lowers the target. */
    @Override
    public double worthOffering() {
        double objective = objective();
        return Math.max(limit(), limit(objective) - 1e-9 * Math.abs(objective));
    }

    /** The largest objective that the job must still cover. */
    double limit() {
        return limit(target());
    }

    /** The largest objective that a proof of this target, itself {@link #roundUp rounded}, must cover. */
    double limit(double target) {
        return target - unit * (1 - FUZZ);
    }

    double roundUp(double bound) {
        return unit == 0 ? bound : unit * Math.ceil(bound / unit - FUZZ);
    }

    /** A rounded value about a step above a rounded bound, and above it however small the step. */
    double above(double bound, double step) {
        return roundUp(bound + Math.max(step, Math.max(unit, 1e-9 * Math.abs(bound) + Double.MIN_NORMAL)));
    }

    /** Whether a bound leaves no tree of interest. */
    boolean closes(double bound) {
        return bound > limit() || bound >= target();
    }

    /** Offers the smallest bound of what is still open; the rest was given up at the target. */
    void offerBound(double open) {
        double bound = Math.min(roundUp(open), target());
        boolean onIncumbent = unit > 0 && bound > objective() - unit / 2;
        search.offerRemainingBound(onIncumbent ? objective() : bound);
    }

    @Override
    public void offer(Graph graph, int[] tree) {
        search.offer(graph.solution(tree));
    }

    /** Offers a tree if its totals say that it is the best so far. */
    void consider(Graph graph, int[] tree, double[] totals) {
        if (average(totals) < objective()) {
            offer(graph, tree);
        }
    }

    /** The objective of these totals. */
    double average(double[] totals) {
        double[] weights = search.instance().weights();
        double[] rising = totals.clone();
        Arrays.sort(rising);
        double value = 0;
        for (int rank = 0; rank < weights.length; rank++) {
            value += weights[rank] * rising[rising.length - 1 - rank];
        }
        return value;
    }

    /** The best tree's cost in each scenario. */
    double[] totals() {
        Network network = search.instance();
        double[] totals = new double[network.scenarios()];
        for (int edge : search.best().orElseThrow().edges()) {
            for (int scenario = 0; scenario < totals.length; scenario++) {
                totals[scenario] += network.cost(edge, scenario);
            }
        }
        return totals;
    }

    @Override
    public boolean shouldStop() {
        return search.shouldStop();
    }
}
