package io.tightbound.ratio.search.simplex;

import java.util.Arrays;

/**
 * The dual simplex method for few rows and many columns: minimise the cost subject to A x = slack, with finite limits
 * on every column and slack.
 *
 * <p>With finite limits any basis is dual feasible, so there is no first phase. The leaving row is chosen by steepest
 * edge, and the ratio test passes breakpoints by flipping their variables, so one pivot can move thousands of them. A
 * pivot takes O(tight rows * (columns + rows)). Nothing here is trusted: see {@code Relaxation}.
 */
public final class DualSimplex {
    /** Why a solve ended. */
    public enum End {
        OPTIMAL,
        INFEASIBLE,
        CUT_OFF,
        GAVE_UP
    }

    private static final double PRIMAL_TOLERANCE = 1e-9;
    private static final double DUAL_TOLERANCE = 1e-12;
    private static final double PIVOT_TOLERANCE = 1e-9;
    private static final int REBUILD_INTERVAL = 200;

    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final double[] value;

    /** After a solve, the dual values of the rows, or the ray that shows them infeasible. */
    public final double[] multiplier;

    private final Matrix matrix;
    private final Effort effort;
    private final Basis basis;
    private final int rows;
    private final int total;
    private final double[] reduced;

    /** 1 at the lower limit, -1 at the upper, 0 if basic or fixed. */
    private final double[] side;

    private final double[] pivotRow;
    private final double[] byRow;
    private final double[] byPosition;
    private final Breakpoints breakpoints;
    private final int[] passed;
    private int flips;
    private int updates;

    public DualSimplex(Matrix matrix, Effort effort) {
        this.matrix = matrix;
        this.effort = effort;
        rows = matrix.rows();
        total = matrix.columns() + rows;
        basis = Basis.of(matrix, effort);
        cost = new double[total];
        lower = new double[total];
        upper = new double[total];
        value = new double[total];
        reduced = new double[total];
        side = new double[total];
        pivotRow = new double[total];
        multiplier = new double[rows];
        byRow = new double[rows];
        byPosition = new double[rows];
        breakpoints = new Breakpoints(total);
        passed = new int[total];
    }

    public int[] basis() {
        return basis.variable.clone();
    }

    public boolean isBasic(int variable) {
        return basis.position[variable] >= 0;
    }

    /** Starts from a basis. Needed before the first solve, and after the matrix or the costs change. */
    public void load(int[] basic) {
        basis.rebuild(basic);
        updates = 0;
        basis.multipliers(cost, byRow);
        price(byRow, reduced);
        for (int j = 0; j < total; j++) {
            reduced[j] = cost[j] - reduced[j];
        }
    }

    private void price(double[] weight, double[] result) {
        effort.add(matrix.combineRows(weight, result));
        for (int i = 0; i < rows; i++) {
            result[matrix.columns() + i] = -weight[i];
        }
    }

    /** Solves with the current limits, or ends early once the {@code watched} variable exceeds {@code cutoff}. */
    public End solve(int watched, double cutoff) {
        place();
        End end = End.GAVE_UP;
        for (int left = 200 + 50 * rows; left > 0 && !effort.isOut(); left--) {
            if (value[watched] > cutoff) {
                end = End.CUT_OFF;
                break;
            }
            int at = leavingPosition();
            if (at < 0) {
                end = End.OPTIMAL;
                break;
            }
            if (!pivot(at)) {
                return End.INFEASIBLE;
            }
            if (++updates >= REBUILD_INTERVAL) {
                load(basis());
                place();
            }
        }
        for (int i = 0; i < rows; i++) {
            multiplier[i] = isBasic(matrix.columns() + i) ? 0 : reduced[matrix.columns() + i];
        }
        return end;
    }

    /** Puts each variable outside the basis at the limit that its reduced cost prefers, and computes the others. */
    private void place() {
        Arrays.fill(byRow, 0);
        for (int j = 0; j < total; j++) {
            if (basis.position[j] >= 0) {
                side[j] = 0;
                continue;
            }
            boolean atUpper = reduced[j] < (side[j] < 0 ? DUAL_TOLERANCE : -DUAL_TOLERANCE);
            value[j] = atUpper ? upper[j] : lower[j];
            side[j] = lower[j] == upper[j] ? 0 : (atUpper ? -1 : 1);
            if (value[j] != 0) {
                matrix.addColumn(j, value[j], byRow);
                effort.add(matrix.dense().length);
            }
        }
        effort.add(3L * total);
        basis.solve(byRow, byPosition);
        for (int at = 0; at < rows; at++) {
            value[basis.variable[at]] = -byPosition[at];
        }
    }

