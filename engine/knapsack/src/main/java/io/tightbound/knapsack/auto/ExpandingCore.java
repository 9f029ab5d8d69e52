package io.tightbound.knapsack.auto;

import java.util.List;

/**
 * Solves one level by dynamic programming outward from the break solution, after Pisinger's minimal algorithm for the
 * plain knapsack, with the capacity replaced by a convex waiting cost.
 *
 * <p>Each step merges the states with a copy in which one more customer is flipped, and keeps those that are neither
 * dominated nor bounded out. The search ends when none is left, usually long before the last customer. If it drags on,
 * states are paired with single customers far from the break to raise the incumbent, and a {@link CardinalityBound}
 * lowers the bound; each of these costs about as much as the steps before it.
 *
 * <p>A step is linear in the number of states, which is at most twice the capacity in load units and is independent of
 * it otherwise. When the states outgrow their memory, {@link DepthFirst} takes over.
 */
final class ExpandingCore {
    private static final int NODES_PER_STATE = 4;
    private static final int BYTES_PER_STATE = 2 * States.BYTES_EACH + NODES_PER_STATE * Trail.BYTES_EACH;
    /** Between two rounds of tightening, the merges handle this many states for each undecided customer. */
    private static final int PATIENCE = 8;

    private final Relaxation relaxation;
    private final WaitingCurve curve;
    private final Incumbent incumbent;
    private final Effort effort;
    private final int maxStates;
    private final Trail trail;
    private final Core firstCore;

    private States states = new States();
    private States spare = new States();
    private List<Prices> sides = List.of();
    private Core core;
    private Outlook outlook;
    private int step;
    /** Bounds whatever the states can still become. */
    private double openBound;

    ExpandingCore(Relaxation relaxation, Incumbent incumbent, int maxStates, Effort effort) {
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        this.maxStates = maxStates;
        this.effort = effort;
        curve = relaxation.curve();
        trail = new Trail(NODES_PER_STATE * maxStates);
        states.add(relaxation.breakLoad(), 0, 0, Trail.ROOT);
        openBound = relaxation.bound();
        if (incumbent.isBeatenBy(relaxation.breakLoad(), 0)) {
            incumbent.accept(relaxation.breakLoad(), 0, new int[0]);
        }
        Prices prices = relaxation.prices();
        double bound = states.bound(prices);
        core = Core.of(relaxation, rank -> !incumbent.discards(bound + relaxation.gain(rank, prices)));
        firstCore = core;
        outlook = new Outlook(relaxation, sides, states, core);
    }

    /** How many states fit in so many megabytes. */
    static int statesWithin(int megabytes) {
        return (int) Math.min(((long) megabytes << 20) / BYTES_PER_STATE, 1 << 28);
    }

    /** Searches until done or stopped. Returns a bound on the values left unexplored, or negative infinity. */
    double run() {
        long handled = 0;
        int rounds = 0;
        while (step < core.size() && states.size > 0 && !incumbent.discards(openBound)) {
            if (!incumbent.work(states.size)) {
                return openBound;
            }
            if (2 * states.size > maxStates || !trail.reserve(states)) {
                return finishDepthFirst();
            }
            int rank = core.rank(step++);
            if (!incumbent.discards(outlook.ofFlip(rank))) {
                handled += states.size;
                merge(rank);
                effort.countStep(states.size);
            }
            if (handled > (long) PATIENCE * core.size() && states.size > 0) {
                handled = 0;
                tighten(rounds++ > 0);
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    private double finishDepthFirst() {
        spare = new States();
        tighten(true);
        openBound = Math.min(openBound, outlook.ofChange(0, 0, 0, 0));
        boolean finished = new DepthFirst(relaxation, core, outlook, states, trail, incumbent).run(effort);
        return finished ? Double.NEGATIVE_INFINITY : openBound;
    }

    private void merge(int rank) {
        States from = states;
        States to = spare;
        to.reset(2 * from.size, maxStates);
        long loadChange = relaxation.loadChange(rank);
        double revenueChange = relaxation.revenueChange(rank);
        int countChange = relaxation.countChange(rank);
        Completion completion = Completion.of(curve, core, step);
        double richest = Double.NEGATIVE_INFINITY;
        double greatestBound = Double.NEGATIVE_INFINITY;
        int kept = 0;
        int flipped = 0;
        while (kept < from.size || flipped < from.size) {
            boolean flip =
                    kept == from.size || (flipped < from.size && precedes(flipped, loadChange, revenueChange, kept));
            int source = flip ? flipped++ : kept++;
            double revenue = flip ? from.revenue[source] + revenueChange : from.revenue[source];
            if (revenue <= richest) {
                continue;
            }
            richest = revenue;
            long load = flip ? from.load[source] + loadChange : from.load[source];
            int count = flip ? from.count[source] + countChange : from.count[source];
            if (flip && incumbent.isBeatenBy(load, revenue)) {
                incumbent.accept(load, revenue, trail.flips(from.node[source], rank));
            }
            double bound = Math.min(completion.bound(load, revenue), outlook.ofState(load, revenue, count, step));
            if (!incumbent.discards(bound)) {
                greatestBound = Math.max(greatestBound, bound);
                to.add(load, revenue, count, flip ? trail.extend(from.node[source], rank) : from.node[source]);
            }
        }
        states = to;
        spare = from;
        openBound = Math.min(openBound, greatestBound);
    }

    /** Whether one state, once changed, is lighter than another, or as heavy and richer. */
    private boolean precedes(int changed, long loadChange, double revenueChange, int other) {
        long difference = states.load[changed] + loadChange - states.load[other];
        return difference < 0 || (difference == 0 && states.revenue[changed] + revenueChange > states.revenue[other]);
    }

    private void tighten(boolean priceCardinality) {
        if (priceCardinality && sides.isEmpty()) {
            sides = new CardinalityBound(relaxation, firstCore, incumbent).sides();
        }
        (sides.isEmpty() ? List.of(relaxation.prices()) : sides)
                .stream().mapToLong(Prices::load).distinct().forEach(this::pairWithSingleFlips);
        core = core.remainder(step, rank -> true);
        Outlook current = new Outlook(relaxation, sides, states, core);
        core = core.remainder(0, rank -> !incumbent.discards(current.ofFlip(rank)));
        outlook = new Outlook(relaxation, sides, states, core);
        step = 0;
    }

    /** Tries each undecided customer with the two states that come closest to the target load. */
    private void pairWithSingleFlips(long targetLoad) {
        for (int ahead = step; ahead < core.size() && incumbent.work(1); ahead++) {
            int rank = core.rank(ahead);
            int below = states.lastWithin(targetLoad - relaxation.loadChange(rank));
            for (int i = Math.max(below, 0); i <= below + 1 && i < states.size; i++) {
                long load = states.load[i] + relaxation.loadChange(rank);
                double revenue = states.revenue[i] + relaxation.revenueChange(rank);
                if (incumbent.isBeatenBy(load, revenue)) {
                    incumbent.accept(load, revenue, trail.flips(states.node[i], rank));
                }
            }
        }
    }
}
