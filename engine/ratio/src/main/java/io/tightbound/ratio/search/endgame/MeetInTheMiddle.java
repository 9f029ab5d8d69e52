package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finishes a node whose denominators are pinned to a few values, which a linear relaxation cannot do: almost no
 * rounding of its point meets several equations at once.
 *
 * <p>Every wanted point is a set of {@link Flips}. Taken cheapest first, the set is cut before the first flip at which
 * its cost so far is above that flip's threshold. The head is then an entry of a table, filed by its effect on the
 * pinned forms. The tail costs at most the allowance less the threshold, and looks up the heads that bring the pinned
 * forms within their limits, as in Horowitz and Sahni's method for subset sums. Since thresholds fall from flip to flip,
 * both heads and tails number little more than the square root of the points. All sums but the costs are exact.
 */
final class MeetInTheMiddle {
    private static final int POLL_INTERVAL = 1024;

    private final MatchPlan plan;
    private final Flips flips;
    private final Moves moves;
    private final Target target;
    private final Effort effort;
    private final double[] cost;

    /**
     * A subset has this many sums. The first is a hash that is linear in the forms pinned to one value. Each other is
     * the total of a form with wider limits, which is hashed by cells.
     */
    private final int width;

    /** What each flip adds to the sums, flip after flip. */
    private final long[] effect;

    /** The least that a head must add to each sum, at each depth of a tail. */
    private final long[] needed;

    private final long[] spread;
    private final int[] cellBits;
    private final long[] multiplier;
    private final long[] hashes;
    private final int[] path;
    private final SubsetTable table;
    private final int version;
    private final long began;
    private int[] growing = {SubsetTable.EMPTY_SET};
    private int growingCount = 1;
    private int unreported;

    /** How much more than its own limit is left for the head when a tail has used up that limit. */
    private double reserve;

    MeetInTheMiddle(MatchPlan plan, Target target, Effort effort) {
        this.plan = plan;
        this.target = target;
        this.effort = effort;
        flips = plan.flips();
        moves = flips.measure();
        cost = flips.cost;
        int[] keys = plan.pinned().forms();
        width = 1
                + (int) Arrays.stream(keys).filter(f -> flips.core.width(f) > 1).count();
        effect = new long[cost.length * width];
        needed = new long[(cost.length + 1) * width];
        spread = new long[width];
        cellBits = new int[width];
        multiplier = new long[width];
        describe(keys);
        hashes = new long[1 << width];
        path = new int[cost.length];
        table = new SubsetTable((int) plan.entries(), width);
        version = target.version();
        began = effort.spent();
    }

    private void describe(int[] keys) {
        Core core = flips.core;
        SplittableRandom random = new SplittableRandom(keys.length);
        int wide = 0;
        for (int form : keys) {
            int sum = core.width(form) > 1 ? ++wide : 0;
            multiplier[sum] = random.nextLong() | 1;
            long factor = sum == 0 ? multiplier[sum] : 1;
            spread[sum] = (long) core.width(form) - 1;
            cellBits[sum] = PinnedForms.cellBits(core, form);
            needed[sum] += factor * (long) (core.lower[core.slot(form)] - moves.start()[form]);
            for (int i = 0; i < cost.length; i++) {
                effect[i * width + sum] += factor * (long) moves.effect()[form][i];
            }
        }
    }

    /** Offers every wanted point that fits the plan's allowance. False if it stopped short: see {@link #shouldGoOn}. */
    boolean run() {
        double allowance = plan.allowance();
        for (int i = 0; i < cost.length && cost[i] <= allowance; i++) {
            double threshold = plan.threshold()[i];
            advance(i, threshold);
            // A head that was filed costs more than the threshold.
            reserve = Math.max(0, threshold);
            boolean hasTails = threshold < allowance - cost[i];
            if (!shouldGoOn() || (hasTails && !probe(i, i + 1, 0, allowance - reserve))) {
                return false;
            }
        }
        advance(cost.length, -1);
        reserve = 0;
        lookUp(0, allowance);
        return true;
    }

