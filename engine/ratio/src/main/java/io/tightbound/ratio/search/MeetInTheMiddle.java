package io.tightbound.ratio.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finishes a node whose denominators are pinned to a few values, which a linear relaxation cannot do: almost no
 * rounding of its point meets several equations at once.
 *
 * <p>Every wanted point is the relaxation's preferred point with some flips whose costs fit the allowance. The subsets
 * of the cheapest flips go into a table, by their effect on the pinned forms. Each subset of the other flips then looks
 * up those that would bring the pinned forms within their limits, as in Horowitz and Sahni's method for subset sums.
 * The work is the sum of the two counts in place of their product. All sums here are exact.
 */
final class MeetInTheMiddle {
    private final Core core;
    private final MatchPlan plan;
    private final Target target;
    private final Effort effort;
    private final int keys;
    private final double allowance;
    private final double[] start;
    private final long[] startTotal;
    private final double[] cost;

    /** The effect of each flip on each form, by form. */
    private final long[][] effect;

    /** The effect of each flip on each key, flip after flip. */
    private final long[] keyEffect;

    /** The keys' totals at each depth of an enumeration. */
    private final long[] keyTotal;

    private final int[] cellBits;
    private final long[] keyLower;
    private final long[] keyUpper;
    private final long[] multiplier;
    private final long[] hashes;
    private final int[] path;
    private final long[] total;
    private final SubsetTable table;
    private final int version;
    private final long began;
    private int countdown;

    MeetInTheMiddle(Relaxation relaxation, MatchPlan plan, Target target, Effort effort) {
        this.plan = plan;
        this.target = target;
        this.effort = effort;
        core = relaxation.core;
        keys = plan.keys().length;
        allowance = relaxation.allowance() * (1 + 1e-9);
        int flips = plan.flips().length;
        start = Arrays.copyOf(core.lower, core.columns);
        cost = new double[flips];
        for (int i = 0; i < flips; i++) {
            start[plan.flips()[i]] = relaxation.cheapValue(plan.flips()[i]);
            cost[i] = relaxation.flipCost(plan.flips()[i]);
        }
        startTotal = new long[core.problem.forms];
        effect = new long[core.problem.forms][flips];
        measureForms();
        keyEffect = new long[flips * keys];
        keyTotal = new long[(flips + 1) * keys];
        cellBits = new int[keys];
        keyLower = new long[keys];
        keyUpper = new long[keys];
        multiplier = new long[keys];
        describeKeys();
        hashes = new long[1 << keys];
        path = new int[flips];
        total = new long[core.problem.forms];
        table = new SubsetTable((int) plan.entries());
        version = target.version();
        began = effort.spent();
    }

    private void measureForms() {
        for (int f = 0; f < startTotal.length; f++) {
            startTotal[f] = (long) core.offset[f];
            for (int j = 0; j < core.columns; j++) {
                startTotal[f] += (long) (start[j] * core.coefficient[f][j]);
            }
            for (int i = 0; i < cost.length; i++) {
                int column = plan.flips()[i];
                effect[f][i] = (long) ((1 - 2 * start[column]) * core.coefficient[f][column]);
            }
        }
    }

    private void describeKeys() {
        SplittableRandom random = new SplittableRandom(keys);
        for (int key = 0; key < keys; key++) {
            int form = plan.keys()[key];
            cellBits[key] = PinnedForms.cellBits(core, form);
            keyLower[key] = (long) core.lower[core.slot(form)] - startTotal[form];
            keyUpper[key] = (long) core.upper[core.slot(form)] - startTotal[form];
            multiplier[key] = random.nextLong() | 1;
            for (int i = 0; i < cost.length; i++) {
                keyEffect[i * keys + key] = effect[form][i];
            }
        }
    }

    /** Offers every wanted point of the node. False if it stopped short: see {@link #shouldGoOn}. */
    boolean run() {
        return fill(0, 0, 0, 0) && probe(plan.tabled(), 0, 0);
    }

