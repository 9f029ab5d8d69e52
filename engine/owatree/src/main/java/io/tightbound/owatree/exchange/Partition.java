package io.tightbound.owatree.exchange;

import io.tightbound.core.search.IndexSort;
import java.util.Arrays;

/**
 * A k-d tree of even depth over a {@link Chart}'s axes, fitted to a sample. Each fork cuts at the mean of the axis that
 * is widest for its window. Points go down it many at a time and level by level, with no branch for the processor to
 * guess. Forks are numbered as in a heap, from 1.
 */
final class Partition {
    private static final double FAR = 1e200;

    final int leaves;

    private final Chart chart;
    private final int depth;
    private final int[] dimension;
    private final double[] cut;
    /** For each fork: its axis's rates down and up, and the bounds that earlier forks have set on that axis. */
    private final double[] terms;
    /** For each fork and leaf, the cost of the cheapest set below it, which the offsets cannot use. */
    private final double[] least;

    Partition(Chart chart, double[] sample, int depth) {
        this.chart = chart;
        this.depth = depth;
        this.leaves = 1 << depth;
        this.dimension = new int[leaves];
        this.cut = new double[leaves];
        this.terms = new double[4 * leaves];
        this.least = new double[2 * leaves];
        int[] order = IndexSort.identity(sample.length / chart.dimensions);
        fit(1, sample, order, 0, order.length);
    }

    private void fit(int fork, double[] sample, int[] order, int from, int to) {
        if (fork >= leaves) {
            return;
        }
        double widest = -1;
        for (int i = chart.firstAxis; i < chart.dimensions; i++) {
            double sum = 0;
            double squares = 0;
            for (int at = from; at < to; at++) {
                double value = sample[order[at] * chart.dimensions + i];
                sum += value;
                squares += value * value;
            }
            double mean = sum / Math.max(1, to - from);
            double width = Math.sqrt(Math.max(0, squares - mean * sum))
                    / chart.axes.get(i - chart.firstAxis).window();
            if (width > widest) {
                widest = width;
                dimension[fork] = i;
                cut[fork] = mean;
            }
        }
        bound(fork);
        int low = from;
        for (int at = from; at < to; at++) {
            int point = order[at];
            order[at] = order[low];
            order[low] = point;
            low += atMost(sample[point * chart.dimensions + dimension[fork]], cut[fork]);
        }
        fit(2 * fork, sample, order, from, low);
        fit(2 * fork + 1, sample, order, low, to);
    }

    private void bound(int fork) {
        double highest = FAR;
        double lowest = -FAR;
        for (int below = fork; below > 1; below /= 2) {
            if (dimension[below / 2] == dimension[fork] && below % 2 == 0) {
                highest = Math.min(highest, cut[below / 2]);
            } else if (dimension[below / 2] == dimension[fork]) {
                lowest = Math.max(lowest, cut[below / 2]);
            }
        }
        Axis axis = chart.axes.get(dimension[fork] - chart.firstAxis);
        cut[fork] = Math.max(lowest, Math.min(highest, cut[fork]));
        terms[4 * fork] = axis.down();
        terms[4 * fork + 1] = axis.up();
        terms[4 * fork + 2] = highest;
        terms[4 * fork + 3] = lowest;
    }

    /** Writes the leaves of the first points, from position {@code at} on. */
    void place(double[] points, int count, int[] places, int at) {
        Arrays.fill(places, at, at + count, 1);
        for (int level = 0; level < depth; level++) {
            for (int i = 0; i < count; i++) {
                int fork = places[at + i];
                places[at + i] = 2 * fork + 1 - atMost(points[i * chart.dimensions + dimension[fork]], cut[fork]);
            }
        }
        for (int i = 0; i < count; i++) {
            places[at + i] -= leaves;
        }
    }

    /** Takes the cost of each leaf's cheapest set, in some unit. */
    void setLeastCosts(int[] costs, double unit) {
        for (int fork = least.length - 1; fork > 0; fork--) {
            least[fork] = fork >= leaves ? unit * costs[fork - leaves] : Math.min(least[2 * fork], least[2 * fork + 1]);
        }
    }

    /** 1 or 0. */
    private static int atMost(double value, double limit) {
        return (int) (~Double.doubleToRawLongBits(limit - value + 0.0) >>> 63);
    }

    private static double twicePositive(double value) {
        return value + Math.abs(value);
    }

    /**
     * Finds the leaves in which a point could be completed to a good tree. A leaf's distance along an axis is an {@link
     * Axis offset} that all its trees have, and the offsets share the slack. An object serves one thread.
     */
    final class Descent {
        /** For each pair, the point's position in the upper half, and the fork in the lower. */
        private int[] found = new int[0];

        private int[] nextFound = new int[0];
        /** Twice the slack that each of them has left. */
        private double[] left = new double[0];

        private double[] nextLeft = new double[0];
        long steps;

        /**
         * Returns the number of pairs of a point and a leaf.
         *
         * @param aim by dimension, the sum of a point and its completion that has no offset
         */
        int run(double[] points, double[] slacks, int count, double[] aim) {
            reserve(count);
            for (int i = 0; i < count; i++) {
                found[i] = i << 16 | 1;
                left[i] = 2 * (1 - chart.deadZone) * slacks[i];
            }
            int alive = count;
            for (int level = 0; level < depth; level++) {
                reserve(2 * alive);
                steps += alive;
                alive = fork(points, slacks, alive, aim);
            }
            return alive;
        }

        private int fork(double[] points, double[] slacks, int alive, double[] aim) {
            int[] next = nextFound;
            double[] rest = nextLeft;
            double shared = 2 * (1 - chart.deadZone);
            int count = 0;
            for (int i = 0; i < alive; i++) {
                int point = found[i] >>> 16;
                int fork = found[i] & 0xFFFF;
                double ideal = aim[dimension[fork]] - points[point * chart.dimensions + dimension[fork]];
                double free = chart.deadZone * (slacks[point] - least[fork]);
                double down = terms[4 * fork];
                double up = terms[4 * fork + 1];
                double low = twicePositive(down * (ideal - cut[fork]) - free)
                        - twicePositive(down * (ideal - terms[4 * fork + 2]) - free);
                double high = twicePositive(up * (cut[fork] - ideal) - free)
                        - twicePositive(up * (terms[4 * fork + 3] - ideal) - free);
                next[count] = found[i] + fork;
                rest[count] = left[i] - low;
                count += atMost(low + shared * least[2 * fork], left[i]);
                next[count] = found[i] + fork + 1;
                rest[count] = left[i] - high;
                count += atMost(high + shared * least[2 * fork + 1], left[i]);
            }
            nextFound = found;
            nextLeft = left;
            found = next;
            left = rest;
            return count;
        }

        private void reserve(int count) {
            if (count > found.length) {
                found = Arrays.copyOf(found, 2 * count);
                left = Arrays.copyOf(left, 2 * count);
                nextFound = new int[2 * count];
                nextLeft = new double[2 * count];
            }
        }

        int point(int pair) {
            return found[pair] >>> 16;
        }

        int leaf(int pair) {
            return (found[pair] & 0xFFFF) - leaves;
        }
    }
}
