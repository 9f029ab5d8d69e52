package io.tightbound.ratio.search;

import io.tightbound.ratio.search.node.Region;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;

/**
 * What each variable of the instance adds to a weighted sum of the forms and of the assignment's lines. The weights of
 * the lines follow those of the forms.
 */
final class Prices {
    /** Variables are priced in blocks that stay in the processor's first cache while the forms pass over them. */
    private static final int BLOCK = 2048;

    final double[] of;

    /** Room for a figure on each variable, for whoever uses the prices. */
    final double[] score;

    private final ScaledProblem problem;
    private final Effort effort;

    Prices(ScaledProblem problem, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        of = new double[problem.variables];
        score = new double[problem.variables];
    }

    void set(double[] weight) {
        combine(weight, of);
    }

    /** Writes the prices to another array. */
    void combine(double[] weight, double[] result) {
        int size = problem.assignmentSize;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                result[row * size + column] = weight[problem.forms + row] + weight[problem.forms + size + column];
            }
        }
        for (int from = 0; from < result.length; from += BLOCK) {
            int to = Math.min(result.length, from + BLOCK);
            if (size == 0) {
                Arrays.fill(result, from, to, 0);
            }
            for (int f = 0; f < problem.forms; f++) {
                if (weight[f] != 0) {
                    add(result, weight[f], problem.coefficient[f], from, to);
                }
            }
        }
        effort.add((problem.forms / 3 + 2L) * result.length);
    }

    private static void add(double[] result, double factor, double[] row, int from, int to) {
        for (int j = from; j < to; j++) {
            result[j] += factor * row[j];
        }
    }

    /**
     * Prices the variables by the multipliers of a relaxation, and returns what the flips of a wanted point of the
     * region can cost in all. That is negative only if there is no such point.
     *
     * <p>The argument is that of {@link Relaxation}, and holds for any multipliers, so they may come from a relaxation
     * that left variables out. A wanted point meets each ratio's row, each limit of the region and each line, and so
     * their weighted sum. Twice the worst rounding error is allowed for.
     */
    double certify(Relaxation source, Region region, Target target) {
        double[] weight = new double[problem.forms + 2 * problem.assignmentSize];
        int ratios = problem.ratios;
        double least = 0;
        double size = 0;
        for (int f = 0; f < problem.forms; f++) {
            weight[f] = source.formMultiplier(f);
            double limit = weight[f] > 0 ? region.lower()[f] : region.upper()[f];
            least += weight[f] * limit;
            size += Math.abs(weight[f]) * (problem.magnitude[f] + Math.abs(limit));
        }
        for (int k = 0; k < ratios; k++) {
            int sign = region.sign(ratios + k);
            double rate = sign == 0 ? 0 : Math.max(0, -source.ratioMultiplier(k));
            double slope = target.slope[k];
            weight[k] -= rate * sign;
            weight[ratios + k] += rate * sign * slope;
            least += rate * target.margin[k];
            size += rate * (problem.magnitude[k] + Math.abs(slope) * problem.magnitude[ratios + k] + 1);
        }
        for (int f = 0; f < problem.forms; f++) {
            least -= weight[f] * problem.constant[f];
        }
        for (int line = 0; line < 2 * problem.assignmentSize; line++) {
            weight[problem.forms + line] = source.lineMultiplier(line);
            least += weight[problem.forms + line];
            size += Math.abs(weight[problem.forms + line]) * (problem.assignmentSize + 1);
        }
        set(weight);
        double allowance = sumOfPositive() - least + 2 * problem.relativeError * size + Double.MIN_NORMAL;
        if (Double.isFinite(allowance)) {
            return allowance;
        }
        Arrays.fill(weight, 0);
        set(weight);
        return Double.POSITIVE_INFINITY;
    }

    private double sumOfPositive() {
        double twice = 0;
        for (double price : of) {
            twice += price + Math.abs(price);
        }
        return twice / 2;
    }
}
