package io.tightbound.lotsizing.net;

import io.tightbound.core.Search;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import java.util.Arrays;
import java.util.Optional;

/** The cheapest quantities for a given sequence: a small linear program. Every solver's sequence passes through it. */
public final class QuantityModel {

    /** A sequence found at the deadline is still worth finishing. */
    private static final double GRACE_SECONDS = 0.5;

    private final NetProblem problem;
    private final Sequence sequence;
    private final Model model = Model.minimising();
    private final int[][] make;

    private QuantityModel(NetProblem problem, Sequence sequence) {
        this.problem = problem;
        this.sequence = sequence;
        make = new int[problem.items()][problem.periods()];
        for (int j = 0; j < problem.items(); j++) {
            meetDemand(j);
            holdMinimumBatches(j);
        }
        for (int t = 0; t < problem.periods(); t++) {
            fitCapacity(t);
        }
    }

    /** Offers the sequence with its best quantities, if it has any. Returns whether that is the new best plan. */
    public static boolean offer(Search<Line, Plan> search, NetProblem problem, Sequence sequence) {
        return bestPlan(problem, sequence, search.secondsLeft() + GRACE_SECONDS)
                .map(search::offer)
                .orElse(false);
    }

    private static Optional<Plan> bestPlan(NetProblem problem, Sequence sequence, double seconds) {
        QuantityModel quantities = new QuantityModel(problem, sequence);
        Solve settings = Solve.unlimited()
                .seconds(seconds)
                .option("presolve", "off")
                .option("primal_feasibility_tolerance", 1e-9);
        Outcome outcome = Highs.solve(quantities.model, settings);
        if (!outcome.optimal()) {
            return Optional.empty();
        }
        return Optional.of(sequence.toPlan(Arrays.stream(quantities.make)
                .map(columns -> Arrays.stream(columns)
                        .mapToDouble(column -> outcome.values()[column])
                        .toArray())
                .toArray(double[][]::new)));
    }

    private void meetDemand(int j) {
        int previousStock = -1;
        for (int t = 0; t < problem.periods(); t++) {
            double most = sequence.canMake(j, t) ? Model.INFINITY : 0;
            make[j][t] = model.continuous(0, most, problem.productionCost(j), "make", j, t);
            int stock = model.continuous(0, Model.INFINITY, problem.holdingCost(j), "stock", j, t);
            Model.Row balance = model.row("balance", j, t).add(make[j][t], 1).add(stock, -1);
            if (t > 0) {
                balance.add(previousStock, 1);
            }
            balance.equalTo(problem.demand(j, t));
            previousStock = stock;
        }
    }

    private void holdMinimumBatches(int j) {
        int owedIn = -1;
        for (int t = 0; t < problem.periods(); t++) {
            int owedOut = sequence.splits(j, t) ? model.continuous(0, problem.minBatch(j), 0, "owed", j, t) : -1;
            Model.Row batches = model.row("batches", j, t).add(make[j][t], 1);
            if (owedIn >= 0) {
                batches.add(owedIn, -1);
            }
            if (owedOut >= 0) {
                batches.add(owedOut, 1);
            }
            batches.atLeast(problem.minBatch(j) * sequence.visits(j, t));
            owedIn = owedOut;
        }
    }

    private void fitCapacity(int t) {
        Model.Row time = model.row("capacity", t);
        for (int j = 0; j < problem.items(); j++) {
            time.add(make[j][t], problem.processingTime(j));
        }
        time.add(model.continuous(0, problem.maxOvertime(t), problem.overtimeCost(t), "overtime", t), -1);
        time.atMost(problem.capacity(t) - sequence.changeoverTime(t));
    }
}
