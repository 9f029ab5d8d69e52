package io.tightbound.lotsizing.thesis;

import io.tightbound.core.input.Limits;
import io.tightbound.highs.Model;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Period;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import io.tightbound.lotsizing.net.SequenceModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Koçlar's models, which assign one item to each position of each period: inventory and lot sizing (I&amp;L, §3.2) and
 * transportation (TP, §3.5). They have (items + 1)² columns for each position.
 */
final class PositionsModel implements SequenceModel {

    private final NetProblem problem;
    private final Model model = Model.minimising();
    private final Setups setups;

    /** By item and position, the columns that add up to the quantity made: X, or every Q and R (3.17). */
    private final int[][][] made;

    PositionsModel(NetProblem problem, Variant variant, Setups.Neighbours neighbours) {
        this.problem = problem;
        setups = new Setups(problem, model, neighbours);
        made = new int[problem.items()][setups.positions][];
        for (int j = 0; j < problem.items(); j++) {
            if (variant.transportation()) {
                shipToDemand(j);
            } else {
                balanceInventory(j);
            }
            for (int n = 0; n < setups.positions; n++) {
                holdMinimumBatch(j, n);
                if (variant.eliminates() && n > setups.first(setups.period(n))) {
                    produceInFirstPositionOfLot(j, n);
                }
            }
        }
        for (int t = 0; t < problem.periods(); t++) {
            fitCapacity(t);
        }
        new Inequalities(problem, model, setups).add(variant);
    }

    static void requireSize(NetProblem problem, Variant variant) {
        double states = problem.items() + 1.0;
        double positions = IntStream.range(0, problem.periods())
                .mapToDouble(problem::positions)
                .sum();
        double forChangeovers = states * states * (14 + (variant.hasInequality(3) ? states : 0));
        double forQuantities = states * (variant.transportation() ? 4.0 * problem.periods() : 8);
        Limits.current()
                .requireModelSize(
                        positions * (forChangeovers + forQuantities), "options.method", "the positions model");
    }

    /** (3.12), or where production takes no time, all that could be of use. */
    private double mostQuantity(int j, int t) {
        double processingTime = problem.processingTime(j);
        double useful = problem.usefulQuantity(j, t);
        double fitting = processingTime > 0 ? problem.line().periods().get(t).timeLimit() / processingTime : useful;
        // A far larger factor would let a setup of 1e-6, which the solver takes for 0, make a whole lot.
        return Math.min(fitting, 1000 * useful);
    }

    /** (3.2) and (3.3). */
    private void balanceInventory(int j) {
        Item item = problem.line().items().get(j);
        int previous = model.continuous(item.initialInventory(), item.initialInventory(), 0, "initialStock", j);
        for (int t = 0; t < problem.periods(); t++) {
            int stock = model.continuous(0, Model.INFINITY, item.holdingCost(), "stock", j, t);
            Model.Row balance = model.row("balance", j, t).add(previous, 1).add(stock, -1);
            for (int n = setups.first(t); n <= setups.last(t); n++) {
                made[j][n] = new int[] {addLinked(j, n, mostQuantity(j, t), item.productionCost(), "make", j, n)};
                balance.addAll(made[j][n], 1);
            }
            balance.equalTo(item.demand()[t]);
            previous = stock;
        }
    }

    /** (3.18) to (3.21). The thesis leaves R free of the setup; here it is linked like X, or it could be made unset. */
    private void shipToDemand(int j) {
        Item item = problem.line().items().get(j);
        int periods = problem.periods();
        Model.Row initial = model.row("initialStock", j);
        Model.Row[] demand = new Model.Row[periods];
        for (int t = 0; t <= periods; t++) {
            int fromStock = model.continuous(0, Model.INFINITY, t * item.holdingCost(), "fromStock", j, t);
            initial.add(fromStock, 1);
            if (t < periods) {
                demand[t] = model.row("demand", j, t).add(fromStock, 1);
            }
        }
        initial.equalTo(item.initialInventory());
        for (int n = 0; n < setups.positions; n++) {
            int now = setups.period(n);
            double most = mostQuantity(j, now);
            made[j][n] = new int[periods - now + 1];
            for (int due = now; due < periods; due++) {
                double cost = problem.unitCost(j, now, due);
                made[j][n][due - now] = addLinked(j, n, Math.min(item.demand()[due], most), cost, "ship", j, n, due);
                demand[due].add(made[j][n][due - now], 1);
            }
            made[j][n][periods - now] = addLinked(j, n, most, problem.unitCost(j, now, periods), "unused", j, n);
        }
        for (int t = 0; t < periods; t++) {
            demand[t].equalTo(item.demand()[t]);
        }
    }

