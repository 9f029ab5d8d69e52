package io.tightbound.ratio.search;

/** Indices to be taken in order of a key. Arranging n takes O(n), and each one taken O(log n). */
final class Breakpoints {
    private final int[] index;
    private final double[] key;
    private int size;

    Breakpoints(int capacity) {
        index = new int[capacity];
        key = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    /** Adds an index. Call {@link #arrange} after the last. */
    void add(int item, double itemKey) {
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
