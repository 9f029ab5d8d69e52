package io.tightbound.ratio.search;

import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;

/**
 * The least value of the largest ratio when variables may be fractions, by Dinkelbach steps for each pattern of signs.
 *
 * <p>Each step solves the relaxation at the current level, weighing the ratios by the last denominators (Crouzeix,
 * Ferland and Schaible), and lowers the level to just under the value of the point found. It ends when the relaxation
 * proves that no point reaches the level. The level never ends above where it began, so a pattern that was ruled out stays so.
 */
final class ContinuousBound {
    private static final double FIRST_NUDGE = 1e-7;

    /** Steps can crawl when a denominator swings between tiny and huge. After this many, each goes further. */
    private static final int PATIENCE = 5;

    private static final double CLOSE = 1e-4;

    private final Relaxation relaxation;
    private final Core core;
    private final Target target;
    private final Effort effort;
    private final double[] reference;
    private final double floor;
    private final boolean propagates;
    private int[] bestBasis;
    private int steps;

    /**
     * Keeps the sizes of the denominators at the best point in {@code reference}, which the relaxation reads. Unless it
     * {@code propagates}, the multipliers alone show that the last level is out of reach.
     */
    ContinuousBound(Relaxation relaxation, Target target, Effort effort, double[] reference, boolean propagates) {
        this.propagates = propagates;
        this.relaxation = relaxation;
        this.target = target;
        this.effort = effort;
        this.reference = reference;
        core = relaxation.core;
        floor = core.problem.rangeLowerBound();
        bestBasis = relaxation.basis();
    }

    /** Lowers the target's level until it is a bound. False if the effort ran out first. */
    boolean prove() {
        int mark = core.mark();
        boolean proved = descend();
        core.undo(mark);
        relaxation.startFrom(bestBasis);
        return proved;
    }

    int steps() {
        return steps;
    }

    private boolean descend() {
        double nudge = FIRST_NUDGE;
        double reached = target.level();
        for (int step = 0; mayReachLevel(); step++) {
            if (effort.isOut()) {
                return false;
            }
            int open = core.openSign();
            if (open >= 0) {
                return splitSign(core.slot(core.problem.ratios + open));
            }
            double level = target.level();
            if (level <= floor) {
                return true;
            }
            reached = visitPoint();
            double size = size(reached);
            if (level - reached <= nudge * size) {
                nudge *= 8;
            } else if (step > PATIENCE) {
                nudge = Math.max(3 * nudge, (level - reached) / size);
            }
            target.aimAt(Math.max(Math.nextDown(floor), reached - nudge * size));
        }
        bisect(reached);
        return true;
    }

    /** If not, the core is left as it was, so that a higher level can be tried. */
    private boolean mayReachLevel() {
        int mark = core.mark();
        if ((!propagates || core.propagate(target)) && relaxation.solve()) {
            return true;
        }
        core.undo(mark);
        return false;
    }

    /** Takes back what a long step overshot. The level is out of reach, and stays so. */
    private void bisect(double lastReached) {
        double proved = target.level();
        double reached = lastReached;
        while (Math.min(reached, target.cutoff()) - proved > CLOSE * size(reached) && !effort.isOut()) {
            target.aimAt((reached + proved) / 2);
            if (mayReachLevel()) {
                reached = visitPoint();
            } else {
                proved = target.level();
            }
        }
        target.aimAt(proved);
    }

    private double size(double value) {
        return Math.max(Math.abs(value), resolution());
    }

    private boolean splitSign(int slot) {
        int mark = core.mark();
        int[] basis = relaxation.basis();
        core.narrow(slot, 1, Double.POSITIVE_INFINITY);
        if (!descend()) {
            return false;
        }
        core.undo(mark);
        relaxation.startFrom(basis);
        core.narrow(slot, Double.NEGATIVE_INFINITY, -1);
        return descend();
    }

    /** Offers the relaxation's point, rounded, and returns its largest ratio as it stands, or the level if that is lower. */
    private double visitPoint() {
        steps++;
        double level = target.level();
        if (!relaxation.isSolved()) {
            return level;
        }
        ScaledProblem problem = core.problem;
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < problem.ratios; k++) {
            reference[k] = Math.max(1, Math.abs(relaxation.formValue(problem.ratios + k)));
            largest = Math.max(largest, problem.unit[k] * core.sign(k) * relaxation.formValue(k) / reference[k]);
        }
        bestBasis = relaxation.basis();
        target.offer(core.selection(relaxation.values()));
        return Math.min(level, largest);
    }

    /** The least change of a ratio that one unit of its numerator makes. */
    private double resolution() {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < reference.length; k++) {
            least = Math.min(least, core.problem.unit[k] / reference[k]);
        }
        return least;
    }
}