    /** A quantity that needs the position's setup. */
    private int addLinked(int j, int n, double most, double cost, String name, int... index) {
        int column = model.continuous(0, Model.INFINITY, cost, name, index);
        model.row(name + "NeedsSetup", index)
                .add(column, 1)
                .add(setups.setup[n][j], -most)
                .atMost(0);
        return column;
    }

    /** (3.5) and (3.5'). */
    private void holdMinimumBatch(int j, int n) {
        double batch = problem.minBatch(j);
        Model.Row row = model.row("batch", j, n).addAll(made[j][n], 1);
        if (n == setups.last(setups.period(n)) && n + 1 < setups.positions) {
            row.addAll(made[j][n + 1], 1);
        }
        row.add(setups.setup[n][j], -batch).add(setups.setupBefore(n, j), batch).atLeast(0);
    }

    /** EC-2: (4.10) and (4.11). */
    private void produceInFirstPositionOfLot(int j, int n) {
        double most = mostQuantity(j, setups.period(n));
        Model.Row row = setups.addStartups(model.row("firstOfLot", j, n).addAll(made[j][n], 1), n - 1, j, most);
        setups.addChange(setups.addChange(row, n - 1, j, j, most), n, j, j, most)
                .atMost(2 * most);
    }

    /** (3.4) and (3.10). */
    private void fitCapacity(int t) {
        Period period = problem.line().periods().get(t);
        Model.Row time = model.row("capacity", t);
        for (int n = setups.first(t); n <= setups.last(t); n++) {
            for (int j = 0; j < problem.items(); j++) {
                time.addAll(made[j][n], problem.processingTime(j));
                for (int from = 0; from <= setups.zero; from++) {
                    setups.addChange(time, n, from, j, problem.changeoverTime(from, j));
                }
            }
        }
        time.add(model.continuous(0, period.maxOvertime(), period.overtimeCost(), "overtime", t), -1);
        time.atMost(period.capacity());
    }

    @Override
    public NetProblem problem() {
        return problem;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Optional<Sequence> sequence(double[] values) {
        int[][] lots = new int[problem.periods()][];
        Arrays.setAll(
                lots,
                t -> IntStream.rangeClosed(setups.first(t), setups.last(t))
                        .flatMap(n -> IntStream.range(0, setups.zero).filter(j -> values[setups.setup[n][j]] > 0.5))
                        .toArray());
        return Optional.of(new Sequence(problem, lots));
    }

    /** Lays lots out as the eliminations want: the carried one first, the last changeover last, idle positions between. */
    @Override
    public double[] valuesOf(Sequence sequence) {
        double[] values = new double[model.columns()];
        Arrays.fill(values, Double.NaN);
        for (int t = 0; t < problem.periods(); t++) {
            int[] changeovers = sequence.changeovers(t);
            int next = 0;
            int state = sequence.entering(t);
            for (int n = setups.first(t); n <= setups.last(t); n++) {
                boolean carried = n == setups.first(t) && changeovers.length < problem.positions(t);
                if (!carried && next < changeovers.length - (n == setups.last(t) ? 0 : 1)) {
                    state = changeovers[next++];
                }
                for (int i = 0; i <= setups.zero; i++) {
                    values[setups.setup[n][i]] = i == state ? 1 : 0;
                }
            }
        }
        return values;
    }
}
