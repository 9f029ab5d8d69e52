package io.tightbound.lotsizing.simplex;

import java.util.Arrays;

/**
 * A linear program that changes between solves: minimise c·x with Ax = b and finite bounds on every column. Each row
 * brings a slack column. The places of dropped rows and columns are used again, so the others keep their numbers.
 */
public final class Program {

    Entries[] column = new Entries[0];
    Entries[] row = new Entries[0];
    double[] cost = new double[0];
    double[] lower = new double[0];
    double[] upper = new double[0];
    double[] rightSide = new double[0];
    int[] slack = new int[0];

    /** When each column's place was last given out or given up, by {@link #clock}. */
    long[] renewed = new long[0];

    long clock;
    long rowsChanged;
    int rows;
    int columns;

    private int[] freeColumns = new int[0];
    private int freeColumnCount;
    private int[] freeRows = new int[0];
    private int freeRowCount;
    private int nonzeros;

    public int rows() {
        return rows;
    }

    public int nonzeros() {
        return nonzeros;
    }

    /** Adds a row whose sum lies between two finite values, and returns its number. */
    public int addRow(double least, double most) {
        int at = freeRowCount > 0 ? freeRows[--freeRowCount] : newRow();
        rightSide[at] = most;
        upper[slack[at]] = most - least;
        renewed[slack[at]] = ++clock;
        rowsChanged = clock;
        return at;
    }

    private int newRow() {
        if (rows == row.length) {
            row = Entries.atLeast(row, rows + 32);
            rightSide = Arrays.copyOf(rightSide, row.length);
            slack = Arrays.copyOf(slack, row.length);
            freeRows = Arrays.copyOf(freeRows, row.length);
        }
        slack[rows] = addColumn(0);
        addEntry(rows, slack[rows], 1);
        return rows++;
    }

    /** Adds a column that is fixed at 0 until it is given bounds, and returns its number. */
    public int addColumn(double unitCost) {
        if (freeColumnCount == 0 && columns == column.length) {
            column = Entries.atLeast(column, columns + 128);
            cost = Arrays.copyOf(cost, column.length);
            lower = Arrays.copyOf(lower, column.length);
            upper = Arrays.copyOf(upper, column.length);
            renewed = Arrays.copyOf(renewed, column.length);
            freeColumns = Arrays.copyOf(freeColumns, column.length);
        }
        int at = freeColumnCount > 0 ? freeColumns[--freeColumnCount] : columns++;
        cost[at] = unitCost;
        renewed[at] = ++clock;
        return at;
    }

    /** Either the row or the column must be new since the last solve. */
    public void addEntry(int atRow, int atColumn, double value) {
        if (value != 0) {
            column[atColumn].add(atRow, value);
            row[atRow].add(atColumn, value);
            nonzeros++;
        }
    }

    public void setCost(int atColumn, double unitCost) {
        cost[atColumn] = unitCost;
    }

    public void setBounds(int atColumn, double least, double most) {
        lower[atColumn] = least;
        upper[atColumn] = most;
    }

    /** Drops a column outside the basis. Call {@link #sweep} before anything is added. */
    public void dropColumn(int at) {
        column[at].size = 0;
        setBounds(at, 0, 0);
        renewed[at] = ++clock;
        freeColumns[freeColumnCount++] = at;
    }

    /** Empties a row whose slack is in the basis. Call {@link #sweep} before anything is added. */
    public void dropRow(int at) {
        for (int place = 0; place < row[at].size; place++) {
            int other = row[at].index[place];
            if (other != slack[at] && column[other].size > 0) {
                column[other].take(at);
            }
        }
        rightSide[at] = 0;
        renewed[slack[at]] = ++clock;
        rowsChanged = clock;
        freeRows[freeRowCount++] = at;
    }

    /** Clears what was dropped out of the rows. */
    public void sweep() {
        nonzeros = 0;
        for (int at = 0; at < rows; at++) {
            row[at].size = 0;
        }
        for (int at = 0; at < columns; at++) {
            Entries entries = column[at];
            nonzeros += entries.size;
            for (int place = 0; place < entries.size; place++) {
                row[entries.index[place]].add(at, entries.value[place]);
            }
        }
    }
}
