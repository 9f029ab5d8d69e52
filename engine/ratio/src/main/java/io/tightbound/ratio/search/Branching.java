package io.tightbound.ratio.search;

import io.tightbound.ratio.search.node.Branch;
import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import org.jspecify.annotations.Nullable;

/** The rules that choose where to split a node. */
final class Branching {
    private static final double WHOLE = 1e-6;

    /** A form whose coefficients are this small changes in steps that matter, so its value is worth a split. */
    private static final double COARSE = 12;

    private Branching() {}

    /** Splits a denominator into its negative and positive values. */
    static Branch onSign(Relaxation relaxation, int ratio) {
        int form = relaxation.core.problem.ratios + ratio;
        return new Branch(relaxation.core.slot(form), -1, 1, relaxation.formValue(form) >= 0);
    }

    /** Splits the coarse numerator or denominator whose rounding matters most, if there is one. */
    static @Nullable Branch onCoarseForm(Relaxation relaxation) {
        Core core = relaxation.core;
        Branch best = null;
        double bestScore = 0;
        for (int f = 0; f < 2 * core.problem.ratios; f++) {
            double value = relaxation.formValue(f);
            double distance = Math.abs(value - Math.rint(value));
            int slot = core.slot(f);
            boolean inside = value > core.lower[slot] && value < core.upper[slot];
            if (core.largest[f] <= COARSE && distance > WHOLE && inside && core.problem.isExact(f)) {
                double score = distance * relaxation.formWorth(f);
                if (score > bestScore) {
                    best = Branch.at(slot, value, Math.rint(value) > value);
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** Splits a column with a fractional value, if there is one. */
    static @Nullable Branch onFraction(Relaxation relaxation, PseudoCosts costs) {
        Core core = relaxation.core;
        double[] values = relaxation.values();
        boolean assignment = core.problem.assignmentSize > 0;
        int best = -1;
        double bestScore = -1;
        for (int j = 0; j < core.columns; j++) {
            if (values[j] > WHOLE && values[j] < 1 - WHOLE && core.isFree(j)) {
                double score = costs.score(core.origin[j], values[j]);
                if (score > bestScore) {
                    best = j;
                    bestScore = score;
                }
            }
        }
        return best < 0 ? null : Branch.at(best, 0, assignment || values[best] > 0.5);
    }

    /** Splits the free column that weighs most in any form, or returns null if all are fixed. */
    static @Nullable Branch onHeaviest(Relaxation relaxation) {
        Core core = relaxation.core;
        int best = -1;
        double bestScore = -1;
        for (int j = 0; j < core.columns; j++) {
            if (core.isFree(j)) {
                double score = 0;
                for (int f = 0; f < core.problem.forms; f++) {
                    score += Math.abs(core.coefficient[f][j]) / (1 + core.largest[f]);
                }
                if (score > bestScore) {
                    best = j;
                    bestScore = score;
                }
            }
        }
        return best < 0 ? null : Branch.at(best, 0, relaxation.values()[best] > 0.5);
    }
}
