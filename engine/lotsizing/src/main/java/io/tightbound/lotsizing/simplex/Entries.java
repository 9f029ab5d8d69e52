package io.tightbound.lotsizing.simplex;

import java.util.Arrays;

/** A growing list of a sparse vector's entries, in no order. Several vectors may lie one after another in it. */
final class Entries {

    int[] index;
    double[] value;
    int size;

    Entries(int room) {
        index = new int[room];
        value = new double[room];
    }

    void add(int at, double entry) {
        if (size == index.length) {
            reserve(1);
        }
        index[size] = at;
        value[size++] = entry;
    }

    /** Makes room for so many more entries. */
    void reserve(int more) {
        if (size + more > index.length) {
            index = Arrays.copyOf(index, 2 * (size + more));
            value = Arrays.copyOf(value, index.length);
        }
    }

    /** Removes the entry of an index, which must be there, and returns its value. */
    double take(int at) {
        int place = 0;
        while (index[place] != at) {
            place++;
        }
        double entry = value[place];
        index[place] = index[--size];
        value[place] = value[size];
        return entry;
    }

    double dot(int from, int to, double[] dense) {
        int[] indices = index;
        double[] values = value;
        double total = 0;
        for (int at = from; at < to; at++) {
            total += values[at] * dense[indices[at]];
        }
        return total;
    }

    void addTo(int from, int to, double factor, double[] dense) {
        int[] indices = index;
        double[] values = value;
        for (int at = from; at < to; at++) {
            dense[indices[at]] += factor * values[at];
        }
    }

    void subtractFromBoth(int from, int to, double factor, double[] dense, double otherFactor, double[] other) {
        if (Math.abs(factor) + Math.abs(otherFactor) > Factors.ZERO) {
            int[] indices = index;
            double[] values = value;
            for (int at = from; at < to; at++) {
                dense[indices[at]] -= factor * values[at];
                other[indices[at]] -= otherFactor * values[at];
            }
        }
    }

    /** The array with at least so many lists. */
    static Entries[] atLeast(Entries[] lists, int count) {
        if (count <= lists.length) {
            return lists;
        }
        Entries[] more = Arrays.copyOf(lists, count + count / 2);
        for (int at = lists.length; at < more.length; at++) {
            more[at] = new Entries(8);
        }
        return more;
    }
}