    private boolean fill(int from, int depth, long subset, double spent) {
        long hash = 0;
        for (int key = 0; key < keys; key++) {
            hash += (keyTotal[depth * keys + key] >> cellBits[key]) * multiplier[key];
        }
        table.add(hash, subset, spent);
        effort.add(MatchPlan.ENTRY_WORK);
        for (int i = from; i < plan.tabled() && spent + cost[i] <= allowance; i++) {
            extend(depth, i);
            if (!fill(i + 1, depth + 1, subset | (1L << i), spent + cost[i])) {
                return false;
            }
        }
        return shouldGoOn();
    }

    private void extend(int depth, int flip) {
        int at = depth * keys;
        for (int key = 0; key < keys; key++) {
            keyTotal[at + keys + key] = keyTotal[at + key] + keyEffect[flip * keys + key];
        }
    }

    private boolean probe(int from, int depth, double spent) {
        int cells = hashCells(depth);
        effort.probes++;
        effort.add((long) cells * MatchPlan.LOOKUP_WORK);
        for (int cell = 0; cell < cells; cell++) {
            for (int entry = table.find(hashes[cell]); entry != 0; entry = table.next(entry)) {
                effort.add(MatchPlan.MATCH_WORK);
                if (table.fits(entry, hashes[cell], allowance - spent) && isWanted(table.subset(entry), depth)) {
                    offer(table.subset(entry), depth);
                }
            }
        }
        for (int i = from; i < cost.length && spent + cost[i] <= allowance; i++) {
            path[depth] = i;
            extend(depth, i);
            if (!shouldGoOn() || !probe(i + 1, depth + 1, spent + cost[i])) {
                return false;
            }
        }
        return true;
    }

    /** Lists the hashes of the cells where a partner of the subset at this depth can be, and returns their number. */
    private int hashCells(int depth) {
        int count = 1;
        hashes[0] = 0;
        for (int key = 0; key < keys; key++) {
            long used = keyTotal[depth * keys + key];
            long low = (keyLower[key] - used) >> cellBits[key];
            for (int i = 0; i < count; i++) {
                hashes[i] += low * multiplier[key];
            }
            if ((keyUpper[key] - used) >> cellBits[key] != low) {
                for (int i = 0; i < count; i++) {
                    hashes[count + i] = hashes[i] + multiplier[key];
                }
                count *= 2;
            }
        }
        return count;
    }

    /** Stops when the effort is out, far beyond the plan, or when a better target makes a new start cheaper. */
    private boolean shouldGoOn() {
        if (--countdown > 0) {
            return true;
        }
        countdown = 256;
        long spent = effort.spent() - began;
        boolean outdated = version != target.version()
                && spent > 2 * plan.entries() * MatchPlan.ENTRY_WORK
                && spent < plan.work() / 2;
        return !effort.isOut() && !outdated && spent < 8 * plan.work() + 1e6;
    }

    private boolean isWanted(long subset, int depth) {
        int ratios = core.problem.ratios;
        for (int f = total.length - 1; f >= 0; f--) {
            long sum = startTotal[f];
            for (long rest = subset; rest != 0; rest &= rest - 1) {
                sum += effect[f][Long.numberOfTrailingZeros(rest)];
            }
            for (int i = 0; i < depth; i++) {
                sum += effect[f][path[i]];
            }
            total[f] = sum;
            if ((double) sum < core.lower[core.slot(f)] || (double) sum > core.upper[core.slot(f)]) {
                return false;
            }
            if (f < ratios && !target.admits(f, (double) sum, (double) total[ratios + f])) {
                return false;
            }
        }
        return true;
    }

    private void offer(long subset, int depth) {
        double[] values = start.clone();
        for (long rest = subset; rest != 0; rest &= rest - 1) {
            int column = plan.flips()[Long.numberOfTrailingZeros(rest)];
            values[column] = 1 - values[column];
        }
        for (int i = 0; i < depth; i++) {
            values[plan.flips()[path[i]]] = 1 - values[plan.flips()[path[i]]];
        }
        effort.add(50L * core.columns);
        target.offer(core.selection(values));
    }
}
