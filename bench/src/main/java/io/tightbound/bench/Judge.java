package io.tightbound.bench;

import io.tightbound.bench.trial.Answer;
import io.tightbound.bench.trial.Answer.Ending;
import io.tightbound.bench.trial.Measurement;
import io.tightbound.bench.trial.Solver;
import io.tightbound.bench.trial.Trial;
import io.tightbound.core.Gap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Scores the runs on one instance. Each solver's checked plans test the bounds of all the others. */
final class Judge {
    private static final double NEAR = 0.01;
    /** The share of a value by which floating-point solvers are forgiven. {@code auto} is held to our own rounding. */
    private static final double PEER_TOLERANCE = 1e-5;

    private static final double OWN_TOLERANCE = 1e-7;

    /** A trial, and its measurement unless it failed. */
    record Run(Trial trial, @Nullable Measurement measurement) {}

    private final Run reference;
    private final double best;

    private Judge(List<Run> runs) {
        reference = runs.get(0);
        best = runs.stream()
                .map(Run::measurement)
                .filter(Objects::nonNull)
                .flatMap(measurement -> measurement.answer().plans().stream())
                .mapToDouble(Answer.Plan::cost)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Ratios are against the first run. */
    static List<Score> score(List<Run> runs) {
        return runs.stream().map(new Judge(runs)::score).toList();
    }

    private Score score(Run run) {
        Trial trial = run.trial();
        Measurement measured = run.measurement();
        Answer answer = measured == null ? null : measured.answer();
        return new Score(
                trial.problem(),
                trial.generator(),
                trial.seed(),
                trial.solver(),
                trial.method(),
                trial.budget().threads(),
                verdict(run),
                answer == null ? null : answer.seconds(),
                measured == null ? null : measured.coldSeconds(),
                answer == null ? null : Gap.of(answer.cost(), answer.bound()),
                answer == null ? null : nearSeconds(answer),
                measured == null ? null : measured.peakMegabytes(),
                trial.equals(reference.trial()) ? null : ratio(run));
    }

    private Verdict verdict(Run run) {
        Measurement measured = run.measurement();
        if (measured == null) {
            return Verdict.FAILED;
        }
        Answer answer = measured.answer();
        if (answer.ending() == Ending.INFEASIBLE) {
            return Double.isFinite(best) ? Verdict.WRONG : Verdict.PROVED;
        }
        double tolerance = run.trial().solver() == Solver.AUTO ? OWN_TOLERANCE : PEER_TOLERANCE;
        Double bound = answer.bound();
        if (bound != null && bound > best && Gap.between(best, bound) > tolerance) {
            return Verdict.WRONG;
        }
        if (answer.ending() == Ending.LIMIT) {
            return Verdict.LIMIT;
        }
        Double gap = Gap.of(answer.cost(), bound);
        return gap != null && gap <= run.trial().budget().gap() + tolerance ? Verdict.PROVED : Verdict.UNPROVED;
    }

    private @Nullable Double nearSeconds(Answer answer) {
        return answer.plans().stream()
                .filter(plan -> Gap.between(best, plan.cost()) <= NEAR)
                .map(Answer.Plan::seconds)
                .findFirst()
                .orElse(null);
    }

    private @Nullable Ratio ratio(Run run) {
        Double theirs = countedSeconds(run);
        Double ours = countedSeconds(reference);
        return theirs == null || ours == null
                ? null
                : new Ratio(theirs / ours, verdict(run) == Verdict.LIMIT, verdict(reference) == Verdict.LIMIT);
    }

    /** A run that overshoots its limit counts as the limit. */
    private @Nullable Double countedSeconds(Run run) {
        return switch (verdict(run)) {
            case PROVED -> Objects.requireNonNull(run.measurement()).answer().seconds();
            case LIMIT -> run.trial().budget().timeLimit();
            case UNPROVED, WRONG, FAILED -> null;
        };
    }
}
