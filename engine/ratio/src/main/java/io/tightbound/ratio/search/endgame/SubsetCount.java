package io.tightbound.ratio.search.endgame;

import java.util.Arrays;

/** About how many subsets of some flips cost at most a given amount, by a knapsack recursion on rounded costs. */
final class SubsetCount {
    private final double[] within;
    private final double allowance;

    /** With no flips yet. Costs are rounded to multiples of the allowance over {@code bins}. */
    SubsetCount(int bins, double allowance) {
        this.allowance = allowance;
        within = new double[bins + 1];
        Arrays.fill(within, 1);
    }

    int bin(double cost) {
        return (int) Math.min(within.length, (within.length - 1) * cost / allowance + 0.5);
    }

    /** Adds a flip, and returns the number of subsets that now fit the allowance. */
    double add(double cost) {
        int bins = bin(cost);
        for (int b = within.length - 1; b >= bins; b--) {
            within[b] += within[b - bins];
        }
        return within[within.length - 1];
    }

    /** The numbers of subsets by the most bins that they cost. It changes as flips are added. */
    double[] within() {
        return within;
    }
}
