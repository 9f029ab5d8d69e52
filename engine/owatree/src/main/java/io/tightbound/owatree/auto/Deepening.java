package io.tightbound.owatree.auto;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;

/**
 * The last stage of {@code auto}: iterative deepening. Each {@link Pass} proves a higher target than the last. The
 * bound rises as in a best-first search, but in the memory of a depth-first one, and edges are fixed against the target
 * and not against a poor incumbent. Targets are spaced so that each pass takes several times the work of the one before.
 * Work is counted and never timed, so one thread always takes the same path.
 */
final class Deepening {
    private static final double GROWTH = 8;
    /** The first pass proves this share of the gap. */
    private static final double FIRST_SHARE = 0.25;
    /** Until it is measured, work is taken to grow with this power of the height of a target above the first bound. */
    private static final double USUAL_POWER = 4;
    /** A pass this small says little about growth, and costs little if it is wasted. */
    private static final long SMALL_PASS = 30_000;
    /** A pass is dropped at this multiple of the work that it was planned for. */
    private static final long OVERRUN = 20;
    /** The last target is tried at once if it is no more than this many steps away. */
    private static final double LAST_STRIDE = 1.4;
    /** The edge-swap search gets a share of each pass's work: this one when the proof is within three steps. */
    private static final double IMPROVING_NEAR = 0.03;

    private static final double IMPROVING_FAR = 0.15;

    private final Search<Network, Tree> search;
    private final Frontier frontier;
    private final Goal goal;
    private final Improver improver;

    Deepening(Search<Network, Tree> search, Frontier frontier, Goal goal) {
        this.search = search;
        this.frontier = frontier;
        this.goal = goal;
        this.improver = new Improver(frontier, goal, search.random().split());
    }

    void run() {
        double floor = frontier.bound();
        double step = FIRST_SHARE * (goal.target() - floor);
        double lastHeight = 0;
        long lastWork = SMALL_PASS;
        while (!frontier.closed() && !goal.shouldStop()) {
            double bound = goal.roundUp(frontier.bound());
            double target = nextTarget(floor, bound, step);
            long budget = (long) (OVERRUN * GROWTH * lastWork);
            Pass pass =
                    new Pass(frontier, goal, target, budget, search.options().threads());
            boolean proved = pass.run();
            search.statistics().add(Statistics.NODES, (double) pass.nodes());
            search.statistics().add("passes", 1);
            goal.offerBound(frontier.bound());
            if (proved) {
                double height = Math.min(target, goal.target()) - floor;
                step = nextStep(height, pass.work(), lastHeight, lastWork);
                lastHeight = height;
                lastWork = Math.max(SMALL_PASS, pass.work());
            } else if (pass.ranOutOfMemory() && nextTarget(floor, bound, (target - bound) / 3) >= target) {
                improveUntilStopped();
            } else {
                step = (target - bound) / 3;
                lastHeight = 0;
                lastWork = Math.min(2 * lastWork, Long.MAX_VALUE >> 10);
            }
            if (!frontier.closed()) {
                boolean far = !proved || goal.target() - frontier.bound() > 3 * step;
                improver.improve((long) ((far ? IMPROVING_FAR : IMPROVING_NEAR) * pass.work()));
            }
        }
    }

    /** The step from a proved height after which the work will have grown as planned. */
    private static double nextStep(double height, long work, double lastHeight, long lastWork) {
        double power = lastHeight > 0 && lastWork > SMALL_PASS
                ? Math.log((double) work / lastWork) / Math.log(height / lastHeight)
                : USUAL_POWER;
        double growth = GROWTH * Math.max(1, (double) SMALL_PASS / (work + 1));
        return height * Math.min(1, Math.pow(growth, 1 / (power > USUAL_POWER ? power : USUAL_POWER)) - 1);
    }

    /**
     * The next target above the bound. It is the last one if that is little more than a step away, and short of a full
     * step if the one after it can then be the last: a pass just below the last would be a large waste.
     */
    private double nextTarget(double floor, double bound, double step) {
        double last = goal.target();
        if (bound + LAST_STRIDE * step >= last) {
            return last;
        }
        double stretch = (bound + LAST_STRIDE * step - floor) / (bound - floor);
        double enough = floor + (last - floor) / stretch - bound;
        return Math.min(last, goal.above(bound, enough > 0 ? Math.min(step, Math.max(step / 2, enough)) : step));
    }

    private void improveUntilStopped() {
        search.warn(
                "too many edges are left for branch and bound to fit in memory, so only swaps were tried from here");
        while (!frontier.closed() && !goal.shouldStop()) {
            improver.improve(100 * SMALL_PASS);
        }
    }
}
