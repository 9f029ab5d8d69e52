package io.tightbound.highs;

import io.tightbound.core.input.Limits;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A sparse matrix as a growing list of (row, column, value). Repeats of a place add up. */
final class Entries {

    /** The compressed form that HiGHS takes: line {@code i} is at {@code starts[i]} up to {@code starts[i + 1]}. */
    record Packed(int[] starts, int[] indices, double[] values) {
        int size() {
            return starts[starts.length - 1];
        }
    }

    private int[] rows = new int[64];
    private int[] columns = new int[64];
    private double[] values = new double[64];
    private int count;

    void add(int row, int column, double value) {
        if (count == rows.length) {
            Limits.current().requireModelSize(count, "", "the model");
            int capacity = count + count / 2;
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    int count() {
        return count;
    }

    /** Whether an entry from {@code first} on lies among the first so many rows and columns. */
    boolean touches(int first, int rowCount, int columnCount) {
        for (int e = first; e < count; e++) {
            if (rows[e] < rowCount && columns[e] < columnCount) {
                return true;
            }
        }
        return false;
    }

    /** The entries from {@code first} on that lie in rows {@code from} to {@code to}, row by row. */
    Packed byRow(int first, int from, int to, int columnCount) {
        return merge(pack(rows, columns, first, from, to, e -> true), columnCount);
    }

    /** The entries from {@code first} on that lie in columns {@code from} to {@code to} and in the first rows. */
    Packed byColumn(int first, int from, int to, int rowCount) {
        return merge(pack(columns, rows, first, from, to, e -> rows[e] < rowCount), rowCount);
    }

    private Packed pack(int[] major, int[] minor, int first, int from, int to, IntPredicate wanted) {
        int[] starts = new int[to - from + 1];
        for (int e = first; e < count; e++) {
            if (major[e] >= from && wanted.test(e)) {
                starts[major[e] - from + 1]++;
            }
        }
        for (int line = 0; line < to - from; line++) {
            starts[line + 1] += starts[line];
        }
        int[] next = starts.clone();
        int size = Math.max(1, starts[to - from]);
        Packed packed = new Packed(starts, new int[size], new double[size]);
        for (int e = first; e < count; e++) {
            if (major[e] >= from && wanted.test(e)) {
                int place = next[major[e] - from]++;
                packed.indices[place] = minor[e];
                packed.values[place] = values[e];
            }
        }
        return packed;
    }

    private static Packed merge(Packed packed, int width) {
        int[] placeOf = new int[width];
        Arrays.fill(placeOf, -1);
        int size = 0;
        for (int line = 0; line + 1 < packed.starts.length; line++) {
            int start = size;
            for (int e = packed.starts[line]; e < packed.starts[line + 1]; e++) {
                int index = packed.indices[e];
                if (placeOf[index] >= start) {
                    packed.values[placeOf[index]] += packed.values[e];
                } else {
                    placeOf[index] = size;
                    packed.indices[size] = index;
                    packed.values[size++] = packed.values[e];
                }
            }
            packed.starts[line] = start;
        }
        packed.starts[packed.starts.length - 1] = size;
        return packed;
    }
}
