package io.tightbound.ratio.search.simplex;

import java.util.Arrays;

/**
 * The rows of a linear program: some dense ones, then the lines of an assignment, where a column has two ones.
 *
 * @param rowLine for each column that is in lines, the first of its two rows; {@code columnLine} has the second
 */
public record Matrix(int rows, int columns, double[][] dense, int[] rowLine, int[] columnLine) {

    /** Sets the first {@code columns} entries of {@code result} to a weighted sum of the rows; returns the work. */
    public long combineRows(double[] weight, double[] result) {
        for (int j = 0; j < rowLine.length; j++) {
            result[j] = weight[rowLine[j]] + weight[columnLine[j]];
        }
        Arrays.fill(result, rowLine.length, columns, 0);
        long work = (long) rows + columns + rowLine.length;
        for (int i = 0; i < dense.length; i++) {
            if (weight[i] != 0) {
                addMultiple(result, weight[i], dense[i], columns);
                work += columns / 2;
            }
        }
        return work;
    }

    /** Adds a multiple of a column to {@code result}. Column {@code columns + i} is row i's slack, minus a unit. */
    void addColumn(int column, double factor, double[] result) {
        if (column >= columns) {
            result[column - columns] -= factor;
            return;
        }
        for (int i = 0; i < dense.length; i++) {
            result[i] += factor * dense[i][column];
        }
        if (column < rowLine.length) {
            result[rowLine[column]] += factor;
            result[columnLine[column]] += factor;
        }
    }

    public static void addMultiple(double[] result, double factor, double[] values, int length) {
        for (int i = 0; i < length; i++) {
            result[i] += factor * values[i];
        }
    }
}
