package io.tightbound.lotsizing.walk;

import io.tightbound.core.Search;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NearestChangeovers;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.QuantityModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds a plan on the walk model from the first period on: a window of periods is whole, the earlier ones are fixed, and
 * the later ones are relaxed. Only the nearest changeovers are tried at first. A window without a solution lifts that
 * restriction, and after that takes in the window before it.
 */
public final class RelaxAndFix {

    private static final int NEAREST = 6;
    private static final int NODES = 100;
    private static final double GAP = 0.01;

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final WalkModel walk;
    private final Model model;
    private final double[] upper;
    private final boolean[] integer;
    private final boolean[] far;
    private double[] values = {};

    private RelaxAndFix(Search<Line, Plan> search, NetProblem problem) {
        this.search = search;
        this.problem = problem;
        walk = new WalkModel(problem);
        model = walk.model();
        upper = IntStream.range(0, model.columns()).mapToDouble(model::upper).toArray();
        integer = new boolean[model.columns()];
        far = new boolean[model.columns()];
        for (int column = 0; column < integer.length; column++) {
            integer[column] = model.isInteger(column);
        }
        int[][] nearest = NearestChangeovers.byCost(problem, NEAREST);
        int[][] quickest = NearestChangeovers.byTime(problem, NEAREST / 2);
        for (int[][] period : walk.walks.change) {
            for (int from = 0; from < problem.items(); from++) {
                int[] columns = period[from];
                Arrays.stream(columns).filter(column -> column >= 0).forEach(column -> far[column] = true);
                IntStream.concat(Arrays.stream(nearest[from]), Arrays.stream(quickest[from]))
                        .filter(to -> columns[to] >= 0)
                        .forEach(to -> far[columns[to]] = false);
            }
        }
    }

    /** Offers the plan, if it finds one within about so many seconds. */
    public static void run(Search<Line, Plan> search, NetProblem problem, double seconds) {
        new RelaxAndFix(search, problem).sweep(search.secondsSpent() + seconds);
    }

    private void sweep(double deadline) {
        int width = Math.max(1, 16 / (problem.positions(0) + 1) / (problem.items() > 8 ? 2 : 1));
        boolean restricted = problem.items() > NEAREST + 1;
        int first = 0;
        int end = Math.min(width, problem.periods());
        while (first < problem.periods()) {
            double left = deadline - search.secondsSpent();
            Outcome outcome = solve(first, end, restricted, left, left * (end - first) / (problem.periods() - first));
            if (outcome.hasSolution()) {
                values = outcome.values();
                first = end;
                end = Math.min(end + width, problem.periods());
            } else if (search.shouldStop() || search.secondsSpent() >= deadline || (first == 0 && !restricted)) {
                return;
            } else {
                first = restricted ? first : Math.max(0, first - width);
                restricted = false;
            }
        }
        walk.sequence(values).ifPresent(sequence -> QuantityModel.offer(search, problem, sequence));
    }

    /** A window that has a solution stops when it has had its share of the time. */
    private Outcome solve(int first, int end, boolean restricted, double seconds, double share) {
        for (int t = 0; t < problem.periods(); t++) {
            walk.walks.requireReach(t, t >= first && t < end);
            for (int column : walk.walks.decisions(t)) {
                model.setInteger(column, integer[column] && t < end);
                if (t < first) {
                    model.setBounds(column, Math.rint(values[column]), Math.rint(values[column]));
                } else {
                    model.setBounds(column, 0, restricted && far[column] ? 0 : upper[column]);
                }
            }
        }
        double due = search.secondsSpent() + share;
        boolean[] found = {false};
        return Highs.solve(
                model,
                WalkModel.withoutRestarts(Solve.within(search))
                        .seconds(seconds)
                        .gap(GAP)
                        .nodes(NODES)
                        .trustingInfeasible()
                        .onSolution(solution -> found[0] = true)
                        .stopWhen(() -> found[0] && search.secondsSpent() > due));
    }
}
