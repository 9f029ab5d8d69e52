package io.tightbound.highs;

import io.tightbound.core.Sense;
import io.tightbound.core.input.Limits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * A mixed-integer linear model. Columns and rows are numbered from 0 as they are made, and named by a stem and indices.
 * A {@link Highs} handle follows every later change: added rows and columns, new bounds and new costs.
 *
 * <pre>{@code
 * int make = model.continuous(0, Model.INFINITY, holdingCost, "make", item, period);
 * int setup = model.binary(setupCost, "setup", item, period);
 * model.row("link", item, period).add(make, 1).add(setup, -capacity).atMost(0);
 * }</pre>
 */
public final class Model {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    final Entries entries = new Entries();
    private final Sense sense;
    private final Names columnNames = new Names();
    private final Names rowNames = new Names();
    private final BitSet integers = new BitSet();
    private double[] lower = new double[16];
    private double[] upper = new double[16];
    private double[] cost = new double[16];
    private double[] rowLower = new double[16];
    private double[] rowUpper = new double[16];
    private int columns;
    private int rows;
    private double offset;

    /** A row being written. Several may be open at once; a column added twice adds up. */
    public final class Row {
        private final int index;

        private Row(int index) {
            this.index = index;
        }

        public Row add(int column, double coefficient) {
            addEntry(index, column, coefficient);
            return this;
        }

        /** Adds each of the columns with the same coefficient. */
        public Row addAll(int[] columnsToAdd, double coefficient) {
            for (int column : columnsToAdd) {
                add(column, coefficient);
            }
            return this;
        }

        /** Ends the row and returns its number, as do the three methods that follow. */
        public int atMost(double limit) {
            return between(-INFINITY, limit);
        }

        public int atLeast(double limit) {
            return between(limit, INFINITY);
        }

        public int equalTo(double value) {
            return between(value, value);
        }

        public int between(double min, double max) {
            setRowBounds(index, min, max);
            return index;
        }
    }

    public Model(Sense sense) {
        this.sense = sense;
    }

    public static Model minimising() {
        return new Model(Sense.MINIMISE);
    }

    public static Model maximising() {
        return new Model(Sense.MAXIMISE);
    }

    public int binary(double objective, String name, int... index) {
        return integer(0, 1, objective, name, index);
    }

    public int integer(double min, double max, double objective, String name, int... index) {
        int column = continuous(min, max, objective, name, index);
        integers.set(column);
        return column;
    }

    public int continuous(double min, double max, double objective, String name, int... index) {
        if (columns == cost.length) {
            Limits.current().requireModelSize(columns, "", "the model");
            lower = Arrays.copyOf(lower, 2 * columns);
            upper = Arrays.copyOf(upper, 2 * columns);
            cost = Arrays.copyOf(cost, 2 * columns);
        }
        int column = columns++;
        columnNames.add(name, index);
        setBounds(column, min, max);
        setCost(column, objective);
        return column;
    }

    public Row row(String name, int... index) {
        if (rows == rowLower.length) {
            Limits.current().requireModelSize(rows, "", "the model");
            rowLower = Arrays.copyOf(rowLower, 2 * rows);
            rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
        }
        rowNames.add(name, index);
        rowLower[rows] = -INFINITY;
        rowUpper[rows] = INFINITY;
        return new Row(rows++);
    }

    /** Adds to one coefficient, as when a new column enters old rows. */
    public void addEntry(int row, int column, double coefficient) {
        Objects.checkIndex(row, rows);
        Objects.checkIndex(column, columns);
        if (!Double.isFinite(coefficient)) {
            throw new IllegalArgumentException(rowName(row) + " has " + coefficient + " times " + columnName(column));
        }
        if (coefficient != 0) {
            entries.add(row, column, coefficient);
        }
    }

    public void setBounds(int column, double min, double max) {
        if (Double.isNaN(min) || Double.isNaN(max)) {
            throw new IllegalArgumentException("a bound of " + columnName(column) + " is NaN");
        }
        lower[Objects.checkIndex(column, columns)] = min;
        upper[column] = max;
    }

    public void setRowBounds(int row, double min, double max) {
        if (Double.isNaN(min) || Double.isNaN(max)) {
            throw new IllegalArgumentException("a bound of " + rowName(row) + " is NaN");
        }
        rowLower[Objects.checkIndex(row, rows)] = min;
        rowUpper[row] = max;
    }

    public void setCost(int column, double objective) {
        if (!Double.isFinite(objective)) {
            throw new IllegalArgumentException("the cost of " + columnName(column) + " is " + objective);
        }
        cost[Objects.checkIndex(column, columns)] = objective;
    }

    public void setInteger(int column, boolean whole) {
        integers.set(Objects.checkIndex(column, columns), whole);
    }

    /** Adds a constant to the objective. */
    public void addOffset(double constant) {
        offset += constant;
    }

    public Sense sense() {
        return sense;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int nonzeros() {
        return entries.count();
    }

    public double offset() {
        return offset;
    }

    public double lower(int column) {
        return lower[column];
    }

    public double upper(int column) {
        return upper[column];
    }

    public double cost(int column) {
        return cost[column];
    }

    public boolean isInteger(int column) {
        return integers.get(column);
    }

    public double rowLower(int row) {
        return rowLower[row];
    }

    public double rowUpper(int row) {
        return rowUpper[row];
    }

    public String columnName(int column) {
        return columnNames.get(column);
    }

    public String rowName(int row) {
        return rowNames.get(row);
    }
}
