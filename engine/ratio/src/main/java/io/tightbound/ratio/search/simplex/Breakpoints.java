package io.tightbound.ratio.search.simplex;

import io.tightbound.core.search.IndexSort;

/** Indices to be taken in order of a key. Arranging n takes O(n), and each one taken O(log n). */
public final class Breakpoints {
    private static final int SAMPLE_STRIDE = 17;

    private final int[] index;
    private final double[] key;
    private int size;

    public Breakpoints(int capacity) {
        index = new int[capacity];
        key = new double[capacity];
    }

    /** The positions of the {@code count} least keys, least first. A sample sets aside most of the others. */
    public static int[] least(double[] keys, int count) {
        Breakpoints sample = new Breakpoints(keys.length / SAMPLE_STRIDE + 1);
        for (int j = 0; j < keys.length; j += SAMPLE_STRIDE) {
            sample.add(j, keys[j]);
        }
        int[] lowest = sample.takeAll(3 * count / (2 * SAMPLE_STRIDE) + 3);
        int[] found = atMost(keys, keys[lowest[lowest.length - 1]]);
        if (found.length < count) {
            found = IndexSort.identity(keys.length);
        }
        Breakpoints queue = new Breakpoints(found.length);
        for (int j : found) {
            queue.add(j, keys[j]);
        }
        return queue.takeAll(count);
    }

    private static int[] atMost(double[] keys, double threshold) {
        IntList found = new IntList();
        for (int j = 0; j < keys.length; j++) {
            if (keys[j] <= threshold) {
                found.add(j);
            }
        }
        return found.toArray();
    }

    /** Arranges the indices, and takes up to {@code count} of them. */
    public int[] takeAll(int count) {
        arrange();
        int[] taken = new int[Math.min(count, size)];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = take();
        }
        return taken;
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    /** Adds an index. Call {@link #arrange} after the last. */
    public void add(int item, double itemKey) {
        index[size] = item;
        key[size++] = itemKey;
    }

    void arrange() {
        for (int at = size / 2 - 1; at >= 0; at--) {
            sink(at, index[at], key[at]);
        }
    }

    /** Removes and returns the index with the least key. */
    int take() {
        int least = index[0];
        size--;
        sink(0, index[size], key[size]);
        return least;
    }

    private void sink(int from, int item, double itemKey) {
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && key[child + 1] < key[child]) {
                child++;
            }
            if (key[child] >= itemKey) {
                break;
            }
            index[at] = index[child];
            key[at] = key[child];
            at = child;
        }
        index[at] = item;
        key[at] = itemKey;
    }
}
