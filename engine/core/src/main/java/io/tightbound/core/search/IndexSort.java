package io.tightbound.core.search;

/** Sorts indices by their keys, without boxing. No key may be NaN. */
public final class IndexSort {
    /** Up to this length, {@link #sort} is an insertion sort, which keeps equal keys in order. */
    private static final int SHORT = 17;

    private IndexSort() {}

    /** The indices 0 to {@code count - 1}. */
    public static int[] identity(int count) {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = i;
        }
        return indices;
    }

    /** The positions of the keys, smallest key first, equal keys in order. A merge sort, in O(n log n). */
    public static int[] rising(double[] keys) {
        int[] indices = identity(keys.length);
        mergeSort(indices, 0, keys.length, keys, new int[keys.length > SHORT ? keys.length / 2 : 0]);
        return indices;
    }

    /** The positions of the keys, largest key first, equal keys in order. */
    public static int[] falling(double[] keys) {
        double[] negated = new double[keys.length];
        for (int i = 0; i < keys.length; i++) {
            negated[i] = -keys[i];
        }
        return rising(negated);
    }

    /**
     * Sorts {@code indices[from..to)} by rising key, equal keys in any order. It is Shell's sort: no allocation, and
     * linear on a short list that is nearly in order.
     */
    public static void sort(int[] indices, int from, int to, double[] keys) {
        int stride = 1;
        while (stride < (to - from) / 9) {
            stride = 3 * stride + 1;
        }
        for (; stride > 0; stride /= 3) {
            for (int next = from + stride; next < to; next++) {
                int index = indices[next];
                double key = keys[index];
                int hole = next;
                while (hole - stride >= from && keys[indices[hole - stride]] > key) {
                    indices[hole] = indices[hole - stride];
                    hole -= stride;
                }
                indices[hole] = index;
            }
        }
    }

    private static void mergeSort(int[] indices, int from, int to, double[] keys, int[] spare) {
        if (to - from <= SHORT) {
            sort(indices, from, to, keys);
            return;
        }
        int half = (to - from) / 2;
        mergeSort(indices, from, from + half, keys, spare);
        mergeSort(indices, from + half, to, keys, spare);
        System.arraycopy(indices, from, spare, 0, half);
        int left = 0;
        int right = from + half;
        for (int at = from; left < half; at++) {
            indices[at] = right < to && keys[indices[right]] < keys[spare[left]] ? indices[right++] : spare[left++];
        }
    }
}
