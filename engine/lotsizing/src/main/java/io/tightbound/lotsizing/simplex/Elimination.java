package io.tightbound.lotsizing.simplex;

import java.util.Arrays;

/**
 * Sparse Gaussian elimination with the pivot rule of Markowitz (1957) and a threshold. It takes any set of columns:
 * those that depend on others are left out, and rows that stay uncovered get their slacks.
 */
final class Elimination {

    private static final double THRESHOLD = 0.1;
    private static final double SINGULAR = 1e-9;
    private static final int COLUMNS_SEARCHED = 4;

    private final Program program;
    private final Factors factors;

    /** By candidate: its entries in open rows, and those in rows that have their pivot. */
    private Entries[] open = new Entries[0];

    private Entries[] closed = new Entries[0];

    /** By row: the candidates that have or had an entry in it. */
    private Entries[] members = new Entries[0];

    private int[] candidates = new int[0];
    private int[] rowCount = new int[0];
    private int[] singleRows = new int[0];
    private double[] multiplier = new double[0];
    private int[] seen = new int[0];
    private int stamp;
    private int singleRowCount;

    /** Doubly linked lists of the candidates by their number of open entries. */
    private int[] first = new int[0];

    private int[] next = new int[0];
    private int[] previous = new int[0];
    private int waiting;
    private int pivotRow;

    Elimination(Program program, Factors factors) {
        this.program = program;
        this.factors = factors;
    }

    void run(int[] columns, int count) {
        candidates = columns;
        prepare(count);
        for (int k = 0; k < count; k++) {
            Entries entries = program.column[columns[k]];
            open[k].size = 0;
            closed[k].size = 0;
            if (entries.size == 1 && factors.slotOfRow[entries.index[0]] < 0) {
                factors.append(entries.index[0], columns[k], entries.value[0], closed[k]);
            }
        }
        for (int k = 0; k < count; k++) {
            if (program.column[columns[k]].size > 1) {
                load(k);
            }
        }
        for (int row = 0; row < program.rows; row++) {
            noteIfSingle(row);
        }
        while (waiting > 0) {
            int k = choosePivot();
            unlink(k);
            eliminate(k);
        }
        factors.finish();
    }

    private void prepare(int count) {
        int rows = program.rows;
        open = Entries.atLeast(open, count);
        closed = Entries.atLeast(closed, count);
        members = Entries.atLeast(members, rows);
        if (next.length < count) {
            next = new int[open.length];
            previous = new int[open.length];
        }
        if (rowCount.length < rows) {
            rowCount = new int[members.length];
            singleRows = new int[members.length];
            multiplier = new double[members.length];
            seen = new int[members.length];
            first = new int[members.length + 1];
        }
        Arrays.fill(first, -1);
        Arrays.fill(rowCount, 0);
        Arrays.fill(seen, 0);
        for (int row = 0; row < rows; row++) {
            members[row].size = 0;
        }
        stamp = 0;
        singleRowCount = 0;
        factors.begin();
    }

    private void load(int k) {
        Entries entries = program.column[candidates[k]];
        for (int at = 0; at < entries.size; at++) {
            int row = entries.index[at];
            if (factors.slotOfRow[row] >= 0) {
                closed[k].add(factors.slotOfRow[row], entries.value[at]);
            } else {
                addOpen(k, row, entries.value[at]);
            }
        }
        link(k);
    }

    private void addOpen(int k, int row, double value) {
        open[k].add(row, value);
        members[row].add(k, 0);
        rowCount[row]++;
    }

    private void noteIfSingle(int row) {
        if (rowCount[row] == 1 && singleRowCount < singleRows.length) {
            singleRows[singleRowCount++] = row;
        }
    }

    private void link(int k) {
        int head = first[open[k].size];
        next[k] = head;
        previous[k] = -1;
        if (head >= 0) {
            previous[head] = k;
        }
        first[open[k].size] = k;
        waiting++;
    }

    private void unlink(int k) {
        if (previous[k] >= 0) {
            next[previous[k]] = next[k];
        } else {
            first[open[k].size] = next[k];
        }
        if (next[k] >= 0) {
            previous[next[k]] = previous[k];
        }
        waiting--;
    }

    /** Returns a candidate and sets {@link #pivotRow}, to -1 if the candidate depends on the others. */
    private int choosePivot() {
        while (first[1] < 0 && singleRowCount > 0) {
            int row = singleRows[--singleRowCount];
            for (int at = 0; rowCount[row] == 1 && at < members[row].size; at++) {
                int k = members[row].index[at];
                if (open[k].size > 0 && (pivotRow = sparsestRow(k)) >= 0 && rowCount[pivotRow] == 1) {
                    return k;
                }
            }
        }
        return leastFill();
    }

    private int leastFill() {
        int best = -1;
        long bestFill = Long.MAX_VALUE;
        int left = Math.min(waiting, COLUMNS_SEARCHED);
        for (int size = 0; left > 0; size++) {
            for (int k = first[size]; k >= 0 && left > 0; k = next[k], left--) {
                int row = sparsestRow(k);
                long fill = row < 0 ? 0 : (size - 1L) * (rowCount[row] - 1);
                if (fill < bestFill) {
                    best = k;
                    bestFill = fill;
                    pivotRow = row;
                }
                if (fill <= Math.max(0, size - 1)) {
                    return best;
                }
            }
        }
        return best;
    }

    private int sparsestRow(int k) {
        Entries entries = open[k];
        double largest = 0;
        for (int at = 0; at < entries.size; at++) {
            double size = Math.abs(entries.value[at]);
            largest = size > largest ? size : largest;
        }
        int best = -1;
        for (int at = 0; largest > SINGULAR && at < entries.size; at++) {
            int row = entries.index[at];
            if (Math.abs(entries.value[at]) >= THRESHOLD * largest && (best < 0 || rowCount[row] < rowCount[best])) {
                best = row;
            }
        }
        return best;
    }

    private void eliminate(int k) {
        Entries below = open[k];
        int row = pivotRow;
        if (row >= 0) {
            double pivot = below.take(row);
            rowCount[row] = 0;
            int slot = factors.append(row, candidates[k], pivot, closed[k]);
            for (int at = 0; at < below.size; at++) {
                below.value[at] /= pivot;
                multiplier[below.index[at]] = below.value[at];
            }
            factors.appendMultipliers(slot, below);
            for (int at = 0; at < members[row].size; at++) {
                int other = members[row].index[at];
                if (other != k && open[other].size > 0) {
                    unlink(other);
                    double entry = open[other].take(row);
                    subtract(other, slot, entry, below);
                    link(other);
                }
            }
        }
        for (int at = 0; at < below.size; at++) {
            multiplier[below.index[at]] = 0;
            rowCount[below.index[at]]--;
            noteIfSingle(below.index[at]);
        }
        below.size = 0;
    }

    private void subtract(int k, int slot, double entry, Entries below) {
        if (Math.abs(entry) < Factors.ZERO) {
            return;
        }
        closed[k].add(slot, entry);
        if (below.size == 0) {
            return;
        }
        Entries target = open[k];
        stamp++;
        for (int at = 0; at < target.size; at++) {
            target.value[at] -= entry * multiplier[target.index[at]];
            seen[target.index[at]] = stamp;
        }
        for (int at = 0; at < below.size; at++) {
            if (seen[below.index[at]] != stamp && Math.abs(below.value[at]) >= Factors.ZERO) {
                addOpen(k, below.index[at], -entry * below.value[at]);
            }
        }
    }
}
