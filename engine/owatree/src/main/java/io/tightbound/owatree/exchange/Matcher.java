package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.Vectors;
import java.util.Arrays;

/**
 * Finds in a {@link SetTable} the completions of the sets that a {@link Walk} hands in. A set waits at each leaf that
 * could hold one until enough others do, so that a leaf is read from memory once for many. Leaves are chosen by the
 * limit, but any tree in them that beats the incumbent is offered: a search for a low limit finds good trees above it.
 * An object serves one thread.
 */
final class Matcher {
    /** The label of the empty set. */
    static final int EMPTY = 0;

    private static final int BATCH = 128;
    private static final int QUEUE = 1024;
    /** The share of the slack by which trees above the limit are sought, where probes let through many bad ones. */
    private static final double OVERSHOOT = 0.3;

    private static final int SWAP_BITS = 11;
    private static final int MOST_LABELS = 1 << (Integer.SIZE - 1 - SWAP_BITS);

    private final Meeting meeting;
    private final Swaps swaps;
    private final SetTable table;
    private final Chart chart;
    private final Partition.Descent descent;
    private final Sieve sieve;
    private final ConvexOwa average;
    private final double[] aim;
    private final double[] room;
    private final double[] points;
    private final double[] slacks = new double[BATCH];
    private final long[] rooms = new long[BATCH];
    private final int[] labels = new int[BATCH];
    /** By leaf: the grades of each waiting set's room, and its label. */
    private final long[][] queues;

    private final int[] waiting;
    private final double[] totals;
    private final int[] made;
    /** By label: the label of the set that it extends, and the swap that it adds. */
    private int[] lineage = new int[4 * BATCH];

    private int labelled = 1;
    private int batched;
    long work;

    Matcher(Meeting meeting) {
        this.meeting = meeting;
        this.swaps = meeting.swaps;
        this.table = meeting.table;
        this.chart = table.chart;
        this.descent = table.partition.new Descent();
        this.sieve = new Sieve(chart.probes);
        this.average = new ConvexOwa(swaps.core.piece().weights());
        this.aim = new double[chart.dimensions];
        this.room = new double[chart.probes];
        this.points = new double[BATCH * chart.dimensions];
        this.queues = new long[table.partition.leaves][0];
        this.waiting = new int[queues.length];
        this.totals = new double[swaps.core.size];
        this.made = new int[2 * swaps.slots];
    }

    /** Sets the limit, margin included, from which later slacks are measured. */
    void aimAt(double limit) {
        dispatch();
        double ceiling = Math.min(
                meeting.incumbent.worthOffering() + swaps.core.margin,
                limit + swaps.slack * (chart.fromLimit ? 1 : OVERSHOOT));
        for (int i = 0; i < chart.dimensions; i++) {
            aim[i] = (chart.fromLimit ? limit : 0) - chart.start[i];
        }
        for (int i = 0; i < chart.probes; i++) {
            room[i] = ceiling - chart.start[i];
        }
    }

    /** A new label, for a labelled set with one more swap. */
    int label(int before, int swap) {
        if (labelled == lineage.length) {
            lineage = Arrays.copyOf(lineage, 2 * labelled);
        }
        lineage[labelled] = before << SWAP_BITS | swap;
        return labelled++;
    }

    boolean outOfLabels() {
        return labelled == MOST_LABELS;
    }

    /** Takes a set, whose point is at some position and which leaves some slack. */
    void add(int label, double[] path, int at, double slack) {
        System.arraycopy(path, at, points, batched * chart.dimensions, chart.dimensions);
        rooms[batched] = table.scale.left(room, path, at);
        slacks[batched] = slack;
        labels[batched++] = label;
        if (batched == BATCH) {
            dispatch();
        }
    }

    /** Matches all sets taken so far, and forgets their labels. */
    void drain() {
        dispatch();
        for (int leaf = 0; leaf < queues.length; leaf++) {
            serve(leaf);
        }
        labelled = 1;
    }

    private void dispatch() {
        int pairs = descent.run(points, slacks, batched, aim);
        for (int pair = 0; pair < pairs; pair++) {
            int leaf = descent.leaf(pair);
            if (waiting[leaf] == queues[leaf].length) {
                if (waiting[leaf] < 2 * QUEUE) {
                    queues[leaf] = Arrays.copyOf(queues[leaf], Math.max(QUEUE / 8, 4 * waiting[leaf]));
                } else {
                    serve(leaf);
                }
            }
            queues[leaf][waiting[leaf]] = rooms[descent.point(pair)];
            queues[leaf][waiting[leaf] + 1] = labels[descent.point(pair)];
            waiting[leaf] += 2;
        }
        work += 4L * batched + (pairs + descent.steps) * 2 / 3;
        descent.steps = 0;
        batched = 0;
    }

    private void serve(int leaf) {
        long[] queue = queues[leaf];
        int length = waiting[leaf];
        int end = table.starts[leaf + 1];
        for (int from = table.starts[leaf]; from < end && length > 0 && going(); from += Sieve.SETS) {
            sieve.load(table.grades, from, Math.min(end, from + Sieve.SETS));
            for (int at = 0; at < length; at += 2) {
                if (sieve.test(queue[at])) {
                    examinePassed((int) queue[at + 1], from);
                }
            }
            work += 600 + length * 3L / 4;
        }
        waiting[leaf] = 0;
    }

    private void examinePassed(int label, int from) {
        int dear = 0;
        for (int set = label; set != EMPTY; set = lineage[set] >>> SWAP_BITS) {
            made[dear++] = lineage[set] & ((1 << SWAP_BITS) - 1);
        }
        for (int word = 0; word < Sieve.WORDS; word++) {
            for (long bits = sieve.passed[word]; bits != 0 && going(); bits &= bits - 1) {
                examine(dear, table.sets[from + word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
            }
        }
    }

    private void examine(int dear, int completion) {
        work += 8;
        int length = dear;
        for (int set = completion; set != 0; set = table.cheap.parent(set)) {
            made[length] = table.cheap.newest(set);
            for (int i = 0; i < dear; i++) {
                if (!swaps.together(made[i], made[length])) {
                    return;
                }
            }
            length++;
        }
        System.arraycopy(swaps.totals, 0, totals, 0, totals.length);
        for (int i = 0; i < length; i++) {
            Vectors.add(totals, 1, swaps.change, made[i] * totals.length);
        }
        work += (length + 4L) * totals.length / 15;
        if (average.value(totals) - swaps.core.margin <= meeting.incumbent.worthOffering()) {
            swaps.offer(made, length, meeting.incumbent);
            work += swaps.core.start().tree().length;
        }
    }

    /** Books the work now and then. Returns false once the meeting is given up or dropped. */
    boolean going() {
        if (work > Meeting.BOOKING) {
            meeting.book(work);
            work = 0;
        }
        return !meeting.abandoned();
    }
}