    private int leavingPosition() {
        int best = -1;
        double bestScore = 0;
        for (int at = 0; at < rows; at++) {
            int j = basis.variable[at];
            double excess = value[j] > upper[j] ? value[j] - upper[j] : lower[j] - value[j];
            if (excess > PRIMAL_TOLERANCE * (1 + Math.abs(value[j]))) {
                double score = excess * excess / basis.rowWeight(at);
                if (score > bestScore) {
                    best = at;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** Moves the variable at a position out of the basis. False, with the ray in the multipliers, if none can enter. */
    private boolean pivot(int at) {
        effort.pivots++;
        int leaving = basis.variable[at];
        double direction = value[leaving] > upper[leaving] ? 1 : -1;
        double limit = direction > 0 ? upper[leaving] : lower[leaving];
        basis.row(at, multiplier);
        price(multiplier, pivotRow);
        int entering = ratioTest(direction, Math.abs(value[leaving] - limit));
        if (entering < 0) {
            for (int i = 0; i < rows; i++) {
                multiplier[i] *= direction;
            }
            return false;
        }
        flip();
        double dualStep = reduced[entering] * side[entering] > 0 ? reduced[entering] / pivotRow[entering] : 0;
        Matrix.addMultiple(reduced, -dualStep, pivotRow, total);
        reduced[entering] = 0;
        reduced[leaving] = -dualStep;
        basis.solveColumn(entering, byPosition);
        if (Math.abs(byPosition[at]) < PIVOT_TOLERANCE / 2) {
            // The row and the column disagree about the pivot, so the inverse has drifted.
            updates = REBUILD_INTERVAL;
            return true;
        }
        double step = (value[leaving] - limit) / byPosition[at];
        moveBasics(step);
        value[entering] += step;
        value[leaving] = limit;
        side[entering] = 0;
        side[leaving] = lower[leaving] == upper[leaving] ? 0 : -direction;
        basis.replace(at, entering, byPosition);
        return true;
    }

    /** The entering variable, or -1. Leaves the breakpoints to flip in {@code passed}. */
    private int ratioTest(double direction, double excess) {
        breakpoints.clear();
        int candidates = 0;
        int first = -1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < total; j++) {
            // Signs are hard to predict, so the candidates are listed without a branch.
            passed[candidates] = j;
            candidates += direction * side[j] * pivotRow[j] > PIVOT_TOLERANCE ? 1 : 0;
        }
        for (int i = 0; i < candidates; i++) {
            int j = passed[i];
            // The tolerance breaks ties in favour of large pivots.
            double step = (reduced[j] * side[j] + DUAL_TOLERANCE) / Math.abs(pivotRow[j]);
            breakpoints.add(j, step);
            if (step < nearest) {
                first = j;
                nearest = step;
            }
        }
        effort.add(2L * total + 2L * candidates);
        flips = 0;
        if (first < 0 || excess - Math.abs(pivotRow[first]) * (upper[first] - lower[first]) <= PRIMAL_TOLERANCE) {
            return first;
        }
        effort.add(4L * candidates);
        breakpoints.arrange();
        double left = excess;
        for (; breakpoints.size() > 0; flips++) {
            int j = breakpoints.take();
            left -= Math.abs(pivotRow[j]) * (upper[j] - lower[j]);
            if (left <= PRIMAL_TOLERANCE) {
                boolean unstable = flips > 0 && Math.abs(pivotRow[j]) < 1e-5 * Math.abs(pivotRow[passed[flips - 1]]);
                return unstable ? passed[--flips] : j;
            }
            passed[flips] = j;
        }
        return -1;
    }

    private void flip() {
        if (flips == 0) {
            return;
        }
        Arrays.fill(byRow, 0);
        for (int i = 0; i < flips; i++) {
            int j = passed[i];
            matrix.addColumn(j, side[j] * (upper[j] - lower[j]), byRow);
            value[j] = side[j] > 0 ? upper[j] : lower[j];
            side[j] = -side[j];
        }
        effort.add(flips * (matrix.dense().length + 30L));
        basis.solve(byRow, byPosition);
        moveBasics(1);
    }

    private void moveBasics(double step) {
        for (int at = 0; at < rows; at++) {
            value[basis.variable[at]] -= step * byPosition[at];
        }
    }
}
