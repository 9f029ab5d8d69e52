package io.tightbound.knapsack.auto;

import java.util.Arrays;

/**
 * Two greedy solutions of a level, in O(n). One tops up the break solution with whoever still pays. The other takes
 * the break customer, drops the worst-ranked customers while that is needed or pays, and then tops up.
 */
final class Greedy {
    private final Relaxation relaxation;
    private final WaitingCurve curve;
    private int[] flips = new int[16];
    private int flipCount;
    private long load;
    private double revenue;

    private Greedy(Relaxation relaxation) {
        this.relaxation = relaxation;
        curve = relaxation.curve();
        load = relaxation.breakLoad();
    }

    static void improve(Relaxation relaxation, Incumbent incumbent) {
        int breakRank = relaxation.breakRank();
        new Greedy(relaxation).topUp(breakRank, incumbent);
        if (breakRank < relaxation.ranking().size()) {
            Greedy forced = new Greedy(relaxation);
            forced.flip(breakRank);
            for (int rank = breakRank - 1; rank >= 0; rank--) {
                if (forced.load > forced.curve.limit() || forced.pays(rank)) {
                    forced.flip(rank);
                }
            }
            forced.topUp(breakRank + 1, incumbent);
        }
    }

    private void topUp(int fromRank, Incumbent incumbent) {
        for (int rank = fromRank; rank < relaxation.ranking().size(); rank++) {
            if (pays(rank)) {
                flip(rank);
            }
        }
        if (incumbent.isBeatenBy(load, revenue)) {
            incumbent.accept(load, revenue, Arrays.copyOf(flips, flipCount));
        }
    }

    private boolean pays(int rank) {
        long after = load + relaxation.loadChange(rank);
        return after <= curve.limit() && relaxation.revenueChange(rank) > curve.cost(after) - curve.cost(load);
    }

    private void flip(int rank) {
        if (flipCount == flips.length) {
            flips = Arrays.copyOf(flips, 2 * flipCount);
        }
        flips[flipCount++] = rank;
        load += relaxation.loadChange(rank);
        revenue += relaxation.revenueChange(rank);
    }
}
