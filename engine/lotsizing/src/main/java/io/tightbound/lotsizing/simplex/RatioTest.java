package io.tightbound.lotsizing.simplex;

/**
 * Finds the entering column of a dual simplex step. It passes the columns that can flip to their other bound while the
 * objective still rises, and takes the largest pivot among near ties (Harris, 1973).
 */
final class RatioTest {

    private static final double SMALLEST_PIVOT = 1e-7;

    /** The pivot row at the columns that can move. */
    final Entries row = new Entries(64);

    /** The columns passed, each with the size of its entry. */
    final Entries flips = new Entries(16);

    /** The length of the step, and the objective's rise for each unit of it once the flips are made. */
    double step;

    double slope;
    double pivot;

    private final Program program;
    private final double tolerance;
    private final Entries blocking = new Entries(64);
    private double[] dense = new double[0];

    RatioTest(Program program, double tolerance) {
        this.program = program;
        this.tolerance = tolerance;
    }

    /** Multiplies a row of the inverse, times a sign, into the matrix. Returns that row's squared length. */
    double price(double[] inverseRow, int[] slotOfRow, double sign, double[] direction) {
        if (dense.length < program.columns) {
            dense = new double[program.column.length];
        }
        double length = 0;
        for (int at = 0; at < program.rows; at++) {
            double value = inverseRow[slotOfRow[at]];
            if (Math.abs(value) > Factors.ZERO) {
                length += value * value;
                program.row[at].addTo(0, program.row[at].size, sign * value, dense);
            }
        }
        gather(direction);
        return length;
    }

    private void gather(double[] direction) {
        row.size = 0;
        row.reserve(program.columns + 1);
        int[] indices = row.index;
        double[] values = row.value;
        double[] sums = dense;
        int size = 0;
        for (int column = 0; column < program.columns; column++) {
            double value = sums[column];
            sums[column] = 0;
            indices[size] = column;
            values[size] = value;
            // Counted without a branch, which the processor could not predict.
            size += (int) (Double.doubleToRawLongBits(1e-11 - Math.abs(value * direction[column])) >>> 63);
        }
        row.size = size;
    }

    /** The entering column, or -1 if the objective rises without end. */
    int choose(double infeasibility, double[] reduced, double[] direction) {
        findBlocking(direction);
        flips.size = 0;
        slope = infeasibility;
        step = 0;
        while (blocking.size > 0) {
            int passed = flips.size;
            double drop = passNearest(reduced, direction);
            int best = passed;
            for (int at = passed + 1; at < flips.size; at++) {
                best = flips.value[at] > flips.value[best] ? at : best;
            }
            int column = flips.index[best];
            step = Math.max(0, reduced[column] * direction[column] / flips.value[best]);
            if (drop >= slope - DualSimplex.FEASIBLE) {
                pivot = flips.value[best];
                flips.size = passed;
                return column;
            }
            slope -= drop;
        }
        return -1;
    }

    private void findBlocking(double[] direction) {
        blocking.size = 0;
        blocking.reserve(row.size + 1);
        int size = 0;
        for (int at = 0; at < row.size; at++) {
            double entry = row.value[at] * direction[row.index[at]];
            blocking.index[size] = row.index[at];
            blocking.value[size] = entry;
            size += (int) (Double.doubleToRawLongBits(SMALLEST_PIVOT - entry) >>> 63);
        }
        blocking.size = size;
    }

    /** Moves the nearest blocking columns to {@link #flips}, and returns by how much they lower the slope. */
    private double passNearest(double[] reduced, double[] direction) {
        int[] columns = blocking.index;
        double[] entries = blocking.value;
        double reach = Double.POSITIVE_INFINITY;
        int nearest = 0;
        for (int at = 0; at < blocking.size; at++) {
            double room = reduced[columns[at]] * direction[columns[at]] + tolerance;
            if (room < reach * entries[at]) {
                reach = room / entries[at];
                nearest = at;
            }
        }
        reach = Math.max(0, reach);
        double drop = 0;
        for (int at = blocking.size - 1; at >= 0; at--) {
            int column = columns[at];
            if (reduced[column] * direction[column] <= reach * entries[at] || at == nearest) {
                flips.add(column, entries[at]);
                drop += entries[at] * (program.upper[column] - program.lower[column]);
                columns[at] = columns[--blocking.size];
                entries[at] = entries[blocking.size];
            }
        }
        return drop;
    }
}
