package io.tightbound.lotsizing.walk;

import io.tightbound.core.Search;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.Connectivity;
import io.tightbound.lotsizing.net.EulerWalk;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import io.tightbound.lotsizing.net.SequenceModel;
import java.util.Arrays;
import java.util.Optional;

/**
 * The problem with one walk a period in place of positions, which removes their symmetry: see {@link Walks} and {@link
 * Production}. It has about 2 × items² × periods + items × periods² / 2 columns.
 */
public final class WalkModel implements SequenceModel {

    private static final int MOST_CUT_ROUNDS = 25;

    final Walks walks;

    private final NetProblem problem;
    private final FullPeriodCuts fullPeriodCuts;
    private final Model model = Model.minimising();

    public WalkModel(NetProblem problem) {
        this.problem = problem;
        walks = new Walks(problem, model);
        fullPeriodCuts = new FullPeriodCuts(problem, model, walks, new Production(problem, model, walks));
    }

    /** On this model HiGHS's restarts and its own neighbourhood searches cost more than they save. */
    public static Solve withoutRestarts(Solve settings) {
        return settings.option("mip_allow_restart", false)
                .option("mip_heuristic_run_rins", false)
                .option("mip_heuristic_run_rens", false)
                .option("mip_heuristic_run_root_reduced_cost", false);
    }

    /** About how many coefficients the model would have. */
    public static double entries(NetProblem problem) {
        double entries = 0;
        for (int t = 0; t < problem.periods(); t++) {
            entries += (problem.positions(t) == 1 ? 5.0 : 11.0) * problem.items() * (problem.items() + 3);
            int reach = Math.min(t, Production.STARTUP_REACH);
            for (int j = 0; j < problem.items(); j++) {
                entries += problem.demand(j, t) > 0 ? 7.0 * (t + 1) + reach * reach : 0;
            }
        }
        return entries;
    }

    @Override
    public NetProblem problem() {
        return problem;
    }

    @Override
    public Model model() {
        return model;
    }

    /** Adds the connectivity and full-period cuts that the relaxation violates, and offers and returns its bound in the user's units. */
    public double cutRoot(Search<Line, Plan> search) {
        double bound = Double.NEGATIVE_INFINITY;
        try (Highs highs = Highs.load(model)) {
            for (int round = 0; round < MOST_CUT_ROUNDS && !search.shouldStop(); round++) {
                Outcome outcome = highs.solve(Solve.within(search).relaxed().trustingInfeasible());
                if (!outcome.optimal()) {
                    break;
                }
                bound = problem.toUserCost(outcome.objective());
                search.offerBound(bound);
                int rows = model.rows();
                for (int t = 0; t < problem.periods(); t++) {
                    addConnectivityCuts(t, outcome.values());
                }
                fullPeriodCuts.separate(outcome.values());
                if (model.rows() == rows) {
                    break;
                }
            }
        }
        return bound;
    }

    private void addConnectivityCuts(int t, double[] values) {
        int items = problem.items();
        Connectivity graph = new Connectivity(items, 0.01);
        for (int to = 0; to < items; to++) {
            graph.add(items, to, values[walks.start[t][to]] - values[walks.stays[t][to]]);
            for (int from = 0; from <= items; from++) {
                graph.add(from, to, walks.change[t][from][to] < 0 ? 0 : values[walks.change[t][from][to]]);
            }
        }
        for (Connectivity.Cut cut : graph.violated(valuesAt(walks.visited[t], values))) {
            Model.Row row = model.row("connect", t, model.rows()).add(walks.visited[t][cut.item()], -1);
            cut.inside().stream().forEach(to -> {
                row.add(walks.start[t][to], 1).add(walks.stays[t][to], -1);
                for (int from = 0; from <= items; from++) {
                    if (!cut.inside().get(from) && walks.change[t][from][to] >= 0) {
                        row.add(walks.change[t][from][to], 1);
                    }
                }
            });
            row.atLeast(0);
        }
    }

    private static double[] valuesAt(int[] columns, double[] values) {
        return Arrays.stream(columns)
                .mapToDouble(column -> column < 0 ? 0 : values[column])
                .toArray();
    }

    @Override
    public Optional<Sequence> sequence(double[] values) {
        int[][][] counts = new int[problem.periods()][problem.items() + 1][];
        for (int t = 0; t < counts.length; t++) {
            for (int from = 0; from <= problem.items(); from++) {
                counts[t][from] = Arrays.stream(valuesAt(walks.change[t][from], values))
                        .mapToInt(value -> (int) Math.round(value))
                        .toArray();
            }
        }
        return EulerWalk.through(problem, counts);
    }

    @Override
    public double[] valuesOf(Sequence sequence) {
        double[] values = new double[model.columns()];
        Arrays.fill(values, Double.NaN);
        for (int t = 0; t <= problem.periods(); t++) {
            for (int i = 0; i <= problem.items(); i++) {
                values[walks.start[t][i]] = sequence.entering(t) == i ? 1 : 0;
            }
        }
        for (int t = 0; t < problem.periods(); t++) {
            int[][] counts = sequence.changeoverCounts(t);
            for (int to = 0; to < problem.items(); to++) {
                values[walks.visited[t][to]] = sequence.visits(to, t) > 0 ? 1 : 0;
                values[walks.carried[t][to]] = sequence.carries(to, t) ? 1 : 0;
                for (int from = 0; from <= problem.items(); from++) {
                    if (walks.change[t][from][to] >= 0) {
                        values[walks.change[t][from][to]] = counts[from][to];
                    }
                }
            }
        }
        return values;
    }
}
