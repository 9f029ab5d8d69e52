package io.tightbound.knapsack.auto;

/**
 * Finishes a level in no more memory than the {@link ExpandingCore} already holds. It branches on the customers that
 * are left, and matches each set of flips against the frozen states by binary search, as Horowitz and Sahni meet in the
 * middle. So the states still count: with 2^k of them, the tree is k levels shallower.
 */
final class DepthFirst {
    private final Relaxation relaxation;
    private final WaitingCurve curve;
    private final Core core;
    private final Outlook outlook;
    private final States states;
    private final Trail trail;
    private final Incumbent incumbent;
    private final Prices prices;
    private final double statesBound;
    /** For each step, the bound of the states with load priced at the next ratio to add, and to remove. */
    private final double[] addBound;

    private final double[] removeBound;
    /** The path: the step flipped at each depth, and the changes made above that depth. */
    private final int[] steps;

    private final long[] load;
    private final double[] revenue;
    private final int[] count;

    DepthFirst(Relaxation relaxation, Core core, Outlook outlook, States states, Trail trail, Incumbent incumbent) {
        this.relaxation = relaxation;
        this.core = core;
        this.outlook = outlook;
        this.states = states;
        this.trail = trail;
        this.incumbent = incumbent;
        curve = relaxation.curve();
        prices = relaxation.prices();
        statesBound = states.bound(prices);
        int size = core.size() + 1;
        addBound = new double[size];
        removeBound = new double[size];
        steps = new int[size];
        load = new long[size];
        revenue = new double[size];
        count = new int[size];
        UpperHull hull = new UpperHull(states);
        for (int step = 0; step < size; step++) {
            addBound[step] = hull.bound(Prices.of(curve, core.addRatio(step), 0, 0));
            if (Double.isFinite(core.removeRatio(step))) {
                removeBound[step] = hull.bound(Prices.of(curve, core.removeRatio(step), 0, 0));
            }
        }
    }

    /** Returns whether the whole tree was searched. */
    boolean run(Effort effort) {
        int depth = 0;
        int step = 0;
        while (incumbent.work(1)) {
            if (step < core.size() && !incumbent.discards(bound(depth, step))) {
                int rank = core.rank(step);
                steps[depth] = step++;
                load[depth + 1] = load[depth] + relaxation.loadChange(rank);
                revenue[depth + 1] = revenue[depth] + relaxation.revenueChange(rank);
                count[depth + 1] = count[depth] + relaxation.countChange(rank);
                depth++;
                effort.countNode();
                matchWithStates(depth);
            } else if (depth == 0) {
                return true;
            } else {
                step = steps[--depth] + 1;
            }
        }
        return false;
    }

    /** Bounds every state combined with the path and any flips from the step onward. */
    private double bound(int depth, int step) {
        if (states.load[0] + load[depth] - core.removableLoad(step) > curve.limit()) {
            return Double.NEGATIVE_INFINITY;
        }
        double bound = addBound[step] + revenue[depth] - core.addRatio(step) * (double) load[depth];
        if (Double.isFinite(core.removeRatio(step))) {
            bound = Math.min(bound, removeBound[step] + revenue[depth] - core.removeRatio(step) * (double) load[depth]);
        }
        return Math.min(bound, outlook.ofChange(load[depth], revenue[depth], count[depth], step));
    }

    /** Scans outward from the ideal load, for as long as the distance from it leaves room for an improvement. */
    private void matchWithStates(int depth) {
        double bound = statesBound + prices.gain(load[depth], revenue[depth], 0);
        if (incumbent.discards(bound)) {
            return;
        }
        int below = states.lastWithin(prices.load() - load[depth]);
        // Without a waiting cost, the heaviest state that fits is the best.
        int lightest = curve.isFree() && relaxation.ranking().units().exact() ? Math.max(below, 0) : 0;
        int state = below;
        while (state >= lightest && match(state, depth, bound)) {
            state--;
        }
        state = below + 1;
        while (state < states.size && match(state, depth, bound)) {
            state++;
        }
    }

    /** Tries one state. Returns whether those further from the ideal load may still be better. */
    private boolean match(int state, int depth, double bound) {
        long total = states.load[state] + load[depth];
        if (total > curve.limit()) {
            return false;
        }
        double lossFromLoad = prices.bound(total, 0, 0) + curve.cost(total);
        if (incumbent.discards(bound - lossFromLoad)) {
            return false;
        }
        double gained = states.revenue[state] + revenue[depth];
        if (incumbent.isBeatenBy(total, gained)) {
            int[] ranks = new int[depth];
            for (int i = 0; i < depth; i++) {
                ranks[i] = core.rank(steps[i]);
            }
            incumbent.accept(total, gained, trail.flips(states.node[state], ranks));
        }
        return incumbent.work(1);
    }
}