    /** Files the entries that cost more than the threshold, and extends the others by the flip. */
    private void advance(int flip, double threshold) {
        if (growing.length < 2 * growingCount) {
            growing = Arrays.copyOf(growing, 3 * growingCount);
        }
        int kept = 0;
        for (int i = 0; i < growingCount; i++) {
            int entry = growing[i];
            if (table.cost(entry) <= threshold) {
                growing[kept++] = entry;
            } else {
                long hash = table.sum(entry, 0);
                for (int sum = 1; sum < width; sum++) {
                    hash += (table.sum(entry, sum) >> cellBits[sum]) * multiplier[sum];
                }
                table.file(entry, hash);
            }
        }
        for (int i = 0; i < kept; i++) {
            growing[kept + i] = table.extend(growing[i], flip, cost[flip], effect);
        }
        growingCount = 2 * kept;
        effort.add((long) kept * MatchPlan.ENTRY_WORK);
    }

    /** Adds each flip in a range to the tail, looks that up, and goes on with later flips. */
    private boolean probe(int from, int to, int depth, double left) {
        int at = depth * width;
        long hash = needed[at];
        int i = from;
        for (; i < to && cost[i] <= left; i++) {
            long rest = hash - effect[i * width];
            boolean goesOn = i + 1 < cost.length && cost[i] + cost[i + 1] <= left;
            boolean mayMatch = width == 1 ? table.mayHold(rest) : mayMatchInCells(rest, at, i);
            if (goesOn || mayMatch) {
                path[depth] = i;
                needed[at + width] = rest;
                for (int sum = 1; sum < width; sum++) {
                    needed[at + width + sum] = needed[at + sum] - effect[i * width + sum];
                }
                if (mayMatch) {
                    lookUp(depth + 1, left - cost[i]);
                }
                if (goesOn && !probe(i + 1, cost.length, depth + 1, left - cost[i])) {
                    return false;
                }
            }
        }
        unreported += i - from;
        return unreported < POLL_INTERVAL || shouldGoOn();
    }

    /** A quick test for the usual case of one form with wider limits, such as a knapsack. */
    private boolean mayMatchInCells(long hash, int at, int flip) {
        if (width > 2) {
            return true;
        }
        long least = needed[at + 1] - effect[2 * flip + 1];
        return table.mayHold(hash + (least >> cellBits[1]) * multiplier[1])
                || table.mayHold(hash + ((least + spread[1]) >> cellBits[1]) * multiplier[1]);
    }

    private void lookUp(int depth, double left) {
        int cells = hashCells(depth);
        effort.add((cells - 1L) * MatchPlan.LOOKUP_WORK);
        for (int cell = 0; cell < cells; cell++) {
            long hash = hashes[cell];
            for (int entry = table.mayHold(hash) ? table.find(hash) : 0; entry != 0; entry = table.next(entry)) {
                effort.add(MatchPlan.MATCH_WORK / 2);
                if (table.sum(entry, 0) == hash && table.cost(entry) <= left + reserve) {
                    flips.offerIfWanted(moves, path, table.writeFlips(entry, path, depth), target, effort);
                }
            }
        }
    }

    /** Lists the hashes of the cells where a head for the tail at this depth can be, and returns their number. */
    private int hashCells(int depth) {
        int count = 1;
        hashes[0] = needed[depth * width];
        for (int sum = 1; sum < width; sum++) {
            long least = needed[depth * width + sum];
            long low = least >> cellBits[sum];
            for (int i = 0; i < count; i++) {
                hashes[i] += low * multiplier[sum];
            }
            if ((least + spread[sum]) >> cellBits[sum] != low) {
                for (int i = 0; i < count; i++) {
                    hashes[count + i] = hashes[i] + multiplier[sum];
                }
                count *= 2;
            }
        }
        return count;
    }

    /** Stops when the effort is out, far beyond the plan, or when a better target makes a new start cheaper. */
    private boolean shouldGoOn() {
        effort.probes += unreported;
        effort.add((long) unreported * MatchPlan.LOOKUP_WORK);
        unreported = 0;
        long spent = effort.spent() - began;
        boolean outdated = version != target.version() && spent > plan.work() / 16 && spent < plan.work() / 2;
        boolean overgrown = spent > 8 * plan.work() + 1e6 || table.size() > 3 * plan.entries() + 1e5;
        return !effort.isOut() && !outdated && !overgrown;
    }
}
