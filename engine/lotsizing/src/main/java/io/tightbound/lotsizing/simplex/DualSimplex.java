package io.tightbound.lotsizing.simplex;

import java.util.Arrays;

/**
 * The dual simplex method with steepest-edge weights (Forrest and Goldfarb, 1992), for the many short solves of a search
 * tree. Every column has two finite bounds, so any basis is made dual feasible by choosing between them, and no first
 * phase is needed after columns, rows or bounds change. It certifies nothing: check what is taken from it.
 */
public final class DualSimplex {

    static final double FEASIBLE = 1e-9;

    /** How a solve ended. */
    public enum End {
        OPTIMAL,
        /** The duals put the value above the ceiling, or there is no solution. */
        ABOVE,
        /** The pivots allowed ran out. */
        PAUSED
    }

    /** A basis to come back to. It stays usable whatever is added to the program or dropped from it. */
    public static final class Basis {
        private final int[] columns;
        private final float[] weights;
        private final long clock;

        private Basis(int rows, long clock) {
            columns = new int[rows];
            weights = new float[rows];
            this.clock = clock;
        }
    }

    private final Program program;
    private final Factors factors;
    private final Elimination elimination;
    private final RatioTest ratios;
    private final double tolerance;
    private final Vertex at = new Vertex();
    private final Vertex saved = new Vertex();
    private double[] inverseRow = new double[0];
    private double[] entering = new double[0];
    private double[] spare = new double[0];
    private double[] duals = new double[0];
    private double[] values = new double[0];
    private double[] weightOf = new double[0];
    private int factoredRows;
    private long factoredAt = -1;
    private boolean drifted;
    private double rayStep;
    private long pivots;
    private long effort;

    /** Reduced costs within {@code tolerance} of 0 count as 0. */
    public DualSimplex(Program program, double tolerance) {
        this.program = program;
        this.tolerance = tolerance;
        factors = new Factors(program);
        elimination = new Elimination(program, factors);
        ratios = new RatioTest(program, tolerance);
    }

    /** Solves until the objective reaches {@code ceiling}, for about so many pivots at most. */
    public End solve(double ceiling, int mostPivots) {
        long last = pivots + mostPivots;
        End end;
        do {
            if (program.rowsChanged > factoredAt || drifted || factors.isStale()) {
                restore(basis());
            }
            computeDuals();
            placeColumns();
            pivots++;
            end = iterate(ceiling, last, false);
        } while (end == End.PAUSED && pivots < last);
        computeDuals();
        for (int row = 0; rayStep != 0 && row < program.rows; row++) {
            duals[row] += rayStep * inverseRow[factors.slotOfRow[row]];
        }
        computeValues();
        return end;
    }

    /** The value of the duals, which is the optimum after an optimal solve. */
    public double objective() {
        return at.objective;
    }

    /** By row. The array is used again by the next solve, and may be longer than the rows. */
    public double[] duals() {
        return duals;
    }

    /** By column. The array is used again by the next solve. */
    public double[] values() {
        return values;
    }

    /** For each column, whether it is in the basis. */
    public boolean[] basicColumns() {
        boolean[] basic = new boolean[program.columns];
        for (int slot = 0; slot < factors.slots; slot++) {
            if (factors.column[slot] >= 0) {
                basic[factors.column[slot]] = true;
            }
        }
        return basic;
    }

    public int slackOf(int row) {
        return program.slack[row];
    }

    /** The pivots so far, with one more for each fresh start. */
    public long pivots() {
        return pivots;
    }

    /** A count of the entries handled so far, which is about proportional to the time. */
    public long effort() {
        return effort;
    }

    public Basis basis() {
        Basis basis = new Basis(factoredRows, factoredAt);
        int count = 0;
        for (int slot = 0; slot < factors.slots; slot++) {
            if (factors.column[slot] >= 0) {
                basis.columns[count] = factors.column[slot];
                basis.weights[count++] = (float) at.weight[slot];
            }
        }
        return basis;
    }

