package io.tightbound.lotsizing.thesis;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.core.input.Option;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The two-step heuristic of Koçlar's Appendix L. It sizes the lots with no regard to changeovers, orders each period by
 * a {@link ShortestTour}, takes the tours' time off the capacity, and repeats until the tours fit.
 */
public final class TwoStep implements Method<Line, Plan> {

    private static final Option<Integer> ITERATIONS =
            Option.integer("iterations", "the most rounds of lot sizing and sequencing", 10, 1, 10_000);
    private static final int NODES_PER_ROUND = 500;

    /** The quantities by item and period, and the time that each period has left with the overtime paid for. */
    private record LotSizes(double[][] quantity, double[] spareTime) {}

    @Override
    public String name() {
        return "two-step";
    }

    @Override
    public String summary() {
        return "lot sizes first, then a tour for each period, repeated; gives no bound";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ITERATIONS);
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.HEURISTIC);
    }

    @Override
    public void run(Stage stage, Search<Line, Plan> search) {
        NetProblem problem = NetProblem.of(search.instance());
        double[] setupTime = new double[problem.periods()];
        for (int round = 0; round < search.options().get(ITERATIONS) && !search.shouldStop(); round++) {
            search.statistics().add(Statistics.ITERATIONS, 1);
            Optional<LotSizes> sized = sizeLots(search, problem, setupTime);
            if (sized.isEmpty()) {
                break;
            }
            LotSizes sizes = sized.get();
            Sequence sequence = order(search, problem, sizes.quantity());
            // Time that does not fit becomes overtime; the evaluator refuses the plan if that passes the limit.
            search.offer(sequence.toPlan(sizes.quantity()));
            Arrays.setAll(setupTime, sequence::changeoverTime);
            if (IntStream.range(0, setupTime.length).allMatch(t -> setupTime[t] <= sizes.spareTime()[t] + 1e-7)) {
                break;
            }
        }
        if (search.best().isEmpty()) {
            search.warn("no round gave tours that fit the capacity, which says nothing of the instance; use auto");
        }
    }

    private static Optional<LotSizes> sizeLots(Search<Line, Plan> search, NetProblem problem, double[] setupTime) {
        Model model = Model.minimising();
        int[][] make = new int[problem.items()][];
        int[][] setup = new int[problem.periods()][problem.items()];
        Arrays.setAll(make, j -> addItem(problem, model, j, setup));
        int[] overtime = new int[problem.periods()];
        for (int t = 0; t < problem.periods(); t++) {
            overtime[t] = model.continuous(0, problem.maxOvertime(t), problem.overtimeCost(t), "overtime", t);
            Model.Row time = model.row("capacity", t).add(overtime[t], -1);
            for (int j = 0; j < problem.items(); j++) {
                time.add(make[j][t], problem.processingTime(j));
            }
            time.atMost(problem.capacity(t) - setupTime[t]);
            model.row("positions", t).addAll(setup[t], 1).atMost(problem.positions(t));
        }
        Outcome found =
                Highs.solve(model, Solve.within(search).nodes(NODES_PER_ROUND).seconds(search.secondsLeft() / 2));
        Outcome clean =
                found.hasSolution() ? Highs.solve(model, Solve.within(search).fixingIntegers(found.values())) : found;
        if (!clean.hasSolution()) {
            return Optional.empty();
        }
        double[][] quantity = new double[problem.items()][problem.periods()];
        double[] spareTime = new double[problem.periods()];
        for (int t = 0; t < problem.periods(); t++) {
            spareTime[t] = problem.capacity(t) + clean.values()[overtime[t]];
            for (int j = 0; j < problem.items(); j++) {
                quantity[j][t] = clean.values()[make[j][t]];
                spareTime[t] -= quantity[j][t] * problem.processingTime(j);
            }
        }
        return Optional.of(new LotSizes(quantity, spareTime));
    }

    /** An item has at most one lot a period, which holds the whole minimum batch. */
    private static int[] addItem(NetProblem problem, Model model, int j, int[][] setup) {
        int[] make = new int[problem.periods()];
        int previous = model.continuous(0, 0, 0, "initialStock", j);
        for (int t = 0; t < make.length; t++) {
            make[t] = model.continuous(0, Model.INFINITY, problem.productionCost(j), "make", j, t);
            setup[t][j] = model.binary(0, "setup", j, t);
            int stock = model.continuous(0, Model.INFINITY, problem.holdingCost(j), "stock", j, t);
            model.row("balance", j, t)
                    .add(previous, 1)
                    .add(make[t], 1)
                    .add(stock, -1)
                    .equalTo(problem.demand(j, t));
            model.row("needsSetup", j, t)
                    .add(make[t], 1)
                    .add(setup[t][j], -problem.maxQuantity(j, t))
                    .atMost(0);
            model.row("batch", j, t)
                    .add(make[t], 1)
                    .add(setup[t][j], -problem.minBatch(j))
                    .atLeast(0);
            previous = stock;
        }
        return make;
    }

    private static Sequence order(Search<Line, Plan> search, NetProblem problem, double[][] quantity) {
        int[][] lots = new int[problem.periods()][];
        int state = problem.startingState();
        for (int t = 0; t < lots.length; t++) {
            int period = t;
            int[] items = IntStream.range(0, problem.items())
                    .filter(j -> quantity[j][period] > 1e-9)
                    .toArray();
            lots[t] = ShortestTour.through(problem, state, items, Solve.within(search));
            state = items.length == 0 ? state : lots[t][items.length - 1];
        }
        return new Sequence(problem, lots);
    }
}
