package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Branch;
import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import org.jspecify.annotations.Nullable;

/** Decides where enumeration finishes a node sooner than branching would, and learns from how that turns out. */
public final class Endgame {
    /** The work that a node of an assignment may take to enumerate. */
    private static final double CYCLE_WORK = 2e7;

    private static final double LEAST_CYCLE_WORK = 2e5;

    /** So many times more, where the denominators are pinned and branching prunes even less. */
    private static final double PINNED_FACTOR = 3;

    /** The work that any other node may take to enumerate, unless its denominators are pinned. */
    private static final double DOMINANCE_WORK = 3e5;

    /** The breadth of a node grows about as this power of the work to enumerate it. */
    private static final double BREADTH_POWER = 0.06;

    private static final int MOST_FLIPS = 400;

    private final Target target;
    private final Effort effort;

    /** Whether pinned forms are still thought to be as rarely met as their limits suggest. */
    private boolean trustPinning = true;

    /** The {@link #breadth} at which a node of an assignment is expected to take {@link #CYCLE_WORK}. */
    private double breadthLimit = Double.POSITIVE_INFINITY;

    /** The next nodes that are not worth a plan, and how many that will be after an enumeration overruns its plan. */
    private int pause;

    private double setback = 1;
    private boolean mayRestrict;
    private boolean restricted;
    private @Nullable Branch advice;

    public Endgame(Target target, Effort effort) {
        this.target = target;
        this.effort = effort;
    }

    /** Forgets a setback, for a new search at another level. One that {@code mayRestrict} need not try every point. */
    public void begin(boolean mayRestrict) {
        this.mayRestrict = mayRestrict;
        restricted = false;
        trustPinning = true;
        pause = 0;
    }

    /** Whether points were left out since the search began. */
    public boolean wasRestricted() {
        return restricted;
    }

    /** Whether every wanted point of the relaxation's node has been offered. */
    public boolean finish(Relaxation relaxation) {
        advice = null;
        if (!relaxation.core.problem.isExact() || !Double.isFinite(relaxation.allowance())) {
            return false;
        }
        return relaxation.core.problem.assignmentSize > 0 ? finishAssignment(relaxation) : finishSubsets(relaxation);
    }

    /** After a node was not finished, a split that brings that nearer, if there is one. */
    public @Nullable Branch advice() {
        return advice;
    }

    private boolean finishSubsets(Relaxation relaxation) {
        MatchPlan plan = trustPinning ? MatchPlan.of(relaxation, effort) : null;
        if (plan == null) {
            return finishByDominance(relaxation);
        }
        if (mayRestrict && !plan.fits(effort.left() / 2.0)) {
            restricted = true;
            plan = plan.cutTo(effort.left() / 2.0, effort);
        }
        if (mayRestrict ? !plan.fits(Double.MAX_VALUE) : !plan.isAffordable()) {
            advice = plan.narrowingBranch(relaxation);
            return false;
        }
        if (plan.work() > (double) effort.left()) {
            effort.giveUp();
            return false;
        }
        int version = target.version();
        boolean finished = new MeetInTheMiddle(plan, target, effort).run();
        // Forms that move together match far more often than planned, and will at other nodes too.
        trustPinning = finished || version != target.version();
        return finished;
    }

    private boolean finishByDominance(Relaxation relaxation) {
        int free = relaxation.core.freeColumns();
        if (free > MOST_FLIPS || --pause > 0) {
            return false;
        }
        effort.add(50L * free);
        DominanceSearch.Plan plan = DominanceSearch.Plan.of(new Flips(relaxation, free));
        if (!(plan.work() <= DOMINANCE_WORK)) {
            // A plan that is far too dear will stay so for a few nodes.
            pause = (int) Math.min(8, Math.log(plan.work() / DOMINANCE_WORK) / 2);
            return false;
        }
        int version = target.version();
        boolean finished = DominanceSearch.finish(relaxation, plan, target, effort);
        if (!finished && version == target.version()) {
            setback *= 2;
            pause = (int) setback;
        } else {
            setback = Math.max(1, setback * 0.9);
        }
        return finished;
    }

    private boolean finishAssignment(Relaxation relaxation) {
        double factor = PinnedForms.of(relaxation.core).areRarelyMet() ? PINNED_FACTOR : 1;
        ScaledProblem problem = relaxation.core.problem;
        // With more rows, branching prunes more and the packed rows catch less.
        factor *= Math.min(1, Math.pow((double) PackedRows.LANES / (problem.forms - problem.ratios), 3));
        factor = Math.max(factor, LEAST_CYCLE_WORK / CYCLE_WORK);
        double breadth = breadth(relaxation);
        if (breadth > breadthLimit * Math.pow(factor, BREADTH_POWER)) {
            // The limit creeps up, so that it is tested again at a small share of the nodes.
            breadthLimit *= 1.005;
            return false;
        }
        double work = Math.min(factor * CYCLE_WORK, (double) effort.left());
        CycleSearch.Outcome outcome = CycleSearch.finish(relaxation, target, effort, 2 * work);
        if (outcome.work() > 0) {
            double limit = breadth * Math.pow(CYCLE_WORK / outcome.work(), BREADTH_POWER);
            breadthLimit = Double.isFinite(breadthLimit) ? 0.7 * breadthLimit + 0.3 * limit : limit;
        }
        return outcome.finished();
    }

    /** The number of free columns, each counting for less the more of the allowance it takes to move. */
    private static double breadth(Relaxation relaxation) {
        Core core = relaxation.core;
        double breadth = 1;
        for (int j = 0; j < core.columns; j++) {
            if (core.isFree(j)) {
                double left = Math.max(0, 1 - relaxation.flipCost(j) / (relaxation.allowance() + Double.MIN_NORMAL));
                breadth += left * left * left * left;
            }
        }
        return breadth;
    }
}
