package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongPredicate;

/** The sets of cheap {@link Swaps} under a {@link Staircase}, with their grades, in order of their leaves. */
final class SetTable {
    /** The memory for each set, with what is needed to build the table or to queue at it. */
    static final int BYTES = 56;

    /** The mean size of a leaf is between half of this and this. */
    private static final int LEAF = 700;

    private static final int DEEPEST = 15;
    private static final int SAMPLED_PER_LEAF = 16;
    private static final int BATCH = 128;
    private static final int STRETCH = 32 * BATCH;
    private static final long WORK_PER_SET = 6;

    final CheapSets cheap;
    final Chart chart;
    final Grades scale;
    final Partition partition;
    /** Where each leaf starts, and the one before it ends. */
    final int[] starts;
    /** Positions among the cheap sets. */
    final int[] sets;

    final long[] grades;
    private final Swaps swaps;

    SetTable(Swaps swaps, ConvexOwa average, CheapSets cheap) {
        this.swaps = swaps;
        this.cheap = cheap;
        int size = cheap.count();
        int depth = Math.min(DEEPEST, Integer.SIZE - Integer.numberOfLeadingZeros(size / LEAF));
        this.chart = new Chart(swaps, average, depth > 0);
        int[] sampled = new int[Math.min(size, 2 * SAMPLED_PER_LEAF + (SAMPLED_PER_LEAF << depth))];
        for (int i = 0; i < sampled.length; i++) {
            // The golden ratio's multiples fall in step with no pattern of the list.
            sampled[i] = (int) ((((i * 0x9E37_79B9L) & 0xFFFF_FFFFL) * size) >>> 32);
        }
        double[] sample = chart.points(cheap, sampled);
        this.scale = new Grades(chart, sample);
        this.partition = new Partition(chart, sample, chart.axes.isEmpty() ? 0 : depth);
        this.starts = new int[partition.leaves + 1];
        this.sets = new int[size];
        this.grades = new long[size];
    }

    /** Fills the table with the help of any idle threads, and books the work. It is of no use if that returns false. */
    boolean fill(Schedule schedule, LongPredicate booking) {
        Filling filling = new Filling(schedule, booking);
        filling.run();
        filling.done.acquireUninterruptibly(filling.stretches);
        if (!booking.test(0)) {
            return false;
        }
        sort(filling.graded, filling.leaves, swaps.slack / Swaps.BUDGET);
        return true;
    }

    /** Finds each set's grades and leaf. Threads claim the sets a stretch at a time. */
    private final class Filling implements Runnable {
        private final long[] graded = new long[sets.length];
        private final int[] leaves = new int[sets.length];
        private final int stretches = (sets.length + STRETCH - 1) / STRETCH;
        private final AtomicInteger unclaimed = new AtomicInteger();
        private final Semaphore done = new Semaphore(0);
        private final Schedule schedule;
        private final LongPredicate booking;

        Filling(Schedule schedule, LongPredicate booking) {
            this.schedule = schedule;
            this.booking = booking;
        }

        @Override
        public void run() {
            double[] points = new double[(BATCH + swaps.slots + 1) * chart.dimensions];
            for (int stretch = unclaimed.getAndIncrement();
                    stretch < stretches;
                    stretch = unclaimed.getAndIncrement()) {
                try {
                    if (stretch + 4 < stretches && schedule.hungry()) {
                        schedule.share(this);
                    }
                    int end = Math.min(sets.length, (stretch + 1) * STRETCH);
                    if (booking.test(WORK_PER_SET * (end - stretch * STRETCH))) {
                        locate(stretch * STRETCH, end, points);
                    }
                } finally {
                    done.release();
                }
            }
        }

        /** The first points are those of a batch. After them come those of the latest set of each size. */
        private void locate(int start, int end, double[] points) {
            retrace(start, points);
            for (int from = start; from < end; from += BATCH) {
                int count = Math.min(BATCH, end - from);
                for (int i = 0; i < count; i++) {
                    int at = extend(from + i, points);
                    System.arraycopy(points, at, points, i * chart.dimensions, chart.dimensions);
                    graded[from + i] = scale.of(points, at);
                }
                partition.place(points, count, leaves, from);
            }
        }

        private void retrace(int set, double[] points) {
            if (set != 0) {
                retrace(cheap.parent(set), points);
                extend(set, points);
            }
        }

        /** Works out a set's point from its parent's, and returns its position. */
        private int extend(int set, double[] points) {
            int at = (BATCH + cheap.size(set)) * chart.dimensions;
            if (set != 0) {
                chart.move(points, at - chart.dimensions, cheap.newest(set), at);
            }
            return at;
        }
    }

    private void sort(long[] graded, int[] leaves, double unit) {
        int[] least = new int[partition.leaves];
        Arrays.fill(least, 2 * Swaps.BUDGET);
        for (int set = 0; set < leaves.length; set++) {
            starts[leaves[set] + 1]++;
            least[leaves[set]] = Math.min(least[leaves[set]], cheap.cost(set));
        }
        partition.setLeastCosts(least, unit);
        for (int leaf = 1; leaf < starts.length; leaf++) {
            starts[leaf] += starts[leaf - 1];
        }
        int[] next = Arrays.copyOf(starts, starts.length);
        for (int i = 0; i < leaves.length; i++) {
            int at = next[leaves[i]]++;
            sets[at] = i;
            grades[at] = graded[i];
        }
    }
}
