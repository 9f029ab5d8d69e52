package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;

/**
 * A point of a node and changes to it, each with its effect on every form. All sums are exact if the forms are.
 *
 * @param start each form's value at the point
 * @param effect by form, then by move
 */
record Moves(Core core, double[] start, double[][] effect) {

    int count() {
        return effect[0].length;
    }

    /**
     * False only if the point that the first {@code count} of the {@code chosen} moves make is not wanted. One that misses
     * the level but beats the incumbent passes too, since it comes for free.
     */
    boolean isWorthOffering(int[] chosen, int count, Target target) {
        ScaledProblem problem = core.problem;
        int ratios = problem.ratios;
        boolean wanted = true;
        boolean better = true;
        double cutoff = target.cutoff() - 1e-12 * Math.abs(target.cutoff());
        for (int k = 0; k < ratios && (wanted || better); k++) {
            double numerator = total(k, chosen, count);
            double denominator = total(ratios + k, chosen, count);
            wanted = wanted && fits(ratios + k, denominator) && fits(k, numerator);
            wanted = wanted && target.admits(k, numerator, denominator);
            better = better && denominator != 0 && problem.unit[k] * numerator / denominator < cutoff;
        }
        for (int f = 2 * ratios; f < start.length && (wanted || better); f++) {
            double sum = total(f, chosen, count);
            wanted = wanted && fits(f, sum);
            better = better && sum >= problem.least[f] && sum <= problem.most[f];
        }
        return wanted || better;
    }

    private double total(int form, int[] chosen, int count) {
        double[] change = effect[form];
        double sum = start[form];
        for (int i = 0; i < count; i++) {
            sum += change[chosen[i]];
        }
        return sum;
    }

    private boolean fits(int form, double total) {
        return total >= core.lower[core.slot(form)] && total <= core.upper[core.slot(form)];
    }
}
