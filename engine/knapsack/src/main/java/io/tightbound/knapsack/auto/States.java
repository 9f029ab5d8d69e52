package io.tightbound.knapsack.auto;

import java.util.Arrays;

/** Partial solutions of which none dominates another: both load and revenue rise strictly along the list. */
final class States {
    static final int BYTES_EACH = Long.BYTES + Double.BYTES + 2 * Integer.BYTES;

    long[] load = new long[1];
    /** Relative to the break solution, as is the count. */
    double[] revenue = new double[1];

    int[] count = new int[1];
    /** Where the {@link Trail} holds the state's flips. */
    int[] node = new int[1];

    int size;

    /** Empties the list and makes room, with some to spare if the most allows. */
    void reset(int needed, int most) {
        size = 0;
        if (load.length < needed) {
            int capacity = (int) Math.min(2L * needed, most);
            load = new long[capacity];
            revenue = new double[capacity];
            count = new int[capacity];
            node = new int[capacity];
        }
    }

    void add(long stateLoad, double stateRevenue, int stateCount, int stateNode) {
        load[size] = stateLoad;
        revenue[size] = stateRevenue;
        count[size] = stateCount;
        node[size] = stateNode;
        size++;
    }

    /** The last state with at most this load, or -1. */
    int lastWithin(long most) {
        int found = Arrays.binarySearch(load, 0, size, most);
        return found >= 0 ? found : -found - 2;
    }

    /** The greatest bound of any state at the prices, before further flips. */
    double bound(Prices prices) {
        double bound = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            bound = Math.max(bound, prices.bound(load[i], revenue[i], count[i]));
        }
        return bound;
    }
}
