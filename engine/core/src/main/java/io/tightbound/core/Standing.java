package io.tightbound.core;

import io.tightbound.core.input.Numbers;
import java.util.Optional;

/**
 * The best checked cost and the best bound, as for a minimisation, with the rule that keeps them consistent: a bound
 * that passes a checked solution is false, and is dropped together with every later one.
 *
 * @param cost infinite while there is no solution
 * @param earlierBound the bound that the previous stages left, which is fallen back on
 */
record Standing(double cost, double bound, double earlierBound, boolean distrusted) {
    static final double NONE = Double.NEGATIVE_INFINITY;
    static final Standing START = new Standing(Double.POSITIVE_INFINITY, NONE, NONE, false);

    /** Two computations of one value in floating point may differ by this share of it. */
    private static final double ROUNDING = 1e-7;

    Standing withCost(double better) {
        return new Standing(better, bound, earlierBound, distrusted);
    }

    Standing withBound(double offered) {
        return distrusted || !(offered > bound) ? this : new Standing(cost, offered, earlierBound, false);
    }

    Standing atNewStage() {
        return new Standing(cost, bound, bound, distrusted);
    }

    Standing distrusting() {
        double kept = passes(earlierBound) ? NONE : earlierBound;
        return new Standing(cost, kept, kept, true);
    }

    /** The warning to give if the bound is false; {@code sign} turns costs back into objectives. */
    Optional<String> contradiction(double sign) {
        return passes(bound)
                ? Optional.of("the bound " + Numbers.show(sign * bound) + " passes a checked solution worth "
                        + Numbers.show(sign * cost) + ", so it is false and was dropped")
                : Optional.empty();
    }

    /** The bound, which is the cost itself where the two differ only by rounding. */
    double reportedBound() {
        return Math.min(bound, cost);
    }

    private boolean passes(double candidate) {
        return candidate > cost + Gap.ABSOLUTE + ROUNDING * Math.abs(cost);
    }
}
