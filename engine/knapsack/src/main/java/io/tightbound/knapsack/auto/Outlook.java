package io.tightbound.knapsack.auto;

import java.util.List;

/**
 * The Lagrangian bounds of a list of states and the core that is left to them: by the price of load alone, and by the
 * two sides of the {@link CardinalityBound} once it is known.
 */
final class Outlook {
    private final Relaxation relaxation;
    private final Prices loadPrice;
    private final double loadPriceBound;
    private final Prices[] sides;
    private final double[] sideBounds;
    private final double[][] gainsAhead;

    Outlook(Relaxation relaxation, List<Prices> sides, States states, Core core) {
        this.relaxation = relaxation;
        this.sides = sides.toArray(Prices[]::new);
        loadPrice = relaxation.prices();
        loadPriceBound = states.bound(loadPrice);
        sideBounds = sides.stream().mapToDouble(states::bound).toArray();
        gainsAhead = sides.stream().map(core::gainsAhead).toArray(double[][]::new);
    }

    /** Bounds one state and whatever the flips from the step onward make of it. */
    double ofState(long load, double revenue, int count, int step) {
        double bound = sides.length == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (int side = 0; side < sides.length; side++) {
            double candidate = sides[side].bound(load, revenue, count) + gainsAhead[side][step];
            if (candidate > bound) {
                bound = candidate;
            }
        }
        return bound;
    }

    /** Bounds all the states after one change to each, and whatever the flips from the step onward make of them. */
    double ofChange(long load, double revenue, int count, int step) {
        double bound = sides.length == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (int side = 0; side < sides.length; side++) {
            bound = Math.max(bound, sideBounds[side] + sides[side].gain(load, revenue, count) + gainsAhead[side][step]);
        }
        return Math.min(bound, loadPriceBound + loadPrice.gain(load, revenue, count));
    }

    /** Bounds every solution that flips this rank of the core. */
    double ofFlip(int rank) {
        double bound = sides.length == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (int side = 0; side < sides.length; side++) {
            double loss = Math.min(0, relaxation.gain(rank, sides[side]));
            bound = Math.max(bound, sideBounds[side] + gainsAhead[side][0] + loss);
        }
        return Math.min(bound, loadPriceBound + relaxation.gain(rank, loadPrice));
    }
}