    /** Makes the next solve start from what is left of a basis, with the slacks of newer rows. */
    public void restore(Basis basis) {
        int[] columns = new int[basis.columns.length + program.rows];
        weightOf = weightOf.length < program.columns ? new double[program.column.length] : weightOf;
        int count = 0;
        for (int row = 0; row < program.rows; row++) {
            weightOf[program.slack[row]] = 1;
            if (program.renewed[program.slack[row]] > basis.clock) {
                columns[count++] = program.slack[row];
            }
        }
        for (int place = 0; place < basis.columns.length; place++) {
            int column = basis.columns[place];
            if (program.renewed[column] <= basis.clock) {
                weightOf[column] = basis.weights[place];
                columns[count++] = column;
            }
        }
        elimination.run(columns, count);
        factoredRows = program.rows;
        factoredAt = program.clock;
        drifted = false;
        effort += 12L * factors.nonzeros() + 20L * program.rows;
        if (spare.length < factors.room()) {
            inverseRow = new double[factors.room()];
            entering = new double[factors.room()];
            spare = new double[factors.room()];
            duals = new double[factors.room()];
        }
        at.fit(factors.room(), program.column.length);
        for (int slot = 0; slot < factors.slots; slot++) {
            at.weight[slot] = weightOf[factors.column[slot]];
        }
    }

    private void computeDuals() {
        for (int slot = 0; slot < factors.slots; slot++) {
            spare[slot] = factors.column[slot] < 0 ? 0 : program.cost[factors.column[slot]];
        }
        factors.solveTransposed(spare, 0);
        for (int row = 0; row < program.rows; row++) {
            duals[row] = spare[factors.slotOfRow[row]];
        }
    }

    /** Puts each column outside the basis at the bound that its reduced cost asks for, and solves for the rest. */
    private void placeColumns() {
        factoredAt = program.clock;
        at.fit(factors.room(), program.column.length);
        boolean[] basic = basicColumns();
        double[] x = at.value;
        Arrays.fill(x, 0, factors.slots, 0);
        at.objective = 0;
        for (int column = 0; column < program.columns; column++) {
            if (basic[column] || program.lower[column] == program.upper[column]) {
                at.direction[column] = 0;
            } else {
                Entries entries = program.column[column];
                double reduced = program.cost[column] - entries.dot(0, entries.size, duals);
                boolean high = reduced < (at.direction[column] < 0 ? 4 : -4) * tolerance;
                at.reduced[column] = reduced;
                at.direction[column] = high ? -1 : 1;
            }
            double value = basic[column] ? 0 : restingValue(column);
            if (value != 0) {
                factors.scatter(column, -value, x);
                at.objective += value * program.cost[column];
            }
        }
        for (int row = 0; row < program.rows; row++) {
            x[factors.slotOfRow[row]] += program.rightSide[row];
        }
        factors.solve(x);
        for (int slot = 0; slot < factors.slots; slot++) {
            int column = factors.column[slot];
            at.least[slot] = column < 0 ? 0 : program.lower[column];
            at.most[slot] = column < 0 ? 0 : program.upper[column];
            at.objective += column < 0 ? 0 : x[slot] * program.cost[column];
        }
        effort += program.nonzeros() + 4L * program.columns + 3L * factors.nonzeros();
    }

    private double restingValue(int column) {
        return at.direction[column] < 0 ? program.upper[column] : program.lower[column];
    }

    private void computeValues() {
        values = values.length < program.columns ? new double[program.column.length] : values;
        for (int column = 0; column < program.columns; column++) {
            values[column] = restingValue(column);
        }
        for (int slot = 0; slot < factors.slots; slot++) {
            if (factors.column[slot] >= 0) {
                values[factors.column[slot]] = at.value[slot];
            }
        }
    }

