package io.tightbound.owatree.auto;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;

/**
 * The last stage of {@code auto}: iterative deepening. Each {@link Pass} proves a higher target than the last. The
 * bound rises as in a best-first search, but in the memory of a depth-first one, and edges are fixed against the target
 * and not against a poor incumbent. Targets are spaced so that each pass takes a few times the work of the one before.
 * Work is counted and never timed, so one thread always takes the same path.
 */
final class Deepening {
    private static final double GROWTH = 4;
    /** A pass this small says little about growth, and costs little if it is wasted. */
    private static final long SMALL_PASS = 200_000;
    /** A pass is dropped at this multiple of the work that it was planned for. */
    private static final long OVERRUN = 10;
    /** The edge-swap search gets a share of each pass's work: this one when the proof is within three steps. */
    private static final double IMPROVING_NEAR = 0.05;

    private static final double IMPROVING_FAR = 0.3;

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
        double step = (goal.target() - frontier.bound()) / 4;
        long lastWork = SMALL_PASS / 10;
        while (!frontier.closed() && !goal.shouldStop()) {
            double bound = goal.roundUp(frontier.bound());
            double target = nextTarget(bound, step);
            long budget = (long) (OVERRUN * GROWTH * Math.max(SMALL_PASS, lastWork));
            Pass pass =
                    new Pass(frontier, goal, target, budget, search.options().threads());
            boolean proved = pass.run();
            search.statistics().add(Statistics.NODES, (double) pass.nodes());
            search.statistics().add("passes", 1);
            goal.offerBound(frontier.bound());
            if (proved) {
                double growth = Math.max(1.01, (double) pass.work() / lastWork);
                step = (target - bound) * Math.max(0.5, Math.min(1.5, Math.log(GROWTH) / Math.log(growth)));
                lastWork = Math.max(SMALL_PASS / 10, pass.work());
            } else if (pass.ranOutOfMemory() && nextTarget(bound, (target - bound) / 3) >= target) {
                improveUntilStopped();
            } else {
                step = (target - bound) / 3;
                lastWork = Math.min(2 * Math.max(SMALL_PASS, lastWork), Long.MAX_VALUE >> 8);
            }
            if (!frontier.closed()) {
                boolean far = proved && goal.target() - frontier.bound() > 3 * step;
                improver.improve((long) ((far ? IMPROVING_FAR : IMPROVING_NEAR) * pass.work()));
            }
        }
    }

    /** The next target above the bound; the last one, if a full step would leave little to do after it. */
    private double nextTarget(double bound, double step) {
        double last = goal.target();
        return bound + 1.6 * step >= last ? last : Math.min(last, goal.above(bound, step));
    }

    private void improveUntilStopped() {
        search.warn(
                "too many edges are left for branch and bound to fit in memory, so only swaps were tried from here");
        while (!frontier.closed() && !goal.shouldStop()) {
            improver.improve(100 * SMALL_PASS);
        }
    }
}
