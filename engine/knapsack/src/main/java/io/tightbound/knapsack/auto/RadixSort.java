package io.tightbound.knapsack.auto;

import java.util.Arrays;

/** A stable least-significant-digit radix sort of indices by non-negative doubles, in linear time. */
final class RadixSort {
    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;

    private RadixSort() {}

    /** The indices of the values, largest value first. */
    static int[] descending(double[] values) {
        int size = values.length;
        int[] order = new int[size];
        long[] keys = new long[size];
        boolean sorted = true;
        for (int i = 0; i < size; i++) {
            order[i] = i;
            // Non-negative doubles order as their bits do.
            keys[i] = ~Double.doubleToRawLongBits(values[i]);
            sorted &= i == 0 || values[i] <= values[i - 1];
        }
        if (sorted) {
            return order;
        }
        int[] nextOrder = new int[size];
        long[] nextKeys = new long[size];
        int[] starts = new int[MASK + 2];
        for (int shift = 0; shift < Long.SIZE; shift += BITS) {
            distribute(keys, order, shift, starts, nextKeys, nextOrder);
            int[] spareOrder = order;
            order = nextOrder;
            nextOrder = spareOrder;
            long[] spareKeys = keys;
            keys = nextKeys;
            nextKeys = spareKeys;
        }
        return order;
    }

    private static void distribute(long[] keys, int[] order, int shift, int[] starts, long[] toKeys, int[] toOrder) {
        Arrays.fill(starts, 0);
        for (long key : keys) {
            starts[((int) (key >>> shift) & MASK) + 1]++;
        }
        for (int digit = 0; digit <= MASK; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (int i = 0; i < keys.length; i++) {
            int to = starts[(int) (keys[i] >>> shift) & MASK]++;
            toKeys[to] = keys[i];
            toOrder[to] = order[i];
        }
    }
}
