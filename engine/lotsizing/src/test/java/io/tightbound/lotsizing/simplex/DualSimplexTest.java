package io.tightbound.lotsizing.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;

/** Each answer is checked by duality: feasible values that cost what the duals prove, or duals that prove the ceiling. */
class DualSimplexTest {

    private static final double CEILING = 1e4;

    private Program program = new Program();
    private DualSimplex simplex = new DualSimplex(program, 1e-9);
    private final List<Integer> rows = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();

    @AfterTry
    void startAfresh() {
        program = new Program();
        simplex = new DualSimplex(program, 1e-9);
        rows.clear();
        columns.clear();
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void staysRightWhileTheProgramChanges(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DualSimplex.Basis earlier = simplex.basis();
        for (int round = 0; round < 25; round++) {
            addRow(random);
            for (int count = 0; count < 4; count++) {
                addColumn(random);
            }
            program.setBounds(columns.get(random.nextInt(columns.size())), 0, random.nextInt(3));
            if (round % 7 == 6) {
                simplex.restore(earlier);
            }
            solveAndCheck();
            earlier = round % 7 == 1 ? simplex.basis() : earlier;
            dropSome(random);
        }
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void aProbeFindsTheOptimumAndLeavesNoTrace(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 60; round++) {
            addColumn(random);
            if (round % 6 == 0) {
                addRow(random);
            }
        }
        double before = solveAndCheck();
        boolean[] basic = simplex.basicColumns();
        for (int column : columns) {
            if (basic[column] && before < CEILING) {
                double estimate = simplex.probe(new int[] {column}, 1, 0, 0, CEILING, 100);
                assertThat(simplex.probe(new int[] {column}, 1, 0, 0, CEILING, 100))
                        .isEqualTo(estimate);
                assertThat(simplex.objective()).isEqualTo(before);
                program.setBounds(column, 0, 0);
                assertThat(solveAndCheck()).isCloseTo(estimate, within(1e-6));
                return;
            }
        }
    }

    private void addRow(SplittableRandom random) {
        int least = random.nextInt(-2, 3);
        int row = program.addRow(least, least + random.nextInt(3));
        rows.add(row);
        columns.forEach(column -> program.addEntry(row, column, coefficient(random)));
    }

    private void addColumn(SplittableRandom random) {
        int column = program.addColumn(random.nextInt(-2, 6));
        program.setBounds(column, 0, 1 + random.nextInt(3));
        columns.add(column);
        rows.forEach(row -> program.addEntry(row, column, coefficient(random)));
    }

    private static double coefficient(SplittableRandom random) {
        return random.nextInt(3) == 0 ? random.nextInt(-2, 4) / 2.0 : 0;
    }

    private void dropSome(SplittableRandom random) {
        boolean[] basic = simplex.basicColumns();
        Integer column = columns.get(random.nextInt(columns.size()));
        if (!basic[column]) {
            program.dropColumn(column);
            columns.remove(column);
        }
        Integer row = rows.get(random.nextInt(rows.size()));
        if (basic[simplex.slackOf(row)]) {
            program.dropRow(row);
            rows.remove(row);
        }
        program.sweep();
    }

    private double solveAndCheck() {
        DualSimplex.End end = simplex.solve(CEILING, 10_000);
        double proved = 0;
        for (int row = 0; row < program.rows; row++) {
            proved += program.rightSide[row] * simplex.duals()[row];
        }
        double cost = 0;
        double[] sums = new double[program.rows];
        for (int column = 0; column < program.columns; column++) {
            Entries entries = program.column[column];
            double reduced = program.cost[column] - entries.dot(0, entries.size, simplex.duals());
            proved += reduced * (reduced < 0 ? program.upper[column] : program.lower[column]);
            cost += program.cost[column] * simplex.values()[column];
            entries.addTo(0, entries.size, simplex.values()[column], sums);
        }
        if (end == DualSimplex.End.ABOVE) {
            assertThat(proved).isGreaterThan(CEILING - 1e-3);
            return CEILING;
        }
        assertThat(end).isEqualTo(DualSimplex.End.OPTIMAL);
        assertFeasible(sums);
        assertThat(cost).isCloseTo(proved, within(1e-6)).isCloseTo(simplex.objective(), within(1e-6));
        return simplex.objective();
    }

    private void assertFeasible(double[] sums) {
        for (int row = 0; row < program.rows; row++) {
            assertThat(sums[row]).isCloseTo(program.rightSide[row], within(1e-7));
        }
        for (int column = 0; column < program.columns; column++) {
            assertThat(simplex.values()[column]).isBetween(program.lower[column] - 1e-7, program.upper[column] + 1e-7);
        }
    }
}
