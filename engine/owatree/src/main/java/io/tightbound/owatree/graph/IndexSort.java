package io.tightbound.owatree.graph;

/** Shell sort of indices by their keys: no allocation, and linear on a short list that is nearly in order. */
public final class IndexSort {
    private IndexSort() {}

    /** The indices 0 to {@code count - 1}. */
    public static int[] identity(int count) {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = i;
        }
        return indices;
    }

    /** The positions of the keys, smallest key first. */
    public static int[] rising(double[] keys) {
        int[] indices = identity(keys.length);
        sort(indices, 0, indices.length, keys);
        return indices;
    }

    /** Sorts {@code indices[from..to)} by rising key. */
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
}
