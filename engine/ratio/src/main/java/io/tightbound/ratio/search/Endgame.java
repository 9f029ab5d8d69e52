package io.tightbound.ratio.search;

import org.jspecify.annotations.Nullable;

/** Decides where enumeration finishes a node sooner than branching would, and learns from how that turns out. */
final class Endgame {
    /** Enumerating an ordinary node of an assignment may take the work of about this many nodes. */
    private static final double NODES_WORTH = 60;

    /** Enumerating a node of an assignment whose denominators are pinned may take this much work. */
    private static final double PINNED_WORK = 5e9;

    private final Target target;
    private final Effort effort;

    /** Whether pinned forms are still thought to be as rarely met as their limits suggest. */
    private boolean trustPinning = true;

    /** Nodes of an assignment with at most this many free columns are enumerated. */
    private double freeLimit = 40;

    private @Nullable Branch advice;

    Endgame(Target target, Effort effort) {
        this.target = target;
        this.effort = effort;
    }

    /** Forgets a setback, for a new search at another level. */
    void begin() {
        trustPinning = true;
    }

    /** Whether every wanted point of the relaxation's node has been offered. */
    boolean finish(Relaxation relaxation) {
        advice = null;
        if (!relaxation.core.problem.isExact() || !Double.isFinite(relaxation.allowance())) {
            return false;
        }
        return relaxation.core.problem.assignmentSize > 0 ? finishAssignment(relaxation) : finishSubsets(relaxation);
    }

    /** After a node was not finished, a split that brings that nearer, if there is one. */
    @Nullable
    Branch advice() {
        return advice;
    }

    private boolean finishSubsets(Relaxation relaxation) {
        MatchPlan plan = trustPinning ? MatchPlan.of(relaxation, effort) : null;
        if (plan == null) {
            return false;
        }
        if (!plan.isAffordable()) {
            advice = plan.narrowingBranch();
            return false;
        }
        if (plan.work() > (double) effort.left()) {
            effort.giveUp();
            return false;
        }
        int version = target.version();
        boolean finished = new MeetInTheMiddle(relaxation, plan, target, effort).run();
        // Forms that move together match far more often than planned, and will at other nodes too.
        trustPinning = finished || version != target.version();
        return finished;
    }

    private boolean finishAssignment(Relaxation relaxation) {
        Core core = relaxation.core;
        if (trustPinning && PinnedForms.of(core).areRarelyMet()) {
            int version = target.version();
            boolean finished = CycleSearch.finish(relaxation, target, effort, PINNED_WORK);
            trustPinning = finished || version != target.version();
            return finished;
        }
        int free = core.freeColumns();
        if (free > freeLimit) {
            // The limit creeps up, so that it is tested again at a small share of the nodes.
            freeLimit *= 1.002;
            return false;
        }
        double size = core.problem.assignmentSize;
        boolean finished =
                CycleSearch.finish(relaxation, target, effort, NODES_WORTH * (1e4 + size * size * (30 + size / 4)));
        freeLimit = finished
                ? Math.max(freeLimit, Math.min(freeLimit * 1.01, free * 1.2))
                : Math.min(freeLimit * 0.97, free * 1.1);
        return finished;
    }
}
