package io.tightbound.ratio.thesis;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Search;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import io.tightbound.ratio.thesis.WholeInstance.Form;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The presolve plans of Li 2020, sections 2.2.1 and 3.2.1. Each asks small feasibility problems whether the optimum
 * reaches a critical value. A yes, once its point is checked, lowers the upper bound to that value, and a no raises the
 * lower bound. So every plan is valid on any data, though each is meant for one order of the critical values.
 */
final class Presolver {
    /** One question may take this share of the time that is left. Without an answer the bounds stay. */
    private static final double TIME_SHARE = 0.25;

    /** A critical value, as a quotient with a positive denominator. */
    private record Level(double numerator, double denominator) {
        double value() {
            return numerator / denominator;
        }
    }

    private final WholeInstance instance;
    private final Search<RatioInstance, RatioSolution> search;
    private Bounds bounds;

    Presolver(WholeInstance instance, Bounds bounds, Search<RatioInstance, RatioSolution> search) {
        this.instance = instance;
        this.bounds = bounds;
        this.search = search;
    }

    Bounds bounds() {
        return bounds;
    }

    /** For positive ratios at x = 0: zero, then the least and the largest of them. */
    void planA() {
        reachesBelowZero();
        List<Level> levels = ratiosAtZero();
        if (!levels.isEmpty()
                && bounds.lower() <= levels.get(0).value()
                && bounds.upper() >= levels.get(1).value()
                && !reaches(levels.get(0))) {
            reaches(levels.get(1));
        }
    }

    /** For ratios of both signs at x = 0: the least, then zero, then the largest. */
    void planB() {
        List<Level> levels = ratiosAtZero();
        if (levels.isEmpty()) {
            reachesBelowZero();
        } else if (!reaches(levels.get(0)) && !reachesBelowZero()) {
            reaches(levels.get(1));
        }
    }

    /** For negative ratios at x = 0: the least, then the largest, then zero. */
    void planC() {
        if (ratiosAtZero().stream().noneMatch(this::reaches)) {
            reachesBelowZero();
        }
    }

    /** Halves the bounds until they are at most {@code interval} apart, or a question fails to narrow them. */
    void bisect(double interval) {
        double width = Double.POSITIVE_INFINITY;
        while (bounds.upper() - bounds.lower() > interval && bounds.upper() - bounds.lower() < 0.75 * width) {
            width = bounds.upper() - bounds.lower();
            reaches(new Level(bounds.lower() + width / 2, 1));
        }
    }

    /** Proposition 3.1, then whether every numerator can have the opposite sign to its denominator. */
    void bySigns() {
        bounds = bounds.atLeast(Arrays.stream(bounds.ratioLower()).max().orElseThrow());
        Selection selection = new Selection(instance);
        for (int k = 0; k < instance.ratios(); k++) {
            int turned = selection.model.binary(0, "s", k);
            selection.keepSign(instance.denominators().get(k), 1, turned, "denominator", k);
            selection.keepSign(instance.numerators().get(k), -1, turned, "numerator", k);
        }
        ask(selection, 0);
    }

    /** The least and the largest ratio at x = 0; none for an assignment, or if a denominator is not positive there. */
    private List<Level> ratiosAtZero() {
        List<Level> levels = IntStream.range(0, instance.ratios())
                .mapToObj(k -> new Level(
                        instance.numerators().get(k).constant(),
                        instance.denominators().get(k).constant()))
                .sorted(Comparator.comparingDouble(Level::value))
                .toList();
        return instance.assignmentSize() > 0 || levels.stream().anyMatch(level -> level.denominator() <= 0)
                ? List.of()
                : List.of(levels.get(0), levels.get(levels.size() - 1));
    }

    /** Pre-solve (1): can every numerator be negative? */
    private boolean reachesBelowZero() {
        if (bounds.lower() >= 0 || bounds.upper() <= 0) {
            return bounds.upper() <= 0;
        }
        Selection selection = new Selection(instance);
        for (int k = 0; k < instance.ratios(); k++) {
            Form numerator = instance.numerators().get(k);
            selection.row(numerator, "negative", k).atMost(-1 - numerator.constant());
        }
        return ask(selection, 0);
    }

    /** Pre-solves (2) and (3): can every ratio be at most the level? */
    private boolean reaches(Level level) {
        if (level.value() < bounds.lower() || level.value() >= bounds.upper()) {
            return level.value() >= bounds.upper();
        }
        Selection selection = new Selection(instance);
        for (int k = 0; k < instance.ratios(); k++) {
            Form top = instance.numerators().get(k);
            Form bottom = instance.denominators().get(k);
            Model.Row row = selection.model.row("reach", k);
            for (int j = 0; j < instance.variables(); j++) {
                row.add(j, level.denominator() * top.coefficients()[j] - level.numerator() * bottom.coefficients()[j]);
            }
            row.atMost(level.numerator() * bottom.constant() - level.denominator() * top.constant());
        }
        return ask(selection, level.value());
    }

    private boolean ask(Selection question, double level) {
        // On a few dense rows, HiGHS's presolve takes far longer than the question and ignores the time limit.
        Solve settings =
                Solve.within(search).seconds(TIME_SHARE * search.secondsLeft()).option("presolve", "off");
        Outcome outcome = Highs.solve(question.model, settings.trustingInfeasible());
        search.statistics().add("presolveQuestions", 1);
        if (outcome.end() == Outcome.End.INFEASIBLE) {
            bounds = bounds.atLeast(level);
        }
        if (!outcome.hasSolution()) {
            return false;
        }
        RatioSolution point = question.solution(outcome.values());
        Evaluation truth = search.evaluate(point);
        if (truth.feasible()) {
            search.offer(point);
            bounds = bounds.atMost(Math.max(level, truth.objective()));
        }
        return truth.feasible();
    }
}
