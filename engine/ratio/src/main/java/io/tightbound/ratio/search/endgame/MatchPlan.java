package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Branch;
import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.simplex.Effort;
import org.jspecify.annotations.Nullable;

/**
 * How {@link MeetInTheMiddle} would finish a node, and an estimate of its work.
 *
 * <p>At each flip, a threshold divides the allowance between the flips before it and the rest. A higher one makes more
 * entries and fewer probes, so each is chosen by itself, from {@link SubsetCount}s of both sides.
 *
 * @param allowance what the flips of a point may cost in all
 * @param threshold for each flip, the most that an entry may cost for the flip to extend it; they never rise
 * @param entries about how many subsets go into the table
 */
record MatchPlan(Flips flips, PinnedForms pinned, double allowance, double[] threshold, double entries, double work) {
    static final int ENTRY_WORK = 30;
    static final int LOOKUP_WORK = 6;
    static final int MATCH_WORK = 40;

    private static final int BINS = 128;
    private static final int MOST_FLIPS = 2000;
    private static final int MOST_CUTS = 20;
    private static final int FEWEST_FLIPS = 8;
    private static final double MOST_ENTRIES = 0x1p21;
    private static final double MOST_WORK = 4e8;

    /** The plan for the relaxation's node, or null if matching does not suit it. */
    static @Nullable MatchPlan of(Relaxation relaxation, Effort effort) {
        PinnedForms pinned = PinnedForms.of(relaxation.core);
        if (!pinned.areRarelyMet()) {
            return null;
        }
        Flips flips = new Flips(relaxation, MOST_FLIPS + 1);
        return flips.cost.length < FEWEST_FLIPS || flips.cost.length > MOST_FLIPS
                ? null
                : of(flips, pinned, flips.allowance, MOST_WORK, effort);
    }

    private static MatchPlan of(Flips flips, PinnedForms pinned, double allowance, double mostWork, Effort effort) {
        int count = flips.cost.length;
        double[][] after = new double[count][];
        SubsetCount later = new SubsetCount(BINS, allowance);
        for (int i = count - 1; i >= 0; i--) {
            after[i] = later.within().clone();
            later.add(flips.cost[i]);
        }
        double entryWeight = ENTRY_WORK / (pinned.cells() * LOOKUP_WORK);
        MatchPlan plan;
        do {
            effort.add(2L * BINS * count);
            plan = divide(flips, pinned, allowance, after, entryWeight);
            entryWeight *= Math.max(2, Math.pow(plan.entries / MOST_ENTRIES, 2));
        } while (plan.entries > MOST_ENTRIES && plan.work <= mostWork);
        return plan;
    }

    private static MatchPlan divide(
            Flips flips, PinnedForms pinned, double allowance, double[][] after, double entryWeight) {
        SubsetCount earlier = new SubsetCount(BINS, allowance);
        double[] before = earlier.within();
        double[] threshold = new double[after.length];
        double entries = 1;
        double probes = 1;
        int highest = BINS;
        for (int i = 0; i < after.length; i++) {
            int left = BINS - Math.min(BINS, earlier.bin(flips.cost[i]));
            int best = -1;
            double added = 0;
            double probed = after[i][left];
            for (int bins = 0; bins <= Math.min(highest, left); bins++) {
                double rest = bins == left ? 0 : after[i][left - bins];
                if (entryWeight * before[bins] + rest < entryWeight * added + probed) {
                    best = bins;
                    added = before[bins];
                    probed = rest;
                }
            }
            threshold[i] = best == left ? allowance - flips.cost[i] : allowance * best / BINS;
            threshold[i] = Math.min(threshold[i], i == 0 ? allowance : threshold[i - 1]);
            highest = best;
            entries += added;
            probes += probed;
            if (highest >= 0) {
                earlier.add(flips.cost[i]);
            }
        }
        double matches = entries * pinned.selectivity() / 2;
        double work = entries * ENTRY_WORK + probes * (pinned.cells() * LOOKUP_WORK + matches * MATCH_WORK);
        return new MatchPlan(flips, pinned, allowance, threshold, entries, work);
    }

    /** A plan for only the cheapest points, as many as the work allows. It proves nothing. */
    MatchPlan cutTo(double most, Effort effort) {
        // The subsets that cost as much as k of the cheapest flips take about 2^k of work.
        double enough = 0;
        for (int i = 0; i < flips.cost.length && Math.scalb(1.0, i) < most; i++) {
            enough += flips.cost[i];
        }
        MatchPlan plan = enough > 0 && enough < allowance ? of(flips, pinned, enough, most, effort) : this;
        for (int tries = 0; tries < MOST_CUTS && !plan.fits(most); tries++) {
            plan = of(flips, pinned, plan.allowance * (plan.work < 4 * most ? 0.9 : 0.7), most, effort);
        }
        return plan;
    }

    /** A split that halves the limits of the widest pinned form, if one has more than one value. */
    @Nullable
    Branch narrowingBranch(Relaxation relaxation) {
        Core core = relaxation.core;
        int widest = pinned.forms()[0];
        for (int key : pinned.forms()) {
            if (core.width(key) > core.width(widest)) {
                widest = key;
            }
        }
        int slot = core.slot(widest);
        double middle = (core.lower[slot] + core.upper[slot]) / 2;
        return core.isFree(slot) ? Branch.at(slot, middle, relaxation.formValue(widest) > middle) : null;
    }

    /** Whether its table is small enough, and it takes at most this work. */
    boolean fits(double most) {
        return work <= most && entries <= MOST_ENTRIES;
    }

    /** Whether it is better than splitting the node first. */
    boolean isAffordable() {
        return fits(MOST_WORK);
    }
}
