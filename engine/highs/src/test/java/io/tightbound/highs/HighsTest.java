package io.tightbound.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.highs.Outcome.End;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HighsTest {

    /** A knapsack with several rows, with the data kept for enumeration. */
    private record Knapsack(Model model, double[] profit, double[][] weight, double capacity) {
        static Knapsack random(long seed, int items, int rows, double unit) {
            SplittableRandom random = new SplittableRandom(seed);
            Model model = Model.maximising();
            double[] profit =
                    random.ints(items, 50, 100).mapToDouble(p -> p * unit).toArray();
            Arrays.stream(profit).forEach(p -> model.binary(p, "take"));
            double[][] weight = new double[rows][];
            for (int i = 0; i < rows; i++) {
                weight[i] = random.ints(items, 1, 100).asDoubleStream().toArray();
                Model.Row row = model.row("fit", i);
                for (int j = 0; j < items; j++) {
                    row.add(j, weight[i][j]);
                }
                row.atMost(20.0 * items);
            }
            return new Knapsack(model, profit, weight, 20.0 * items);
        }

        double enumerate() {
            return IntStream.range(0, 1 << profit.length)
                    .filter(set -> Arrays.stream(weight).allMatch(row -> sum(row, set) <= capacity))
                    .mapToDouble(set -> sum(profit, set))
                    .max()
                    .orElseThrow();
        }

        private static double sum(double[] row, int set) {
            return IntStream.range(0, row.length)
                    .mapToDouble(j -> row[j] * (set >> j & 1))
                    .sum();
        }
    }

    @Property(tries = 20, seed = "1")
    void agreesWithEnumerationAtAnyScaleOfCosts(@ForAll long seed, @ForAll boolean tiny) {
        double unit = tiny ? 1e-10 : 1;
        Knapsack knapsack = Knapsack.random(seed, 10, 2, unit);
        List<Double> bounds = new ArrayList<>();

        Outcome outcome = Highs.solve(
                knapsack.model(), Solve.unlimited().option("mip_abs_gap", 0.0).onBound(bounds::add));

        double best = knapsack.enumerate();
        assertThat(outcome.objective()).isCloseTo(best, within(1e-4 * unit));
        assertThat(bounds).isNotEmpty().allSatisfy(b -> assertThat(b).isGreaterThan(best - 1e-4 * unit));
    }

    @Test
    void givesDualsInTheModelsOwnSense() {
        Model model = Model.maximising();
        int x = model.continuous(0, Model.INFINITY, 3, "x");
        int y = model.continuous(0, Model.INFINITY, 1, "y");
        model.row("limit").add(x, 1).add(y, 1).add(x, 1).atMost(8);
        model.addOffset(10);

        Outcome outcome = Highs.solve(model, Solve.unlimited());

        assertThat(outcome.objective()).isEqualTo(22);
        assertThat(outcome.duals()).containsExactly(1.5);
        assertThat(outcome.reducedCosts()).containsExactly(0, -0.5);
    }

    @Test
    void followsEveryChangeToTheModel() {
        Model model = Model.minimising();
        int x = model.integer(0, 10, 2, "x");
        int need = model.row("need").add(x, 2).atLeast(3);
        try (Highs highs = Highs.load(model)) {
            assertThat(highs.solve(Solve.unlimited().relaxed()).objective()).isEqualTo(3);
            assertThat(highs.solve(Solve.unlimited()).objective()).isEqualTo(4);
            int y = model.continuous(0, 10, 0.5, "y");
            model.addEntry(need, y, 1);
            model.row("cap").add(y, 1).atMost(1);
            assertThat(highs.solve(Solve.unlimited()).values()).containsExactly(1, 1);
            assertThat(highs.solve(Solve.unlimited().fixingIntegers(new double[] {2.9999, 1}))
                            .values())
                    .containsExactly(3, 0);
            model.setRowBounds(need, 7, Model.INFINITY);
            model.setCost(y, 5);
            assertThat(highs.solve(Solve.unlimited()).values()).containsExactly(4, 0);
            model.addEntry(need, x, 5);
            assertThat(highs.solve(Solve.unlimited()).values()).containsExactly(1, 0);
            model.setBounds(x, 0, 0);
            assertThat(highs.solve(Solve.unlimited()).end()).isEqualTo(End.INFEASIBLE);
        }
    }

    @Test
    void tellsUnboundedFromInfeasible() {
        Model model = Model.minimising();
        model.integer(-Model.INFINITY, 0, 1, "free");
        int y = model.integer(0, 5, 0, "y");
        assertThat(Highs.solve(model, Solve.unlimited()).end()).isEqualTo(End.UNBOUNDED);
        assertThat(Highs.solve(model, Solve.unlimited().relaxed()).end()).isEqualTo(End.UNBOUNDED);

        model.row("odd").add(y, 2).equalTo(3);
        assertThat(Highs.solve(model, Solve.unlimited()).end()).isEqualTo(End.INFEASIBLE);
    }

    @Test
    void solvesAModelWithNoColumns() {
        Model model = Model.minimising();
        model.addOffset(4);
        assertThat(Highs.solve(model, Solve.unlimited()).objective()).isEqualTo(4);
        model.row("impossible").atLeast(1);
        assertThat(Highs.solve(model, Solve.unlimited()).end()).isEqualTo(End.INFEASIBLE);
    }

    @Test
    void neverBoundsPastACutoff() {
        Knapsack knapsack = Knapsack.random(3, 12, 3, 1);
        double best = knapsack.enumerate();

        Outcome outcome = Highs.solve(knapsack.model(), Solve.unlimited().cutoff(best + 5));

        assertThat(outcome.end()).isIn(End.NONE_BETTER, End.OPTIMAL);
        assertThat(outcome.bound()).isGreaterThanOrEqualTo(best + 5);
    }

    @Test
    void stopsWhenToldAndRunsAgainAfterwards() {
        Model model = Knapsack.random(4, 250, 20, 1).model();
        List<double[]> heard = new ArrayList<>();
        try (Highs highs = Highs.load(model)) {
            Outcome stopped =
                    highs.solve(Solve.unlimited().onSolution(heard::add).stopWhen(() -> !heard.isEmpty()));

            assertThat(stopped.end()).isEqualTo(End.STOPPED);
            assertThat(stopped.values()).isEqualTo(heard.get(heard.size() - 1));
            Outcome relaxed = highs.solve(Solve.unlimited().relaxed());
            assertThat(relaxed.optimal()).isTrue();
            assertThat(stopped.bound()).isGreaterThan(0.9 * relaxed.objective());
            assertThat(highs.solve(Solve.unlimited().seconds(0)).hasSolution()).isFalse();
        }
    }

    @Test
    void hasNoFalseBoundWhenTimeRunsOutAtOnce() {
        Model model = Knapsack.random(4, 2000, 30, 1).model();
        double least = Highs.solve(model, Solve.unlimited().relaxed()).objective() * 0.9;
        for (double seconds = 1e-3; seconds < 0.1; seconds *= 3) {
            assertThat(Highs.solve(model, Solve.unlimited().seconds(seconds)).bound())
                    .isGreaterThan(least);
        }
    }

    @Test
    void keepsAStartWholeOrPartial() {
        Model model = Knapsack.random(5, 60, 5, 1).model();
        Outcome first = Highs.solve(model, Solve.unlimited().gap(0.02));
        double[] partial = first.values().clone();
        partial[0] = Double.NaN;

        for (double[] start : List.of(first.values(), partial)) {
            Outcome started = Highs.solve(model, Solve.unlimited().start(start).gap(1));
            assertThat(started.objective()).isGreaterThan(first.objective() - 1e-6);
        }
    }

    @Test
    void givesOnlyTrueBoundsWhileCompletingAPartialStart() {
        Knapsack knapsack = Knapsack.random(8, 18, 4, 1);
        double[] poor = new double[18];
        Arrays.fill(poor, 6, 18, Double.NaN);
        List<Double> bounds = new ArrayList<>();

        Highs.solve(
                knapsack.model(),
                Solve.unlimited().start(poor).option("presolve", "off").onBound(bounds::add));

        double best = knapsack.enumerate();
        assertThat(bounds).isNotEmpty().allSatisfy(b -> assertThat(b).isGreaterThan(best - 1e-4));
    }

    @Test
    void aListenerMaySolveOnAnotherHandle() {
        Model model = Knapsack.random(6, 30, 3, 1).model();
        List<Double> polished = new ArrayList<>();

        Outcome outcome = Highs.solve(
                model,
                Solve.unlimited()
                        .onSolution(values -> polished.add(
                                Highs.solve(model, Solve.unlimited().fixingIntegers(values))
                                        .objective())));

        assertThat(polished.get(polished.size() - 1)).isCloseTo(outcome.objective(), within(1e-5));
    }

    @Test
    void passesOnWhatAListenerThrows() {
        Solve throwing = Solve.unlimited().onSolution(values -> {
            throw new ArithmeticException("from the listener");
        });
        assertThatThrownBy(() -> Highs.solve(Knapsack.random(7, 30, 3, 1).model(), throwing))
                .hasMessage("from the listener");
    }

    @Test
    void refusesAnUnknownOptionAndAnotherThread() {
        try (Highs highs = Highs.load(Knapsack.random(7, 3, 1, 1).model())) {
            assertThatThrownBy(() -> highs.solve(Solve.unlimited().option("no_such", 1)))
                    .hasMessageContaining("no_such");
            assertThatThrownBy(CompletableFuture.supplyAsync(() -> highs.solve(Solve.unlimited()))::join)
                    .hasMessageContaining("another thread");
        }
    }
}
