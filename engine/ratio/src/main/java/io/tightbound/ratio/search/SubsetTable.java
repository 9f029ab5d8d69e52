package io.tightbound.ratio.search;

import java.util.Arrays;

/**
 * A hash table of subsets with their costs, many to a key. Most lookups miss, so a bitmap that is small enough for the
 * processor's cache answers first.
 */
final class SubsetTable {
    private final long[] filter;
    private final int filterShift;
    private final int[] first;
    private int[] next;
    private int[] fingerprint;
    private long[] subset;
    private float[] cost;
    private int size = 1;

    SubsetTable(int expected) {
        int buckets = Math.max(64, Integer.highestOneBit(2 * expected - 1));
        first = new int[buckets];
        filter = new long[buckets / 4];
        filterShift = Long.SIZE - Integer.numberOfTrailingZeros(16 * buckets);
        next = new int[expected + 2];
        fingerprint = new int[next.length];
        subset = new long[next.length];
        cost = new float[next.length];
    }

    void add(long hash, long members, double subsetCost) {
        if (size == next.length) {
            int capacity = size + size / 2;
            next = Arrays.copyOf(next, capacity);
            fingerprint = Arrays.copyOf(fingerprint, capacity);
            subset = Arrays.copyOf(subset, capacity);
            cost = Arrays.copyOf(cost, capacity);
        }
        int bit = (int) (hash >>> filterShift);
        filter[bit >>> 6] |= 1L << bit;
        next[size] = first[bit >>> 4];
        fingerprint[size] = (int) hash;
        subset[size] = members;
        cost[size] = Math.nextDown((float) subsetCost);
        first[bit >>> 4] = size++;
    }

    /** The first entry that may have this hash, or 0. */
    int find(long hash) {
        int bit = (int) (hash >>> filterShift);
        return (filter[bit >>> 6] & (1L << bit)) == 0 ? 0 : first[bit >>> 4];
    }

    /** The entry after this one that may have the same hash, or 0. */
    int next(int entry) {
        return next[entry];
    }

    /** False only if the entry has another hash or costs more than {@code most}. */
    boolean fits(int entry, long hash, double most) {
        return fingerprint[entry] == (int) hash && cost[entry] <= most;
    }

    long subset(int entry) {
        return subset[entry];
    }
}
