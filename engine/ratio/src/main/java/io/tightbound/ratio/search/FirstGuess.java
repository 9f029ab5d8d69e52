package io.tightbound.ratio.search;

import io.tightbound.ratio.search.endgame.CheapestAssignment;
import io.tightbound.ratio.search.node.Region;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Breakpoints;
import io.tightbound.ratio.search.simplex.Effort;
import io.tightbound.ratio.search.simplex.IntList;
import java.util.Arrays;

/**
 * A start for a {@link Sieve}, from Dinkelbach steps on one ratio: the sum of the numerators over the sum of the
 * denominators. Of the constraints it heeds only an assignment. Where a denominator can change sign, the optimum is
 * about the least numerator, so the level stays at zero.
 */
final class FirstGuess {
    private static final int MOST_STEPS = 30;
    private static final int ASSIGNMENT_STEPS = 2;

    private final ScaledProblem problem;
    private final Target target;
    private final Effort effort;
    private final double[] topWeight;
    private final double[] bottomWeight;
    private final double[] top;
    private final double[] bottom;
    private final boolean signed;
    private double topConstant;
    private double bottomConstant;
    private double level;
    private int[] selected = new int[0];

    private FirstGuess(ScaledProblem problem, Region region, Prices prices, Target target, Effort effort) {
        this.problem = problem;
        this.target = target;
        this.effort = effort;
        topWeight = new double[problem.forms + 2 * problem.assignmentSize];
        bottomWeight = new double[topWeight.length];
        signed = Region.whole(problem).hasOpenSign(problem.ratios);
        for (int k = 0; k < problem.ratios; k++) {
            int f = problem.ratios + k;
            bottomWeight[f] = region.sign(f) / (1 + problem.magnitude[f]);
            topWeight[k] = bottomWeight[f] * problem.unit[k];
            topConstant += topWeight[k] * problem.constant[k];
            bottomConstant += bottomWeight[f] * problem.constant[f];
        }
        top = prices.of;
        bottom = prices.score;
        prices.combine(topWeight, top);
        prices.combine(bottomWeight, bottom);
    }

    /** Offers the points that it meets, and leaves the prices in disorder. */
    static Sieve.Start of(ScaledProblem problem, Region region, Prices prices, Target target, Effort effort) {
        return new FirstGuess(problem, region, prices, target, effort).make(region, prices);
    }

    private Sieve.Start make(Region region, Prices prices) {
        double[] weight = new double[topWeight.length];
        if (problem.assignmentSize > 0) {
            assign(weight);
        } else if (!signed) {
            select();
        }
        for (int f = 0; f < problem.forms; f++) {
            weight[f] = level * bottomWeight[f] - topWeight[f];
        }
        double[] reference = new double[problem.ratios];
        for (int k = 0; k < reference.length && !signed; k++) {
            reference[k] = Math.abs(problem.whole[problem.ratios + k].sum(selected));
        }
        Arrays.setAll(reference, k -> Math.max(1, reference[k]));
        int size = problem.assignmentSize > 0 ? 6 * problem.assignmentSize : (int) (2 * Math.sqrt(problem.variables));
        size = Math.min(size + 2 * (problem.forms - problem.ratios - 1), problem.variables / 2);
        if (size <= problem.assignmentSize || region.hasOpenSign(problem.ratios)) {
            return new Sieve.Start(new int[0], new int[0], new int[0], reference);
        }
        prices.set(weight);
        effort.add(2L * problem.variables + 100L * size);
        return problem.assignmentSize > 0
                ? aroundAssignment(prices, size, reference)
                : nearZero(prices, size, reference);
    }

    /** The assignment found and the variables of highest price. */
    private Sieve.Start aroundAssignment(Prices prices, int size, double[] reference) {
        Arrays.setAll(prices.score, j -> -prices.of[j]);
        for (int j : selected) {
            prices.score[j] = Double.NEGATIVE_INFINITY;
        }
        int[] kept = Breakpoints.least(prices.score, size);
        Arrays.sort(kept);
        return new Sieve.Start(kept, new int[0], selected, reference);
    }

