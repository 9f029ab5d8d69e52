package io.tightbound.owatree.exchange;

import java.util.Arrays;

/**
 * Divides the sets of {@link Swaps} between a table and a walk, so that each takes about the square root of their
 * number. With much of the slack left, the table covers only the few cheapest swaps; with little left, many. The counts
 * behind this are estimates from a knapsack recursion, and affect only the time taken.
 */
final class Staircase {
    private static final int MOST_COVERED = 384;
    private static final int LEVEL_SHIFT = 10;
    private static final int LEVELS = (Swaps.BUDGET >> LEVEL_SHIFT) + 1;
    /** The sets that one look at the table is to cover, over the square root of all sets. */
    private static final double BALANCE = 3.5;

    /** About how many sets are within the slack. */
    final double sets;

    private final int[] covered = new int[LEVELS];
    private final int[] reach;
    /** Roughly the share of sets that hold each swap. */
    private final double[] frequency;
    /** By number of first swaps and by level of cost, the sets that are within it. */
    private final double[][] within;

    Staircase(Swaps swaps) {
        this.reach = new int[Math.min(MOST_COVERED, swaps.count)];
        this.frequency = new double[swaps.count];
        this.within = new double[reach.length + 1][];
        // The number of sets grows with about this power of the slack, so dearer swaps are rarer at this rate.
        double decay = (swaps.core.size + 4.0) / Swaps.BUDGET;
        double[] counts = new double[LEVELS];
        Arrays.fill(counts, 1);
        within[0] = counts.clone();
        for (int swap = 0; swap < swaps.count; swap++) {
            double free = chanceOfNoClash(swaps, swap);
            double odds = free * Math.exp(-swaps.cost[swap] * decay);
            frequency[swap] = odds / (1 + odds);
            int step = (swaps.cost[swap] + (1 << (LEVEL_SHIFT - 1))) >> LEVEL_SHIFT;
            for (int level = LEVELS - 1; level >= step; level--) {
                counts[level] += free * counts[level - step];
            }
            if (swap < reach.length) {
                within[swap + 1] = counts.clone();
            }
        }
        this.sets = counts[LEVELS - 1];
    }

    /** Sets the steps for a table of about the best size, or the most if that is less. Returns the estimated size. */
    double cut(double most) {
        double share = Math.min(BALANCE * Math.sqrt(sets), most);
        double size = cover(share);
        while (size > Math.max(1, most)) {
            share *= 0.8;
            size = cover(share);
        }
        return size;
    }

    private double chanceOfNoClash(Swaps swaps, int swap) {
        double chance = 1;
        for (int other = 0; other < swap && swaps.cost[other] + swaps.cost[swap] <= Swaps.BUDGET; other++) {
            chance *= swaps.together(swap, other) ? 1 : 1 - frequency[other];
        }
        return chance;
    }

    /** Lets each level cover as many swaps as make no more than so many sets. Returns the size of the table. */
    private double cover(double share) {
        Arrays.fill(reach, -1);
        double size = 1;
        int swaps = 0;
        for (int level = LEVELS - 1; level >= 0; level--) {
            while (swaps < reach.length && within[swaps + 1][level] <= share) {
                size += within[swaps + 1][level] - within[swaps][level];
                reach[swaps++] = ((level + 1) << LEVEL_SHIFT) - 1;
            }
            covered[level] = swaps;
        }
        return size;
    }

    /** The table holds every set that costs no more than {@code left} and has only this many first swaps. */
    int covered(int left) {
        return covered[left >> LEVEL_SHIFT];
    }

    /** The most that a set in the table may cost if this is its last swap; negative if there is no such set. */
    int reach(int swap) {
        return reach[swap];
    }
}