    /**
     * Estimates the optimum with some columns' bounds narrowed, by a few pivots from an optimal solve, and then goes
     * back to that solve. The estimate is at most the ceiling. No row may have been added since, and a column outside the
     * basis must keep its value.
     *
     * @param columns the first {@code count} of them get these bounds
     */
    public double probe(int[] columns, int count, double least, double most, double ceiling, int mostPivots) {
        int kept = factors.updates();
        at.fit(factors.room(), program.column.length);
        for (int column = 0; column < program.columns; column++) {
            // A column added since the solve takes no part.
            at.direction[column] = program.renewed[column] > factoredAt ? 0 : at.direction[column];
        }
        saved.copy(at, factors.slots, program.columns);
        double[] bounds = new double[2 * count];
        Arrays.fill(spare, 0, factors.slots, 0);
        for (int place = 0; place < count; place++) {
            int column = columns[place];
            bounds[2 * place] = program.lower[column];
            bounds[2 * place + 1] = program.upper[column];
            program.setBounds(column, Math.max(least, program.lower[column]), Math.min(most, program.upper[column]));
            if (at.direction[column] > 0 && program.lower[column] == program.upper[column]) {
                at.direction[column] = 0;
            }
        }
        for (int slot = 0; slot < factors.slots; slot++) {
            if (factors.column[slot] >= 0) {
                at.least[slot] = program.lower[factors.column[slot]];
                at.most[slot] = program.upper[factors.column[slot]];
            }
        }
        End end = iterate(ceiling, pivots + Math.min(mostPivots, Factors.MOST_UPDATES - kept), true);
        double estimate = end == End.ABOVE ? ceiling : Math.min(ceiling, at.objective);
        for (int place = 0; place < count; place++) {
            program.setBounds(columns[place], bounds[2 * place], bounds[2 * place + 1]);
        }
        drifted = false;
        factors.rollBack(kept);
        at.copy(saved, factors.slots, program.columns);
        return estimate;
    }

    private End iterate(double ceiling, long lastPivot, boolean probing) {
        rayStep = 0;
        while (at.objective < ceiling) {
            int slot = at.mostInfeasible(factors.slots);
            if (slot < 0) {
                return End.OPTIMAL;
            }
            if (pivots >= lastPivot || drifted || (!probing && factors.isStale())) {
                return End.PAUSED;
            }
            pivots++;
            effort += 2L * factors.nonzeros() + program.nonzeros() / 3 + program.columns + 8L * program.rows;
            if (!pivot(slot, ceiling)) {
                return End.ABOVE;
            }
        }
        return Double.isNaN(at.objective) ? End.PAUSED : End.ABOVE;
    }

    /** Returns false, with {@link #rayStep} set, if no column can mend the slot. */
    private boolean pivot(int slot, double ceiling) {
        double sign = at.value[slot] > at.most[slot] ? 1 : -1;
        double target = sign > 0 ? at.most[slot] : at.least[slot];
        double infeasibility = sign * (at.value[slot] - target);
        Arrays.fill(inverseRow, 0, factors.slots, 0);
        inverseRow[slot] = 1;
        factors.solveTransposed(inverseRow, slot);
        double weight = ratios.price(inverseRow, factors.slotOfRow, sign, at.direction);
        int column = ratios.choose(infeasibility, at.reduced, at.direction);
        if (column < 0) {
            rayStep = sign * (ratios.step + (ceiling - at.objective) / ratios.slope);
            return false;
        }
        Arrays.fill(entering, 0, factors.slots, 0);
        factors.scatter(column, 1, entering);
        factors.solveForUpdate(entering, inverseRow);
        double pivot = entering[slot];
        double error = Math.abs(pivot * sign * at.direction[column] - ratios.pivot);
        drifted = error > 1e-7 * ratios.pivot && factors.updates() > 0;
        if (drifted || pivot == 0) {
            return true;
        }
        at.objective += ratios.step * ratios.slope;
        flip();
        ratios.row.addTo(0, ratios.row.size, -ratios.step, at.reduced);
        double move = (at.value[slot] - target) / pivot;
        at.move(factors.slots, move, entering, inverseRow, weight, pivot);
        int leaving = factors.column[slot];
        at.place(slot, 0, 0, 0, 1);
        at.place(
                factors.update(slot, column, pivot),
                restingValue(column) + move,
                program.lower[column],
                program.upper[column],
                weight / (pivot * pivot));
        at.direction[column] = 0;
        at.direction[leaving] = program.lower[leaving] == program.upper[leaving] ? 0 : -sign;
        at.reduced[leaving] = -sign * ratios.step;
        return true;
    }

    private void flip() {
        if (ratios.flips.size == 0) {
            return;
        }
        Arrays.fill(spare, 0, factors.slots, 0);
        for (int place = 0; place < ratios.flips.size; place++) {
            int column = ratios.flips.index[place];
            double change = at.direction[column] * (program.upper[column] - program.lower[column]);
            at.objective += change * at.reduced[column];
            at.direction[column] = -at.direction[column];
            factors.scatter(column, change, spare);
        }
        factors.solve(spare);
        for (int slot = 0; slot < factors.slots; slot++) {
            at.value[slot] -= spare[slot];
        }
    }
}
