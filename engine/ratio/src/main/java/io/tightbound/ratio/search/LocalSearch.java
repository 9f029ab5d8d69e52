package io.tightbound.ratio.search;

import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rounds the point of a relaxation and improves it: by flipping one or two variables of small reduced cost, or for an
 * assignment by exchanging the columns of two rows. A move is better if it breaks the constraints less, or equally
 * and has a smaller largest ratio.
 */
final class LocalSearch {
    private static final int MOST_CANDIDATES = 64;

    private final ScaledProblem problem;
    private final Effort effort;
    private final int[] candidates;
    private final boolean[] selected;
    private final int[] columnOfRow;
    private final double[] total;
    private final double[] trial;
    private double violation = Double.POSITIVE_INFINITY;
    private double value = Double.POSITIVE_INFINITY;

    /** The {@code columns} are those that may flip, best first. */
    LocalSearch(Relaxation relaxation, int[] columns, Effort effort) {
        this.effort = effort;
        Core core = relaxation.core;
        problem = core.problem;
        candidates = Arrays.stream(columns)
                .limit(MOST_CANDIDATES)
                .map(j -> core.origin[j])
                .toArray();
        selected = new boolean[problem.variables];
        columnOfRow = new int[problem.assignmentSize];
        total = problem.constant.clone();
        trial = new double[problem.forms];
        int[] rounded = core.selection(relaxation.values());
        for (int variable : problem.assignmentSize > 0 ? completeAssignment(rounded) : rounded) {
            selected[variable] = true;
            for (int f = 0; f < problem.forms; f++) {
                total[f] += problem.coefficient[f][variable];
            }
        }
    }

    /** Keeps the variables that do not clash, and pairs the remaining rows and columns in order. */
    private int[] completeAssignment(int[] rounded) {
        int size = problem.assignmentSize;
        boolean[] taken = new boolean[size];
        Arrays.fill(columnOfRow, -1);
        for (int variable : rounded) {
            if (columnOfRow[variable / size] < 0 && !taken[variable % size]) {
                columnOfRow[variable / size] = variable % size;
                taken[variable % size] = true;
            }
        }
        int spare = 0;
        for (int row = 0; row < size; row++) {
            while (columnOfRow[row] < 0) {
                columnOfRow[row] = taken[spare] ? -1 : spare;
                spare++;
            }
        }
        return IntStream.range(0, size)
                .map(row -> row * size + columnOfRow[row])
                .toArray();
    }

    void offerTo(Target target) {
        tryFlipping();
        boolean improved = true;
        while (improved && !effort.isOut()) {
            improved = problem.assignmentSize > 0 ? exchangeColumns() : flipPairs();
        }
        effort.add(problem.variables);
        target.offer(
                IntStream.range(0, selected.length).filter(j -> selected[j]).toArray());
    }

    private boolean flipPairs() {
        boolean improved = false;
        for (int a = 0; a < candidates.length; a++) {
            improved |= tryFlipping(candidates[a]);
            for (int b = 0; b < a; b++) {
                improved |= tryFlipping(candidates[a], candidates[b]);
            }
        }
        return improved;
    }

    private boolean exchangeColumns() {
        int size = problem.assignmentSize;
        boolean improved = false;
        for (int a = 0; a < size && !effort.isOut(); a++) {
            for (int b = 0; b < a; b++) {
                int first = columnOfRow[a];
                int second = columnOfRow[b];
                if (tryFlipping(a * size + first, b * size + second, a * size + second, b * size + first)) {
                    columnOfRow[a] = second;
                    columnOfRow[b] = first;
                    improved = true;
                }
            }
        }
        return improved;
    }

    /** Flips the variables if that is an improvement. */
    private boolean tryFlipping(int... variables) {
        effort.add(2L * problem.forms * (variables.length + 1));
        double broken = 0;
        for (int f = 0; f < problem.forms; f++) {
            double sum = total[f];
            for (int variable : variables) {
                sum += selected[variable] ? -problem.coefficient[f][variable] : problem.coefficient[f][variable];
            }
            trial[f] = sum;
            broken += Math.max(0, Math.max(problem.least[f] - sum, sum - problem.most[f])) / (1 + problem.magnitude[f]);
        }
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < problem.ratios; k++) {
            double denominator = trial[problem.ratios + k];
            largest = Math.max(largest, denominator == 0 ? Double.MAX_VALUE : problem.unit[k] * trial[k] / denominator);
        }
        if (broken > violation || (broken == violation && largest >= value - 1e-12 * Math.abs(largest))) {
            return false;
        }
        violation = broken;
        value = largest;
        System.arraycopy(trial, 0, total, 0, total.length);
        for (int variable : variables) {
            selected[variable] = !selected[variable];
        }
        return true;
    }
}
