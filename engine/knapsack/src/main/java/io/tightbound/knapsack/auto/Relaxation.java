package io.tightbound.knapsack.auto;

import io.tightbound.knapsack.KnapsackInstance;

/**
 * One level with customers allowed to be served in part. They are taken by rank until revenue per unit of load meets
 * the marginal waiting cost, which a binary search finds.
 *
 * <p>Those served in full form the <em>break solution</em>. The rest of the search describes a solution by the
 * customers it <em>flips</em> from there, and by its <em>value</em>: the revenue gained by the flips, less the waiting
 * cost. Leaving out the large constant part of the profit keeps the rounding errors small.
 *
 * @param breakRank the first rank that is not served in full
 * @param baseProfit the break solution's revenue less the fixed cost; a profit is this plus a value
 */
record Relaxation(int level, Ranking ranking, WaitingCurve curve, int breakRank, double baseProfit) {

    /** The relaxation over all ranked customers, in O(log n). */
    static Relaxation quick(KnapsackInstance instance, int level, Ranking ranking) {
        return solve(instance, level, ranking, curve(instance, level, ranking));
    }

    /** The tighter relaxation over the customers who fit the level, in O(n). */
    static Relaxation of(KnapsackInstance instance, int level, Ranking ranking) {
        WaitingCurve curve = curve(instance, level, ranking);
        return solve(instance, level, ranking.within(curve.limit()), curve);
    }

    private static WaitingCurve curve(KnapsackInstance instance, int level, Ranking ranking) {
        return new WaitingCurve(
                instance.levels().get(level),
                instance.waitingCost(),
                ranking.units().load());
    }

    private static Relaxation solve(KnapsackInstance instance, int level, Ranking ranking, WaitingCurve curve) {
        int low = 0;
        int high = ranking.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ranking.loadBefore(middle + 1) > curve.bestLoad(ranking.ratio(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        double fixedCost = instance.levels().get(level).fixedCost();
        return new Relaxation(level, ranking, curve, low, ranking.revenueBefore(low) - fixedCost);
    }

    long breakLoad() {
        return ranking.loadBefore(breakRank);
    }

    /** The optimal price of load. No flip gains anything at it. */
    Prices prices() {
        double perLoad = Math.max(ranking.ratio(breakRank), curve.lastUnitCost(breakLoad()));
        return Prices.of(curve, perLoad, 0, 0);
    }

    /** No solution of the level has a greater value. */
    double bound() {
        double ratio = ranking.ratio(breakRank);
        long load = Math.max(breakLoad(), curve.bestLoad(ratio));
        return ratio * (double) (load - breakLoad()) - curve.cost(load);
    }

    /** The size of the sums that a profit is made of, and so of their rounding errors. */
    double magnitude() {
        return ranking.revenueBefore(Math.min(breakRank + 1, ranking.size()));
    }

    /** What flipping the rank does to the number served: -1 or 1. */
    int countChange(int rank) {
        return rank < breakRank ? -1 : 1;
    }

    long loadChange(int rank) {
        return countChange(rank) * ranking.load(rank);
    }

    double revenueChange(int rank) {
        return countChange(rank) * ranking.revenue(rank);
    }

    /** What flipping the rank gains at the prices. */
    double gain(int rank, Prices prices) {
        return prices.gain(loadChange(rank), revenueChange(rank), countChange(rank));
    }
}
