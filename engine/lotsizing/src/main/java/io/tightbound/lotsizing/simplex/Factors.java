package io.tightbound.lotsizing.simplex;

import java.util.Arrays;

/**
 * The triangular factors of a basis, with the update of Forrest and Tomlin (1972). Basic columns are known by their
 * <em>slot</em>, the place in the pivot order. An update retires the leaving column's slot and opens a new last one, so
 * it only appends, and is undone by cutting it off.
 */
final class Factors {

    static final double ZERO = 1e-13;
    static final int MOST_UPDATES = 128;

    private static final int ROOM_FOR_PROBES = 24;
    private static final int SOLVES_PER_FACTORING = 12;

    int[] slotOfRow = new int[0];

    /** The column in each slot, or -1 once it is retired. */
    int[] column = new int[0];

    int slots;

    private final Program program;
    private final Entries upper = new Entries(256);
    private final Entries lower = new Entries(256);
    private final Entries updates = new Entries(256);
    private final Entries none = new Entries(0);
    private final int[] updateStart = new int[MOST_UPDATES + 1];
    private final int[] retiredSlot = new int[MOST_UPDATES];
    private final int[] retiredColumn = new int[MOST_UPDATES];
    private final double[] retiredInverse = new double[MOST_UPDATES];
    private int[] upperStart = new int[0];
    private int[] lowerStart = new int[0];
    private int[] lowerSlot = new int[0];

    /** One over each pivot; 0 in a retired slot, which silences what is left of its row. */
    private double[] inverse = new double[0];

    private double[] spike = new double[0];
    private double[] rowOfUpper = new double[0];
    private int freshEntries;
    private long extraEntries;
    private int lowerCount;
    private int rows;

    Factors(Program program) {
        this.program = program;
    }

    /** The length that a vector by slot needs. */
    int room() {
        return column.length;
    }

    int updates() {
        return slots - rows;
    }

    int nonzeros() {
        return upper.size + lower.size + updates.size;
    }

    /** Whether the updates have slowed the solves by more than new factors would cost. */
    boolean isStale() {
        return updates() >= MOST_UPDATES - ROOM_FOR_PROBES
                || extraEntries > SOLVES_PER_FACTORING * (freshEntries + 2L * rows);
    }

    void begin() {
        rows = program.rows;
        if (slotOfRow.length < rows) {
            slotOfRow = new int[program.row.length];
            int room = slotOfRow.length + MOST_UPDATES;
            column = new int[room];
            upperStart = new int[room + 1];
            lowerStart = new int[room + 1];
            lowerSlot = new int[room];
            inverse = new double[room];
            spike = new double[room];
            rowOfUpper = new double[room];
        }
        Arrays.fill(slotOfRow, -1);
        slots = 0;
        lowerCount = 0;
        upper.size = 0;
        lower.size = 0;
        updates.size = 0;
    }

    /** Gives a column the next slot, with its entries in earlier slots. */
    int append(int row, int basic, double pivot, Entries above) {
        for (int at = 0; at < above.size; at++) {
            upper.add(above.index[at], above.value[at]);
        }
        slotOfRow[row] = slots;
        return close(basic, pivot);
    }

    private int close(int basic, double pivot) {
        column[slots] = basic;
        inverse[slots] = 1 / pivot;
        upperStart[slots + 1] = upper.size;
        return slots++;
    }

    void appendMultipliers(int slot, Entries byRow) {
        for (int at = 0; at < byRow.size; at++) {
            if (Math.abs(byRow.value[at]) >= ZERO) {
                lower.add(byRow.index[at], byRow.value[at]);
            }
        }
        if (lower.size > lowerStart[lowerCount]) {
            lowerSlot[lowerCount++] = slot;
            lowerStart[lowerCount] = lower.size;
        }
    }

    void finish() {
        for (int row = 0; slots < rows; row++) {
            if (slotOfRow[row] < 0) {
                append(row, program.slack[row], 1, none);
            }
        }
        for (int at = 0; at < lower.size; at++) {
            lower.index[at] = slotOfRow[lower.index[at]];
        }
        freshEntries = nonzeros();
        extraEntries = 0;
    }

    /** Adds a multiple of a column to a right side, which is kept by the rows' first slots. */
    void scatter(int ofColumn, double factor, double[] x) {
        Entries entries = program.column[ofColumn];
        for (int at = 0; at < entries.size; at++) {
            x[slotOfRow[entries.index[at]]] += factor * entries.value[at];
        }
    }