    /** The variables whose prices are nearest to zero. The others are held where their prices would have them. */
    private static Sieve.Start nearZero(Prices prices, int size, double[] reference) {
        double[] price = prices.of;
        for (int j = 0; j < price.length; j++) {
            prices.score[j] = Math.abs(price[j]);
        }
        int[] kept = Breakpoints.least(prices.score, size);
        Arrays.sort(kept);
        for (int j : kept) {
            price[j] = 0;
        }
        IntList held = new IntList();
        for (int j = 0; j < price.length; j++) {
            if (price[j] > 0) {
                held.add(j);
            }
        }
        return new Sieve.Start(kept, held.toArray(), new int[0], reference);
    }

    /** As the level falls, a variable that was left out and adds to the denominator stays out, so the list shrinks. */
    private void select() {
        int[] list = new int[top.length];
        int count = 0;
        level = sampledLevel();
        for (int j = 0; j < top.length; j++) {
            list[count] = j;
            count += top[j] < level * bottom[j] || bottom[j] < 0 ? 1 : 0;
        }
        for (int step = 0; step < MOST_STEPS && lowerLevel(list, count); step++) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int j = list[i];
                list[kept] = j;
                kept += top[j] < level * bottom[j] || bottom[j] < 0 ? 1 : 0;
            }
            count = kept;
        }
        selected = Arrays.stream(list, 0, count)
                .filter(j -> top[j] <= level * bottom[j])
                .toArray();
        target.offer(selected);
        effort.add(2L * top.length);
    }

    /** The value of a point that is good among a few variables spread over the instance. */
    private double sampledLevel() {
        double numerator = topConstant;
        double denominator = bottomConstant;
        for (int j = 0; j < top.length; j += 1 + top.length / 256) {
            if (denominator <= 0 || (bottom[j] > 0 && top[j] * denominator < numerator * bottom[j])) {
                numerator += top[j];
                denominator += bottom[j];
            }
        }
        return denominator > 0 ? numerator / denominator : 0;
    }

    private boolean lowerLevel(int[] list, int count) {
        double numerator = topConstant;
        double denominator = bottomConstant;
        for (int i = 0; i < count; i++) {
            int j = list[i];
            if (top[j] < level * bottom[j]) {
                numerator += top[j];
                denominator += bottom[j];
            }
        }
        boolean lower = denominator > 0 && numerator / denominator < level;
        level = lower ? numerator / denominator : level;
        return lower;
    }

    private void assign(double[] weight) {
        int size = problem.assignmentSize;
        double[][] cost = new double[size][size];
        selected = new int[size];
        Arrays.setAll(selected, row -> row * size + row);
        for (int step = 0; step < (signed ? 1 : ASSIGNMENT_STEPS) && !effort.isStopped(); step++) {
            level = signed ? 0 : valueOfSelected();
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    cost[row][column] = top[row * size + column] - level * bottom[row * size + column];
                }
            }
            CheapestAssignment cheapest = new CheapestAssignment(cost);
            if (!cheapest.solve(effort)) {
                return;
            }
            for (int column = 0; column < size; column++) {
                selected[cheapest.rowOf[column]] = cheapest.rowOf[column] * size + column;
            }
            System.arraycopy(cheapest.rowPotential, 0, weight, problem.forms, size);
            System.arraycopy(cheapest.columnPotential, 0, weight, problem.forms + size, size);
            target.offer(selected.clone());
        }
    }

    private double valueOfSelected() {
        double numerator = topConstant;
        double denominator = bottomConstant;
        for (int j : selected) {
            numerator += top[j];
            denominator += bottom[j];
        }
        return denominator > 0 ? numerator / denominator : 0;
    }
}
