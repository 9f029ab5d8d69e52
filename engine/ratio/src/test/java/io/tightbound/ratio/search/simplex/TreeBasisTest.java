package io.tightbound.ratio.search.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TreeBasisTest {
    @Property(tries = 100, seed = "1")
    void invertsItsColumnsAfterAnyPivotsAndRebuilds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Matrix matrix = randomMatrix(random);
        Basis basis = new TreeBasis(matrix, new Effort(() -> false));
        basis.rebuild(new int[0]);
        double[] column = new double[matrix.rows()];
        for (int step = 1; step <= 120; step++) {
            int entering = random.nextInt(matrix.columns() + matrix.rows());
            int at = random.nextInt(matrix.rows());
            basis.row(at, new double[matrix.rows()]);
            basis.solveColumn(entering, column);
            if (basis.position[entering] < 0 && Math.abs(column[at]) > 0.2) {
                basis.replace(at, entering, column);
            }
            if (step % 40 == 0) {
                assertInverts(matrix, basis);
                int[] before = basis.variable.clone();
                basis.rebuild(before);
                assertThat(basis.variable).containsExactlyInAnyOrder(before);
                assertInverts(matrix, basis);
            }
        }
    }

    private static void assertInverts(Matrix matrix, Basis basis) {
        for (int at = 0; at < matrix.rows(); at++) {
            double[] unit = new double[matrix.rows()];
            unit[at] = 1;
            double[] column = new double[matrix.rows()];
            matrix.addColumn(basis.variable[at], 1, column);
            double[] solved = new double[matrix.rows()];
            basis.solve(column, solved);
            assertThat(solved).containsExactly(unit, within(1e-6));

            double[] row = new double[matrix.rows()];
            basis.row(at, row);
            double[] priced = new double[matrix.columns()];
            matrix.combineRows(row, priced);
            Arrays.setAll(solved, i -> {
                int j = basis.variable[i];
                return j < matrix.columns() ? priced[j] : -row[j - matrix.columns()];
            });
            assertThat(solved).containsExactly(unit, within(1e-6));
        }
    }

    /** A full assignment, and a last column that is in no line. */
    private static Matrix randomMatrix(SplittableRandom random) {
        int size = 1 + random.nextInt(5);
        double[][] dense = new double[1 + random.nextInt(4)][];
        Arrays.setAll(dense, row -> random.doubles(size * size + 1L, -1, 1).toArray());
        int[] rowLine = new int[size * size];
        int[] columnLine = new int[size * size];
        Arrays.setAll(rowLine, j -> dense.length + j / size);
        Arrays.setAll(columnLine, j -> dense.length + size + j % size);
        return new Matrix(dense.length + 2 * size, size * size + 1, dense, rowLine, columnLine);
    }
}
