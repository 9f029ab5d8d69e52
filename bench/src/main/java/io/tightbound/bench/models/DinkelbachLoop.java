package io.tightbound.bench.models;

import io.tightbound.bench.models.RatioModel.Quotient;
import io.tightbound.bench.peer.Budget;
import io.tightbound.bench.peer.CpSat;
import io.tightbound.bench.peer.Libraries;
import io.tightbound.bench.peer.Program;
import io.tightbound.bench.peer.Trace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dinkelbach's method on CP-SAT. With P / Q the best value less the gap, each step minimises the largest Q N − P D and
 * needs it below 0. A step without a solution proves P / Q a bound, so there is none before the last step.
 */
final class DinkelbachLoop {
    /** A step need only go most of the way, as the next one starts from its result. */
    private static final double STEP_GAP = 0.1;

    private record Fraction(double top, double bottom) {
        double value() {
            return top / bottom;
        }
    }

    private final RatioModel model;
    private final Budget budget;
    private final Libraries libraries;
    private final List<Trace.Point> points = new ArrayList<>();
    private @Nullable Fraction best;
    private double seconds;

    DinkelbachLoop(RatioModel model, Budget budget, Libraries libraries) {
        this.model = model;
        this.budget = budget;
        this.libraries = libraries;
    }

    Trace run() {
        while (seconds < budget.timeLimit()) {
            Fraction target = best == null
                    ? null
                    : new Fraction(best.top() - Math.floor(budget.gap() * Math.abs(best.top())), best.bottom());
            Trace step = step(target);
            if (!step.finished()) {
                break;
            }
            if (step.points().isEmpty()) {
                return new Trace(true, seconds, target == null ? Double.POSITIVE_INFINITY : target.value(), points);
            }
        }
        return new Trace(false, seconds, Double.NEGATIVE_INFINITY, points);
    }

    private Trace step(@Nullable Fraction target) {
        Program program = new Program();
        List<Quotient> quotients = model.writeSelection(program, true);
        if (target != null) {
            double size = quotients.stream()
                    .mapToDouble(
                            q -> target.bottom() * q.numeratorSize() + Math.abs(target.top()) * q.denominatorSize())
                    .max()
                    .orElseThrow();
            int excess = program.integer(-size - 1, -1, 1);
            for (Quotient quotient : quotients) {
                program.row()
                        .add(quotient.numerator(), target.bottom())
                        .add(quotient.denominator(), -target.top())
                        .add(excess, -1)
                        .atMost(0);
            }
        }
        Trace step =
                CpSat.solve(program, new Budget(budget.timeLimit() - seconds, STEP_GAP, budget.threads()), libraries);
        step.points().forEach(point -> keepIfBetter(point, quotients));
        seconds += step.seconds();
        return step;
    }

    private void keepIfBetter(Trace.Point point, List<Quotient> quotients) {
        double[] values = point.values();
        Fraction worst = quotients.stream()
                .map(quotient -> new Fraction(values[quotient.numerator()], values[quotient.denominator()]))
                .reduce((one, other) -> below(one, other) ? other : one)
                .orElseThrow();
        if (best == null || below(worst, best)) {
            best = worst;
            points.add(new Trace.Point(seconds + point.seconds(), values));
        }
    }

    private static boolean below(Fraction one, Fraction other) {
        return one.top() * other.bottom() < other.top() * one.bottom();
    }
}
