package io.tightbound.ratio.search.endgame;

import io.tightbound.core.search.IndexSort;
import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Matrix;

/**
 * The inequalities of a node that sets of {@link Moves} are most likely to break: a ratio's row at the target's level,
 * or a limit on a form. At a wanted point, the effects of its moves on each add up to at most the {@code room}, which
 * includes an allowance for rounding.
 *
 * @param effect by row, then by move
 */
record TightRows(double[][] effect, double[] room) {
    private static final int MOST_ROWS = 12;

    /** Rows are dropped whose slack in the relaxation is more than this many typical effects. */
    private static final double LOOSE = 6;

    /** The tightest first. The signs of the denominators must be known. */
    static TightRows of(Relaxation relaxation, Moves moves, Target target) {
        Core core = moves.core();
        ScaledProblem problem = core.problem;
        int ratios = problem.ratios;
        double[][] effect = new double[ratios + 2 * problem.forms][];
        double[] room = new double[effect.length];
        double[] looseness = new double[effect.length];
        for (int k = 0; k < ratios; k++) {
            double top = core.sign(k);
            double bottom = -top * target.slope[k];
            effect[k] = new double[moves.count()];
            Matrix.addMultiple(effect[k], top, moves.effect()[k], effect[k].length);
            Matrix.addMultiple(effect[k], bottom, moves.effect()[ratios + k], effect[k].length);
            double size = problem.magnitude[k] + Math.abs(bottom) * problem.magnitude[ratios + k] + 1;
            room[k] = -target.margin[k] - top * moves.start()[k] - bottom * moves.start()[ratios + k];
            room[k] += 8 * problem.relativeError * size;
            double slack = -top * relaxation.formValue(k) - bottom * relaxation.formValue(ratios + k);
            looseness[k] = Math.min(LOOSE, slack / typical(effect[k])) - 1;
        }
        for (int f = 0; f < problem.forms; f++) {
            double scale = typical(moves.effect()[f]);
            double error = 8 * problem.relativeError * (problem.magnitude[f] + 1);
            int row = ratios + 2 * f;
            room[row] = core.upper[core.slot(f)] - moves.start()[f] + error;
            room[row + 1] = moves.start()[f] - core.lower[core.slot(f)] + error;
            // The limits of a numerator or denominator mostly follow from the ratios' rows, so they count for less.
            double weight = f < 2 * ratios ? LOOSE : 1;
            looseness[row] = weight * (core.upper[core.slot(f)] - relaxation.formValue(f)) / scale;
            looseness[row + 1] = weight * (relaxation.formValue(f) - core.lower[core.slot(f)]) / scale;
        }
        return tightest(moves, effect, room, looseness);
    }

    private static TightRows tightest(Moves moves, double[][] effect, double[] room, double[] looseness) {
        int[] order = IndexSort.rising(looseness);
        int count = 1;
        while (count < Math.min(MOST_ROWS, order.length) && looseness[order[count]] < LOOSE) {
            count++;
        }
        TightRows rows = new TightRows(new double[count][], new double[count]);
        for (int i = 0; i < count; i++) {
            int ofForm = order[i] - moves.core().problem.ratios;
            if (ofForm < 0) {
                rows.effect[i] = effect[order[i]];
            } else {
                rows.effect[i] = new double[moves.count()];
                Matrix.addMultiple(rows.effect[i], 1 - 2 * (ofForm % 2), moves.effect()[ofForm / 2], moves.count());
            }
            rows.room[i] = room[order[i]];
        }
        return rows;
    }

    private static double typical(double[] effect) {
        double sum = 1e-9;
        for (double value : effect) {
            sum += Math.abs(value);
        }
        return sum / Math.max(1, effect.length);
    }
}
