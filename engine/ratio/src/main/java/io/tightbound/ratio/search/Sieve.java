package io.tightbound.ratio.search;

import io.tightbound.ratio.search.endgame.Flips;
import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Region;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Breakpoints;
import io.tightbound.ratio.search.simplex.Effort;
import io.tightbound.ratio.search.simplex.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation of a region by sifting, so that the simplex method never sees most of the variables.
 *
 * <p>A working set holds the variables of least reduced cost, and the others are held at one end. The multipliers of
 * that small relaxation then price every variable, in one pass. Those that would move join the set, which grows by a
 * constant factor until none is left. The working set proves nothing by itself: bounds and fixings come from {@link
 * Prices#certify}, unless it holds every variable.
 */
final class Sieve {
    /** The allowance may exceed that of the best multipliers by this share, which saves a round of sifting. */
    private static final double LOOSENESS = 0.02;

    /**
     * Where to begin.
     *
     * @param columns the working set, ascending, or nothing if that is every variable
     * @param held the selected variables outside it
     * @param basis a basis as {@link Relaxation#portableBasis} gives it
     * @param reference the size of each scaled denominator near the optimum
     */
    record Start(int[] columns, int[] held, int[] basis, double[] reference) {}

    private final ScaledProblem problem;
    private final Region region;
    private final Prices prices;
    private final Target target;
    private final Effort effort;
    private final double[] reference;
    private Relaxation working;
    private double allowance;
    private long perturbation;
    private int steps;

    Sieve(ScaledProblem problem, Region region, Start start, Prices prices, Target target, Effort effort) {
        this.problem = problem;
        this.region = region;
        this.prices = prices;
        this.target = target;
        this.effort = effort;
        reference = start.reference().clone();
        working = relaxation(start.columns(), start.held(), start.basis());
    }

    private Relaxation relaxation(int[] columns, int[] held, int[] basis) {
        return relaxation(
                columns.length == 0 ? new Core(problem, region) : new Core(problem, region, columns, held), basis);
    }

    private Relaxation relaxation(Core core, int[] basis) {
        Relaxation relaxation = new Relaxation(core, target, effort, reference);
        if (perturbation != 0) {
            relaxation.perturb(perturbation);
        }
        relaxation.startFromPortable(basis);
        return relaxation;
    }

    /** Whether the working set holds every variable. */
    boolean isComplete() {
        return working.core.columns == problem.variables;
    }

    /** Lowers the target's level until it is a bound on the region. False if the effort ran out first. */
    boolean bound() {
        while (true) {
            ContinuousBound continuous = new ContinuousBound(working, target, effort, reference, isComplete());
            boolean proved = continuous.prove();
            steps += continuous.steps();
            if (!proved || isComplete()) {
                return proved;
            }
            price();
            if (allowance < 0 || effort.isOut()) {
                return allowance < 0;
            }
            widen();
        }
    }

    private void price() {
        working.optimise();
        allowance = prices.certify(working, region, target);
    }

    /** Scores each variable by what leaving its held value would cost, and takes in the least. */
    private void widen() {
        double[] score = prices.score;
        for (int j = 0; j < score.length; j++) {
            score[j] = -prices.of[j];
        }
        Core core = working.core;
        for (int j : core.selectedOutside()) {
            score[j] = prices.of[j];
        }
        for (int j : core.origin) {
            score[j] = Double.NEGATIVE_INFINITY;
        }
        int moving = 0;
        for (double cost : score) {
            moving += cost < 0 ? 1 : 0;
        }
        int size = Math.max(core.columns + core.columns / 3 + 1, Math.min(moving, 3 * core.columns));
        int[] basis = working.portableBasis();
        if (size > 0.8 * problem.variables) {
            working = relaxation(new Core(problem, region), basis);
            return;
        }
        int[] kept = Breakpoints.least(score, size);
        Arrays.sort(kept);
        int[] held = Arrays.stream(core.selectedOutside())
                .filter(j -> Arrays.binarySearch(kept, j) < 0)
                .toArray();
        effort.add(3L * problem.variables + 100L * size);
        working = relaxation(kept, held, basis);
    }

    /** Sifts at the target's level until the multipliers are about the best. False if no point is wanted. */
    private boolean settle() {
        while (!isComplete()) {
            price();
            if (allowance < 0) {
                return false;
            }
            if (allowance <= (1 + LOOSENESS) * working.allowance() || effort.isOut()) {
                return true;
            }
            widen();
        }
        return true;
    }

    /** The working set at the target's level, for a heuristic, or null if the region holds no wanted point. */
    @Nullable
    Relaxation workingSet() {
        return settle() ? working : null;
    }

    /** A relaxation whose core holds every wanted point of the region, or null if there is none. */
    @Nullable
    Relaxation core() {
        if (!settle()) {
            return null;
        }
        if (isComplete()) {
            return working;
        }
        int[] basis = working.portableBasis();
        double[] price = prices.of;
        for (int variable : basis) {
            if (variable >= 0) {
                price[variable] = 0;
            }
        }
        IntList kept = new IntList();
        IntList selected = new IntList();
        for (int j = 0; j < price.length; j++) {
            if (price[j] >= -allowance) {
                (price[j] > allowance ? selected : kept).add(j);
            }
        }
        effort.add(price.length);
        return relaxation(new Core(problem, region, kept.toArray(), selected.toArray()).tightened(), basis);
    }

    /** About how far the region's relaxation is below the target's level. */
    double room() {
        working.optimise();
        return working.isSolved() ? working.room() : Double.NEGATIVE_INFINITY;
    }

    /** About how far above the target's level the reduced costs leave this many variables free, or 0 if unknown. */
    double distanceFreeing(int count) {
        working.optimise();
        int[] cheapest = Flips.cheapestFirst(working, count);
        double rate = 0;
        for (int k = 0; k < reference.length; k++) {
            rate += Math.abs(working.ratioMultiplier(k)) * reference[k] / problem.unit[k];
        }
        return working.isSolved() && cheapest.length == count && rate > 0
                ? working.flipCost(cheapest[count - 1]) / rate
                : 0;
    }

    /** Chooses new tie-breaking costs. */
    void perturb(long seed) {
        perturbation = seed;
        working.perturb(seed);
    }

    double[] reference() {
        return reference;
    }

    int steps() {
        return steps;
    }

    /** What a later stage needs to go on from here. */
    Start start() {
        int[] columns = isComplete() ? new int[0] : working.core.origin;
        return new Start(columns, working.core.selectedOutside(), working.portableBasis(), reference.clone());
    }
}
