package io.tightbound.ratio.search.endgame;

import java.util.Arrays;

/**
 * Subsets of flips, each stored as an earlier one and a last flip, with a hash table of those that have been filed. Most
 * lookups miss, so a Bloom filter that is small enough for the processor's cache answers first. Entry 0 is no subset.
 */
final class SubsetTable {
    static final int EMPTY_SET = 1;

    private final long[] filter;
    private final int shift;
    private final int[] first;
    private final int width;
    private int[] next;
    private int[] parent;
    private short[] lastFlip;
    private double[] cost;

    /** For each entry, its hash and then {@code width - 1} totals. */
    private long[] sums;

    private int size = EMPTY_SET + 1;

    /** Holds the empty set, not yet filed. A subset has {@code width} sums. */
    SubsetTable(int expected, int width) {
        this.width = width;
        int buckets = Math.max(64, Integer.highestOneBit(expected));
        first = new int[buckets];
        filter = new long[buckets / 2];
        shift = Long.SIZE - Integer.numberOfTrailingZeros(buckets);
        next = new int[expected + 2];
        parent = new int[next.length];
        lastFlip = new short[next.length];
        cost = new double[next.length];
        sums = new long[next.length * width];
    }

    /** Adds an entry's subset with one more flip, given the flips' effects on the sums, and returns the new entry. */
    int extend(int entry, int flip, double flipCost, long[] effect) {
        if (size == next.length) {
            int capacity = size + size / 2;
            next = Arrays.copyOf(next, capacity);
            parent = Arrays.copyOf(parent, capacity);
            lastFlip = Arrays.copyOf(lastFlip, capacity);
            cost = Arrays.copyOf(cost, capacity);
            sums = Arrays.copyOf(sums, capacity * width);
        }
        parent[size] = entry;
        lastFlip[size] = (short) flip;
        cost[size] = cost[entry] + flipCost;
        sums[size * width] = sums[entry * width] + effect[flip * width];
        for (int i = 1; i < width; i++) {
            sums[size * width + i] = sums[entry * width + i] + effect[flip * width + i];
        }
        return size++;
    }

    long sum(int entry, int index) {
        return sums[entry * width + index];
    }

    /** Lets lookups find an entry, which can no longer be extended. */
    void file(int entry, long hash) {
        int bucket = (int) (hash >>> shift);
        filter[bucket >>> 1] |= bits(hash);
        sums[entry * width] = hash;
        next[entry] = first[bucket];
        first[bucket] = entry;
    }

    private static long bits(long hash) {
        return (1L << (hash >>> 34)) | (1L << (hash >>> 28)) | (1L << (hash >>> 22));
    }

    /** False only if no entry was filed with this hash. */
    boolean mayHold(long hash) {
        long bits = bits(hash);
        return (filter[(int) (hash >>> shift) >>> 1] & bits) == bits;
    }

    /** The first entry that may have this hash, or 0. */
    int find(long hash) {
        return first[(int) (hash >>> shift)];
    }

    /** The entry after this one that may have the same hash, or 0. */
    int next(int entry) {
        return next[entry];
    }

    double cost(int entry) {
        return cost[entry];
    }

    /** Writes an entry's flips from a position on, and returns the position after them. */
    int writeFlips(int entry, int[] flips, int from) {
        int at = from;
        for (int rest = entry; rest != EMPTY_SET; rest = parent[rest]) {
            flips[at++] = lastFlip[rest];
        }
        return at;
    }

    int size() {
        return size;
    }
}
