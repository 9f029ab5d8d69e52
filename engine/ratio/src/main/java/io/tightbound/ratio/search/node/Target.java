package io.tightbound.ratio.search.node;

import io.tightbound.ratio.model.Fraction;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The best point so far, and the level that the search is trying to reach.
 *
 * <p>A point is wanted if N - slope D <= -margin for each ratio, with signs turned so that D is positive. To beat an
 * incumbent of exactly P/Q, whole numbers need Q N - P D <= -1: that is the margin. A level below the incumbent has
 * none.
 */
public final class Target {
    /** Up to this gap the search goes for the exact optimum, unless the incumbent's margin is lost in rounding. */
    private static final double EXACT_GAP = 1e-6;

    private static final int EXACT_DENOMINATOR_BITS = 24;

    public final double[] slope;
    public final double[] margin;

    private final ScaledProblem problem;
    private final double gap;
    private final Consumer<int[]> listener;
    private @Nullable Fraction best;
    private int[] adopted = new int[0];
    private double objective = Double.POSITIVE_INFINITY;
    private double cutoff;
    private boolean cutoffIsExact;
    private double aspiration = Double.POSITIVE_INFINITY;
    private int version;

    public Target(ScaledProblem problem, double gap, Consumer<int[]> listener) {
        this.problem = problem;
        this.gap = gap;
        this.listener = listener;
        slope = new double[problem.ratios];
        margin = new double[problem.ratios];
        cutoff = problem.rangeUpperBound() + problem.unit[0];
        update();
    }

    /** Values a point exactly, and keeps it if it is feasible and the best so far. */
    public void offer(int[] selected) {
        if (keepIfBest(selected)) {
            listener.accept(selected);
        }
    }

    /** The same for a point that the listener knows. */
    public void adopt(int[] selected) {
        if (selected != adopted) {
            adopted = selected;
            keepIfBest(selected);
        }
    }

    /** Stops wanting points above a cutoff that part of the search has used. */
    public void settleFor(double used) {
        if (used < cutoff) {
            cutoff = used;
            cutoffIsExact = false;
            update();
        }
    }

    private boolean keepIfBest(int[] selected) {
        if (problem.clearlyExceeds(selected, objective)) {
            return false;
        }
        Fraction value = problem.valueAt(selected);
        if (value == null || (best != null && value.compareTo(best) >= 0)) {
            return false;
        }
        best = value;
        objective = value.doubleValue();
        double relaxed = objective - 0.9 * gap * Math.abs(objective);
        // What was pruned at a cutoff stays pruned, so the cutoff never rises.
        cutoffIsExact = objective <= cutoff && (relaxed >= objective || (gap <= EXACT_GAP && hasUsefulMargin(value)));
        cutoff = cutoffIsExact ? objective : Math.min(cutoff, relaxed);
        if (isFinal()) {
            update();
        }
        return true;
    }

    private boolean hasUsefulMargin(Fraction value) {
        for (Fraction unit : problem.exactUnit) {
            if (value.dividedBy(unit).denominator().bitLength() > EXACT_DENOMINATOR_BITS) {
                return false;
            }
        }
        return true;
    }

    /** Wants only points worth at most {@code level}; infinity wants any improvement. */
    public void aimAt(double level) {
        aspiration = level;
        update();
    }

    private void update() {
        version++;
        for (int k = 0; k < problem.ratios; k++) {
            slope[k] = level() / problem.unit[k];
            margin[k] = 0;
            if (best != null && isExact()) {
                BigInteger denominator = best.dividedBy(problem.exactUnit[k]).denominator();
                margin[k] = (1 - 1e-12) / denominator.doubleValue();
            }
        }
    }

    /** False only if ratio k is above the level when its two forms have these exact values. */
    public boolean admits(int k, double numerator, double denominator) {
        return numerator / denominator <= slope[k] + 1e-14 * Math.abs(slope[k]);
    }

    /** The lower bound that holds once no wanted point is left. */
    public double level() {
        return Math.min(aspiration, cutoff);
    }

    public double aspiration() {
        return aspiration;
    }

    /** The level at which the search is over. */
    public double cutoff() {
        return cutoff;
    }

    /** Whether the search is over once no wanted point is left. */
    public boolean isFinal() {
        return cutoff <= aspiration;
    }

    /** Whether every point better than the incumbent is wanted. */
    public boolean isExact() {
        return isFinal() && cutoffIsExact;
    }

    public boolean hasPoint() {
        return best != null;
    }

    /** Changes whenever the slopes or margins do. */
    public int version() {
        return version;
    }
}
