package io.tightbound.ratio.search.simplex;

import java.util.Arrays;

/**
 * A simplex basis with its explicit inverse, stored by columns.
 *
 * <p>The column of a row whose slack is basic is a unit vector and is not stored. With m rows of which k are tight,
 * memory and the time of an update are O(k m), so slack rows cost little.
 */
final class BasisInverse extends Basis {
    private static final double NEGLIGIBLE = 1e-14;

    private final Matrix matrix;
    private final Effort effort;
    private final int rows;
    private final double[][] inverse;
    private final int[] tight;
    private int tightCount;
    private final double[] scratch;
    private final double[] solved;

    BasisInverse(Matrix matrix, Effort effort) {
        super(matrix);
        this.matrix = matrix;
        this.effort = effort;
        rows = matrix.rows();
        inverse = new double[rows][];
        tight = new int[rows];
        scratch = new double[rows];
        solved = new double[rows];
        Arrays.fill(position, -1);
        reset();
    }

    private void reset() {
        for (int i = 0; i < rows; i++) {
            position[variable[i]] = -1;
        }
        for (int i = 0; i < rows; i++) {
            variable[i] = matrix.columns() + i;
            position[variable[i]] = i;
        }
        tightCount = 0;
    }

    @Override
    void rebuild(int[] wanted) {
        reset();
        boolean[] stays = new boolean[rows];
        for (int j : wanted) {
            if (j >= matrix.columns()) {
                stays[j - matrix.columns()] = true;
            }
        }
        for (int j : wanted) {
            if (j < matrix.columns() && !effort.isStopped()) {
                solveColumn(j, solved);
                int best = -1;
                double size = SINGULAR;
                for (int i = 0; i < rows; i++) {
                    if (!stays[i] && Math.abs(solved[i]) > size) {
                        best = i;
                        size = Math.abs(solved[i]);
                    }
                }
                if (best >= 0) {
                    replace(best, j, solved);
                    stays[best] = true;
                }
            }
        }
    }

    @Override
    void solveColumn(int column, double[] result) {
        Arrays.fill(scratch, 0);
        matrix.addColumn(column, 1, scratch);
        solve(scratch, result);
    }

    @Override
    void solve(double[] vector, double[] result) {
        for (int at = 0; at < rows; at++) {
            int row = variable[at] - matrix.columns();
            result[at] = row >= 0 ? -vector[row] : 0;
        }
        for (int t = 0; t < tightCount; t++) {
            int row = tight[t];
            if (vector[row] != 0) {
                Matrix.addMultiple(result, vector[row], inverse[row], rows);
                effort.add(rows / 2 + 4);
            }
        }
    }

    @Override
    void row(int at, double[] result) {
        Arrays.fill(result, 0);
        for (int t = 0; t < tightCount; t++) {
            double entry = inverse[tight[t]][at];
            result[tight[t]] = Math.abs(entry) > NEGLIGIBLE ? entry : 0;
        }
        if (variable[at] >= matrix.columns()) {
            result[variable[at] - matrix.columns()] = -1;
        }
    }

    @Override
    double rowWeight(int at) {
        double sum = variable[at] >= matrix.columns() ? 1 : 0;
        for (int t = 0; t < tightCount; t++) {
            double entry = inverse[tight[t]][at];
            sum += entry * entry;
        }
        effort.add(tightCount);
        return sum;
    }

    @Override
    void multipliers(double[] cost, double[] result) {
        for (int at = 0; at < rows; at++) {
            scratch[at] = cost[variable[at]];
        }
        Arrays.fill(result, 0);
        for (int t = 0; t < tightCount; t++) {
            double[] column = inverse[tight[t]];
            double sum = 0;
            for (int at = 0; at < rows; at++) {
                sum += scratch[at] * column[at];
            }
            result[tight[t]] = sum;
        }
        effort.add((long) tightCount * rows);
    }

    @Override
    void replace(int at, int entering, double[] column) {
        int leaving = variable[at];
        if (leaving >= matrix.columns()) {
            int row = leaving - matrix.columns();
            if (inverse[row] == null) {
                inverse[row] = new double[rows];
            }
            Arrays.fill(inverse[row], 0);
            inverse[row][at] = -1;
            tight[tightCount++] = row;
        }
        for (int t = tightCount - 1; t >= 0; t--) {
            double[] stored = inverse[tight[t]];
            if (tight[t] == entering - matrix.columns()) {
                tight[t] = tight[--tightCount];
            } else if (Math.abs(stored[at]) > NEGLIGIBLE) {
                double factor = stored[at] / column[at];
                Matrix.addMultiple(stored, -factor, column, rows);
                stored[at] = factor;
                effort.add(rows / 2 + 4);
            } else {
                stored[at] = 0;
            }
        }
        position[leaving] = -1;
        position[entering] = at;
        variable[at] = entering;
    }
}
