package io.tightbound.linear;

import io.tightbound.core.Search;
import io.tightbound.core.input.Numbers;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.linear.LinearProgram.Row;
import io.tightbound.linear.LinearProgram.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says why a model is infeasible. It starts from the rows of HiGHS's infeasibility ray, or from all rows, and drops
 * each one that the rest are infeasible without (a deletion filter), for as long as its time allows.
 */
final class Conflict {
    private static final double SECONDS = 2;
    private static final int MOST_NAMED = 12;

    private final Search<LinearProgram, double[]> search;
    private final List<Row> rows;
    private final Model model;
    private final boolean relaxed;
    private final double deadline;

    private Conflict(Search<LinearProgram, double[]> search, boolean relaxed) {
        this.search = search;
        this.rows = search.instance().rows();
        this.model = SolverModel.of(search.instance()).model();
        this.relaxed = relaxed;
        this.deadline = search.secondsSpent() + SECONDS;
    }

    /** A variable or row whose own limits leave it no value. */
    static Optional<String> inLimits(LinearProgram program) {
        for (Variable variable : program.variables()) {
            if (!variable.semiContinuous() && empty(variable.lower(), variable.upper())) {
                return Optional.of(noValue(variable.name(), variable.lower(), variable.upper()));
            }
        }
        return program.rows().stream()
                .filter(row -> empty(row.lower(), row.upper()))
                .findFirst()
                .map(row -> noValue("the row " + row.name(), row.lower(), row.upper()));
    }

    /** The reason for a model that is known to be infeasible, in its relaxation or only with whole values. */
    static String explain(Search<LinearProgram, double[]> search, boolean relaxed) {
        return new Conflict(search, relaxed).explain();
    }

    private String explain() {
        List<Integer> kept = filter();
        String within = relaxed ? "within the variables' bounds" : "with whole values within the variables' bounds";
        if (kept.isEmpty()) {
            return "an integer variable has no whole value within its bounds";
        }
        String names =
                kept.stream().limit(MOST_NAMED).map(i -> rows.get(i).name()).collect(Collectors.joining(", "));
        String more = kept.size() > MOST_NAMED ? " and " + (kept.size() - MOST_NAMED) + " more" : "";
        return kept.size() == 1
                ? "the row " + names + " cannot hold " + within
                : "the rows " + names + more + " cannot all hold " + within;
    }

    private List<Integer> filter() {
        IntStream.range(0, model.columns()).forEach(j -> model.setCost(j, 0));
        List<Integer> kept = new ArrayList<>();
        try (Highs highs = Highs.load(model)) {
            boolean[] dropped = new boolean[rows.size()];
            if (relaxed && infeasible(highs)) {
                highs.infeasibilityRay()
                        .ifPresent(ray -> tryDropping(
                                highs,
                                dropped,
                                IntStream.range(0, rows.size())
                                        .filter(i -> ray[i] == 0)
                                        .toArray()));
            }
            for (int i = 0; i < rows.size(); i++) {
                if (!dropped[i] && search.secondsSpent() < deadline && !search.shouldStop()) {
                    tryDropping(highs, dropped, i);
                }
                if (!dropped[i]) {
                    kept.add(i);
                }
            }
        }
        return kept;
    }

    private void tryDropping(Highs highs, boolean[] dropped, int... candidates) {
        for (int i : candidates) {
            model.setRowBounds(i, -Model.INFINITY, Model.INFINITY);
        }
        boolean needless = infeasible(highs);
        for (int i : candidates) {
            dropped[i] = needless;
            if (!needless) {
                model.setRowBounds(i, rows.get(i).lower(), rows.get(i).upper());
            }
        }
    }

    private boolean infeasible(Highs highs) {
        // Without presolve there is a ray to read, and no second run is needed.
        Solve solve = Solve.within(search)
                .seconds(deadline - search.secondsSpent())
                .option("presolve", "off")
                .trustingInfeasible();
        Outcome outcome = highs.solve(relaxed ? solve.relaxed() : solve);
        return outcome.end() == Outcome.End.INFEASIBLE;
    }

    private static boolean empty(double lower, double upper) {
        return lower > upper || lower == Model.INFINITY || upper == -Model.INFINITY;
    }

    private static String noValue(String name, double lower, double upper) {
        return name + " must be at least " + Numbers.show(lower) + " and at most " + Numbers.show(upper);
    }
}
