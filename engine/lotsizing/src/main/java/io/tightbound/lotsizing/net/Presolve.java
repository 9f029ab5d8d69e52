package io.tightbound.lotsizing.net;

import static io.tightbound.core.input.Numbers.show;

import io.tightbound.core.Search;
import io.tightbound.lotsizing.data.Changeovers;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import io.tightbound.lotsizing.data.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What counting alone shows: a first bound, and the shortages of time or positions that leave no feasible plan. Every
 * item with net demand needs one changeover and one minimum batch.
 */
public final class Presolve {

    private static final String NO_ORDER_FITS =
            "no order of lots meets the demand once changeover times, minimum batches"
                    + " and positions are counted; add capacity, overtime or positions, or lower the minimum batches";

    private static final double MARGIN = 1 + 1e-9;

    private final Line line;
    private final NetProblem problem;
    private final double[] quickestChangeover;

    private Presolve(Line line) {
        this.line = line;
        problem = NetProblem.unscaled(line);
        quickestChangeover = leastInto(line.changeoverTime());
    }

    /** Offers the bound, or proves infeasibility with its reason. */
    public static void run(Search<Line, Plan> search) {
        Presolve presolve = new Presolve(search.instance());
        if (!presolve.problem.hasDemand()) {
            search.offer(new Plan(List.of()));
            search.proveOptimal();
            return;
        }
        presolve.shortage().ifPresentOrElse(search::proveInfeasible, () -> search.offerBound(presolve.bound()));
    }

    /** The reason to give once a search has shown that there is no plan. */
    public static String explainInfeasibility(Line line) {
        return new Presolve(line).shortage().orElse(NO_ORDER_FITS);
    }

    private double[] leastInto(Changeovers changeovers) {
        return IntStream.range(0, problem.items())
                .mapToDouble(to -> IntStream.rangeClosed(0, problem.items())
                        .filter(from -> from != to)
                        .mapToDouble(from -> changeovers.of(from, to))
                        .min()
                        .orElseThrow())
                .toArray();
    }

    private double bound() {
        double[] cheapestChangeover = leastInto(line.changeoverCost());
        double bound = problem.constantCost();
        for (int j = 0; j < problem.items(); j++) {
            double demand = problem.totalDemand(j);
            if (demand > 0) {
                double surplus = Math.max(0, problem.minBatch(j) - demand);
                bound += cheapestChangeover[j]
                        + (demand + surplus) * problem.productionCost(j)
                        + surplus * problem.holdingCost(j);
            }
        }
        return bound;
    }

    private Optional<String> shortage() {
        double hours = 0;
        long positions = 0;
        double longestPair = 0;
        for (int t = 0; t < problem.periods(); t++) {
            Period period = line.periods().get(t);
            hours += period.timeLimit();
            positions += period.positions();
            longestPair = Math.max(longestPair, period.timeLimit() + nextTimeLimit(t));
            int[] due = dueBy(t);
            if (due.length > positions) {
                return Optional.of("by " + period.name() + " demand needs a lot of each of " + due.length
                        + " items; there are positions for " + positions);
            }
            Optional<String> reason = shortOfTime(t, due, hours);
            reason = reason.isPresent() ? reason : batchTooLong(t, due, longestPair);
            if (reason.isPresent()) {
                return reason;
            }
        }
        return Optional.empty();
    }

    private double nextTimeLimit(int t) {
        return t + 1 < problem.periods() ? line.periods().get(t + 1).timeLimit() : 0;
    }

    private int[] dueBy(int t) {
        return IntStream.range(0, problem.items())
                .filter(j -> problem.cumulativeDemand(j, t) > 0)
                .toArray();
    }

    private Optional<String> shortOfTime(int t, int[] due, double hours) {
        double production = 0;
        double topUp = 0;
        double largestTopUp = 0;
        for (int j : due) {
            double demand = problem.cumulativeDemand(j, t);
            double beyondDemand = Math.max(0, problem.minBatch(j) - demand) * problem.processingTime(j);
            production += demand * problem.processingTime(j);
            topUp += beyondDemand;
            largestTopUp = Math.max(largestTopUp, beyondDemand);
        }
        // One batch may be finished in the next period.
        topUp -= Math.min(largestTopUp, nextTimeLimit(t));
        double changeovers =
                Arrays.stream(due).mapToDouble(j -> quickestChangeover[j]).sum();
        String opening = "by " + line.periods().get(t).name() + " demand needs ";
        String closing = "; there are " + show(hours);
        if (production > hours * MARGIN) {
            return Optional.of(opening + show(production) + " hours" + closing);
        }
        if (production + changeovers > hours * MARGIN) {
            return Optional.of(opening + show(production) + " hours and changeovers at least " + show(changeovers)
                    + " more" + closing);
        }
        if (production + changeovers + topUp > hours * MARGIN) {
            return Optional.of(opening + "at least " + show(production + changeovers + topUp)
                    + " hours with changeovers and minimum batches" + closing);
        }
        return Optional.empty();
    }

    private Optional<String> batchTooLong(int t, int[] due, double longestPair) {
        for (int j : due) {
            Item item = line.items().get(j);
            double hours = quickestChangeover[j] + item.minBatch() * item.processingTime();
            if (hours > longestPair * MARGIN) {
                return Optional.of(
                        item.name() + " is due in " + line.periods().get(t).name()
                                + ", and its changeover and minimum batch need " + show(hours)
                                + " hours; a batch may span two periods, which have at most " + show(longestPair));
            }
        }
        return Optional.empty();
    }
}
