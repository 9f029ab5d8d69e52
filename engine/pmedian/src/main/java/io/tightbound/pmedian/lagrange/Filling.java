package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Congestion;

/**
 * One site's continuous convex knapsack: take zones by falling gain until the marginal congestion cancels the gain. By
 * duality its profit is the least value of Σ weight × (gain − price)⁺ + conjugate(price), so an inexact price can only
 * overstate the profit, which keeps a Lagrangian bound valid. A guess brackets the price, and quickselect finds it
 * among the few zones inside the bracket, in expected linear time.
 */
final class Filling {
    /** The caller writes each zone's gain for one unit of demand here, and its demand in {@link #weight}. */
    final double[] gain;

    final double[] weight;

    /** The marginal congestion at the best load. Zones that gain more are taken whole. */
    double price;

    /** The share taken of the zones whose gain equals the price. */
    double marginalShare;

    double load;
    double conjugate;
    double profit;

    private final Congestion congestion;
    private final double[] doubtfulGain;
    private final double[] doubtfulWeight;

    Filling(Congestion congestion, int zones) {
        this.congestion = congestion;
        gain = new double[zones];
        weight = new double[zones];
        doubtfulGain = new double[zones + 1];
        doubtfulWeight = new double[zones + 1];
    }

    /** Solves for the first {@code count} zones, from a guess at the price. */
    void solve(int site, int count, double guess) {
        price = 0;
        marginalShare = 0;
        load = 0;
        conjugate = 0;
        if (!congestion.isFree(site)) {
            bracket(site, count, guess);
        }
        double surplus = 0;
        for (int k = 0; k < count; k++) {
            double excess = gain[k] - price;
            surplus += weight[k] * (excess + Math.abs(excess));
        }
        profit = 0.5 * surplus + conjugate;
    }

    /** The price lies between the guess and the marginal congestion of the load that the guess attracts. */
    private void bracket(int site, int count, double guess) {
        double attracted = 0;
        for (int k = 0; k < count; k++) {
            attracted += weight[k] * above(gain[k], guess);
        }
        double answer = congestion.price(site, attracted);
        double low = Math.min(guess, answer);
        double high = Math.max(guess, answer);
        double taken = 0;
        int doubtful = 0;
        for (int k = 0; k < count; k++) {
            int certain = above(gain[k], high);
            taken += weight[k] * certain;
            doubtfulGain[doubtful] = gain[k];
            doubtfulWeight[doubtful] = weight[k];
            doubtful += above(gain[k], low) - certain;
        }
        select(site, doubtful, taken);
    }

    private void select(int site, int count, double certainLoad) {
        double taken = certainLoad;
        int left = count;
        while (left > 0) {
            double pivot = doubtfulGain[left >> 1];
            double higher = 0;
            double lower = 0;
            double all = 0;
            for (int k = 0; k < left; k++) {
                higher += doubtfulWeight[k] * above(doubtfulGain[k], pivot);
                lower += doubtfulWeight[k] * above(pivot, doubtfulGain[k]);
                all += doubtfulWeight[k];
            }
            double wanted = congestion.loadAt(site, pivot) - taken;
            if (wanted < higher) {
                left = keep(left, pivot, 1);
            } else if (wanted > all - lower) {
                taken += all - lower;
                left = keep(left, pivot, -1);
            } else {
                price = pivot;
                marginalShare = wanted > higher ? Math.min(1, (wanted - higher) / (all - lower - higher)) : 0;
                load = taken + wanted;
                conjugate = congestion.conjugateAt(pivot, load);
                return;
            }
        }
        price = congestion.price(site, taken);
        load = taken;
        conjugate = congestion.conjugateAt(price, taken);
    }

    /** Keeps the doubtful zones on one side of the pivot, and returns their number. */
    private int keep(int count, double pivot, double side) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            double value = doubtfulGain[k];
            doubtfulGain[kept] = value;
            doubtfulWeight[kept] = doubtfulWeight[k];
            kept += above(side * value, side * pivot);
        }
        return kept;
    }

    /** 1 if value > level, else 0, from the sign bit: these comparisons are too random for a branch predictor. */
    static int above(double value, double level) {
        return (int) (Double.doubleToRawLongBits(level - value) >>> 63);
    }
}