    /** Solves B x = right side in place. */
    void solve(double[] x) {
        for (int at = 0; at < lowerCount; at++) {
            double value = x[lowerSlot[at]];
            if (value != 0) {
                lower.addTo(lowerStart[at], lowerStart[at + 1], -value, x);
            }
        }
        for (int at = 0; at < slots - rows; at++) {
            x[rows + at] = x[retiredSlot[at]] + updates.dot(updateStart[at], updateStart[at + 1], x);
        }
        for (int slot = slots - 1; slot >= 0; slot--) {
            double value = x[slot] * inverse[slot];
            x[slot] = value;
            if (Math.abs(value) > ZERO) {
                upper.addTo(upperStart[slot], upperStart[slot + 1], -value, x);
            }
        }
    }

    /** Solves for an entering column, which is remembered for {@link #update}, and for a second right side with it. */
    void solveForUpdate(double[] x, double[] other) {
        for (int at = 0; at < lowerCount; at++) {
            int slot = lowerSlot[at];
            lower.subtractFromBoth(lowerStart[at], lowerStart[at + 1], x[slot], x, other[slot], other);
        }
        for (int at = 0; at < slots - rows; at++) {
            int retired = retiredSlot[at];
            x[rows + at] = x[retired] + updates.dot(updateStart[at], updateStart[at + 1], x);
            other[rows + at] = other[retired] + updates.dot(updateStart[at], updateStart[at + 1], other);
            x[retired] = 0;
        }
        System.arraycopy(x, 0, spike, 0, slots);
        for (int slot = slots - 1; slot >= 0; slot--) {
            x[slot] *= inverse[slot];
            other[slot] *= inverse[slot];
            upper.subtractFromBoth(upperStart[slot], upperStart[slot + 1], x[slot], x, other[slot], other);
        }
    }

    /** Solves y B = right side in place, where that is 0 before slot {@code from}. Read y by the rows' first slots. */
    void solveTransposed(double[] y, int from) {
        for (int slot = from; slot < slots; slot++) {
            y[slot] = (y[slot] - upper.dot(upperStart[slot], upperStart[slot + 1], y)) * inverse[slot];
        }
        System.arraycopy(y, from, rowOfUpper, from, slots - from);
        for (int at = slots - rows - 1; at >= 0; at--) {
            double value = y[rows + at];
            y[retiredSlot[at]] = value;
            if (Math.abs(value) > ZERO) {
                updates.addTo(updateStart[at], updateStart[at + 1], value, y);
            }
        }
        for (int at = lowerCount - 1; at >= 0; at--) {
            y[lowerSlot[at]] -= lower.dot(lowerStart[at], lowerStart[at + 1], y);
        }
    }

    /** Replaces a slot's column, after a transposed solve for that slot and a solve for the entering column. */
    int update(int slot, int entering, double pivot) {
        int count = slots - rows;
        double diagonal = 1 / inverse[slot];
        for (int at = slot + 1; at < slots; at++) {
            if (Math.abs(rowOfUpper[at]) > ZERO) {
                updates.add(at, rowOfUpper[at] * diagonal);
            }
        }
        updateStart[count + 1] = updates.size;
        spike[slot] = 0;
        for (int at = 0; at < slots; at++) {
            if (Math.abs(spike[at]) > ZERO) {
                upper.add(at, spike[at]);
            }
        }
        extraEntries += nonzeros() - freshEntries;
        retiredSlot[count] = slot;
        retiredColumn[count] = column[slot];
        retiredInverse[count] = inverse[slot];
        column[slot] = -1;
        inverse[slot] = 0;
        return close(entering, pivot * diagonal);
    }

    /** Undoes the updates after the first {@code kept}. */
    void rollBack(int kept) {
        for (int at = slots - rows - 1; at >= kept; at--) {
            extraEntries -= upperStart[rows + at + 1] + lower.size + updateStart[at + 1] - freshEntries;
            column[retiredSlot[at]] = retiredColumn[at];
            inverse[retiredSlot[at]] = retiredInverse[at];
        }
        slots = rows + kept;
        upper.size = upperStart[slots];
        updates.size = updateStart[kept];
    }
}
