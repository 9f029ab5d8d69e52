package io.tightbound.knapsack.auto;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Gap;
import io.tightbound.core.Search;
import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackSolution;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The value to beat while one level is searched, and the account of what was given up on the way. It stands between
 * the inner loops and the {@link Search}, which takes O(n) to check a solution and so hears only of some improvements.
 */
final class Incumbent {
    /** Rounding errors of a bound, relative to the revenue. */
    private static final double NOISE = 2e-15;
    /** The share of a profit that rounding, of the rates or of a bound, may go unchecked for. */
    private static final double TRUSTED_ERROR = 1e-12;

    private static final int WORK_BETWEEN_POLLS = 1 << 14;
    private static final int WORK_BETWEEN_OFFERS = 1 << 22;

    private final Search<KnapsackInstance, KnapsackSolution> search;
    private final Relaxation relaxation;
    private final WaitingCurve curve;
    private final double gap;
    private final double noise;
    private final double valueStep;

    private double best;
    /** The greatest value that counts as equal to the best. */
    private double tie;

    private double cutoff;
    private double discarded = Double.NEGATIVE_INFINITY;
    /** The best value that rounded rates promised and the evaluator did not confirm. */
    private double refuted = Double.NEGATIVE_INFINITY;

    private int @Nullable [] unoffered;
    private long workSincePoll;
    private long workSinceOffer;
    private boolean stopped;

    Incumbent(Search<KnapsackInstance, KnapsackSolution> search, Relaxation relaxation) {
        this.search = search;
        this.relaxation = relaxation;
        curve = relaxation.curve();
        gap = search.options().gap();
        double step = relaxation.ranking().units().revenueStep();
        boolean exactSums = step >= 1 && step == Math.rint(step) && relaxation.magnitude() < 0x1p51;
        noise = Math.min(NOISE * relaxation.magnitude(), exactSums ? step / 4 : Double.MAX_VALUE);
        valueStep = step >= 4 * noise ? step : 0;
        raise(search.objective() - relaxation.baseProfit());
    }

    /** How far rounding may move a bound. */
    double noise() {
        return noise;
    }

    /** Whether a solution with this load and change of revenue fits the level and is better. */
    boolean isBeatenBy(long load, double revenue) {
        return load <= curve.limit() && revenue > best && revenue - curve.cost(load) > best;
    }

    /** Takes a solution that {@link #isBeatenBy beats} the incumbent. */
    void accept(long load, double revenue, int[] flips) {
        double value = revenue - curve.cost(load);
        if (!roundingMatters(load, value)) {
            unoffered = flips;
            raise(value);
            return;
        }
        stopped = stopped || search.shouldStop();
        double confirmed = stopped ? Double.NEGATIVE_INFINITY : check(flips);
        if (confirmed > best) {
            unoffered = flips;
            raise(confirmed);
        }
        if (confirmed < value - noise) {
            refuted = Math.max(refuted, value);
        }
    }

    /** Whether solutions with this bound may be given up. If so, the level's final bound allows for them. */
    boolean discards(double bound) {
        if (bound > cutoff) {
            return false;
        }
        if (bound > discarded) {
            discarded = bound;
        }
        return true;
    }

    /** Whether solutions with this bound may beat the incumbent, however little. */
    boolean leavesRoomFor(double bound) {
        return attainable(bound) > tie;
    }

    /** The best value that was refuted. Solutions that it dominated may be feasible, and were not looked at. */
    double refuted() {
        return refuted;
    }

    /** Counts work, about one unit a state, and returns whether to go on. */
    boolean work(int amount) {
        workSincePoll += amount;
        if (workSincePoll >= WORK_BETWEEN_POLLS) {
            workSinceOffer += workSincePoll;
            workSincePoll = 0;
            if (workSinceOffer >= WORK_BETWEEN_OFFERS) {
                offer();
            }
            stopped = stopped || search.shouldStop();
        }
        return !stopped;
    }

    boolean stopped() {
        return stopped;
    }

    /** Hands the best solution to the search, if it has not seen it. */
    void offer() {
        workSinceOffer = 0;
        if (unoffered != null) {
            search.offer(solution(unoffered));
            unoffered = null;
        }
    }

    /**
     * Bounds the profit of the level's solutions that beat the incumbent; negative infinity if there are none.
     *
     * @param unexplored bounds the values that were neither tried nor {@link #discards discarded}
     */
    double profitBound(double unexplored) {
        double bound = Math.max(unexplored, discarded);
        return leavesRoomFor(bound) ? relaxation.baseProfit() + attainable(bound) : Double.NEGATIVE_INFINITY;
    }

    private void raise(double value) {
        best = value;
        double profit = Math.abs(relaxation.baseProfit() + value);
        // A profit that is tiny beside its revenue must not vanish in the allowance for rounding.
        tie = value + Math.min(noise, Math.max(TRUSTED_ERROR * profit, Gap.ABSOLUTE / 2));
        double tolerated = value + 0.999 * gap * profit;
        cutoff = Math.max(tie, valueStep > 0 ? attainable(tolerated) + valueStep - 2 * noise : tolerated);
    }

    /** Rounds a bound down to a value that a solution can have. */
    private double attainable(double bound) {
        return valueStep > 0 ? Math.floor((bound + noise) / valueStep) * valueStep : bound;
    }

    private boolean roundingMatters(long load, double value) {
        if (relaxation.ranking().units().exact()) {
            return false;
        }
        long heaviest = load + relaxation.ranking().size() + (load >> 49) + 1;
        double trusted = Math.max(noise, TRUSTED_ERROR * Math.abs(relaxation.baseProfit() + value));
        return heaviest > curve.limit() || curve.cost(heaviest) - curve.cost(load) > trusted;
    }

    private double check(int[] flips) {
        Evaluation evaluation = search.evaluate(solution(flips));
        return evaluation.feasible() ? evaluation.objective() - relaxation.baseProfit() : Double.NEGATIVE_INFINITY;
    }

    private KnapsackSolution solution(int[] flips) {
        Ranking ranking = relaxation.ranking();
        BitSet served = new BitSet(search.instance().customers().size());
        for (int rank = 0; rank < relaxation.breakRank(); rank++) {
            served.set(ranking.customer(rank));
        }
        for (int rank : flips) {
            served.flip(ranking.customer(rank));
        }
        return new KnapsackSolution(relaxation.level(), served.stream().toArray());
    }
}
