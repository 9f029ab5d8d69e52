package io.tightbound.ratio.search;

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

    /** False only if the point that the first {@code count} of the {@code chosen} moves make is not wanted. */
    boolean mayBeWanted(int[] chosen, int count, Target target) {
        int ratios = core.problem.ratios;
        for (int k = 0; k < ratios; k++) {
            double denominator = total(ratios + k, chosen, count);
            if (!fits(ratios + k, denominator)) {
                return false;
            }
            double numerator = total(k, chosen, count);
            if (!fits(k, numerator) || !target.admits(k, numerator, denominator)) {
                return false;
            }
        }
        for (int f = 2 * ratios; f < start.length; f++) {
            if (!fits(f, total(f, chosen, count))) {
                return false;
            }
        }
        return true;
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
