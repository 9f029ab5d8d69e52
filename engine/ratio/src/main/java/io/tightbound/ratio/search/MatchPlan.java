package io.tightbound.ratio.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How {@link MeetInTheMiddle} would finish a node, and an estimate of its work.
 *
 * <p>The keys are the {@link PinnedForms}. The subsets of
 * flips that fit the allowance are counted by a knapsack recursion on rounded costs, for each way to divide the flips.
 *
 * @param keys the forms to match
 * @param flips the free columns, cheapest first
 * @param tabled how many of the first flips go into the table
 * @param entries about how many subsets of them fit the allowance
 * @param narrowingBranch a split that halves the limits of the widest key, if one has more than one value
 */
record MatchPlan(
        int[] keys,
        int[] flips,
        int tabled,
        double entries,
        double work,
        @Nullable Branch narrowingBranch) {
    static final int ENTRY_WORK = 60;
    static final int LOOKUP_WORK = 15;
    static final int MATCH_WORK = 50;

    private static final int BINS = 256;
    private static final int MOST_FLIPS = 2000;
    private static final int FEWEST_FLIPS = 8;
    private static final double MOST_ENTRIES = 0x1p21;
    private static final double MOST_WORK = 2e10;

    /** The plan for the relaxation's node, or null if matching does not suit it. */
    static @Nullable MatchPlan of(Relaxation relaxation, Effort effort) {
        PinnedForms pinned = PinnedForms.of(relaxation.core);
        if (!pinned.areRarelyMet()) {
            return null;
        }
        int[] flips = Flips.cheapestFirst(relaxation, MOST_FLIPS + 1);
        effort.add(2L * BINS * flips.length);
        return flips.length < FEWEST_FLIPS || flips.length > MOST_FLIPS
                ? null
                : divide(relaxation, pinned.forms(), flips, pinned.selectivity(), pinned.cells());
    }

    private static MatchPlan divide(
            Relaxation relaxation, int[] keys, int[] flips, double selectivity, double lookups) {
        double[] probes = new double[flips.length + 1];
        double[] ways = new double[BINS + 1];
        ways[0] = 1;
        probes[flips.length] = 1;
        for (int i = flips.length - 1; i >= 0; i--) {
            probes[i] = countWith(relaxation, flips[i], ways);
        }
        Arrays.fill(ways, 0);
        ways[0] = 1;
        int tabled = 0;
        double bestEntries = 1;
        double bestWork = Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(flips.length, Long.SIZE); i++) {
            double entries = countWith(relaxation, flips[i], ways);
            double work =
                    entries * ENTRY_WORK + probes[i + 1] * (lookups * LOOKUP_WORK + entries * selectivity * MATCH_WORK);
            if (entries <= MOST_ENTRIES && work < bestWork) {
                tabled = i + 1;
                bestEntries = entries;
                bestWork = work;
            }
        }
        return new MatchPlan(keys, flips, tabled, bestEntries, bestWork, halveWidest(relaxation, keys));
    }

    /** Adds a flip to the counts of subsets by rounded cost, and returns their total. */
    private static double countWith(Relaxation relaxation, int column, double[] ways) {
        int bins = (int) Math.round(BINS * relaxation.flipCost(column) / relaxation.allowance());
        double total = 0;
        for (int b = BINS; b >= 0; b--) {
            if (b >= bins) {
                ways[b] += ways[b - bins];
            }
            total += ways[b];
        }
        return total;
    }

    private static @Nullable Branch halveWidest(Relaxation relaxation, int[] keys) {
        Core core = relaxation.core;
        int widest = keys[0];
        for (int key : keys) {
            if (core.width(key) > core.width(widest)) {
                widest = key;
            }
        }
        int slot = core.slot(widest);
        double middle = (core.lower[slot] + core.upper[slot]) / 2;
        return core.isFree(slot) ? Branch.at(slot, middle, relaxation.formValue(widest) > middle) : null;
    }

    boolean isAffordable() {
        return work <= MOST_WORK;
    }
}
