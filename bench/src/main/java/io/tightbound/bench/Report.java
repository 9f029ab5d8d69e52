package io.tightbound.bench;

import io.tightbound.bench.trial.Solver;
import io.tightbound.core.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Scores as tables. A heat is the scores on one instance, with {@code auto}'s first. */
final class Report {
    private Report() {}

    static Table runs(String problem, List<List<Score>> heats, boolean scaling) {
        Table table = Table.of(
                problem,
                "class",
                scaling ? "threads" : "solver",
                "proof",
                "cold",
                "gap at limit",
                "within 1%",
                "memory",
                scaling ? "time against 1 thread" : "auto's lead");
        for (List<Score> heat : heats) {
            String label = Suite.label(heat.get(0).generator());
            for (Score score : heat) {
                boolean proved = score.verdict() == Verdict.PROVED;
                table.add(
                        label,
                        scaling ? score.threads() : name(score),
                        proved ? Figures.time(score.seconds()) : score.verdict().label(),
                        Figures.time(proved ? score.coldSeconds() : null),
                        Figures.percent(proved ? null : score.gap()),
                        Figures.time(score.nearSeconds()),
                        Figures.megabytes(score.peakMegabytes()),
                        score.ratio() == null ? "" : score.ratio().shown());
                label = "";
            }
        }
        return table;
    }

    static Table emptySummary() {
        return Table.of(
                "auto's lead, in geometric mean",
                "problem",
                "paper",
                "scip",
                "cp-sat",
                "best of them",
                "the same, cold",
                "least lead");
    }

    static void summarise(Table summary, String problem, List<List<Score>> heats) {
        List<Ratio> leads = leads(heats, solver -> true);
        summary.add(
                problem,
                mean(leads(heats, Solver.PAPER::equals)),
                mean(leads(heats, Solver.SCIP::equals)),
                mean(leads(heats, Solver.CP_SAT::equals)),
                mean(leads),
                mean(coldLeads(heats)),
                leads.stream()
                        .min(Comparator.comparingDouble(Ratio::value))
                        .map(Ratio::shown)
                        .orElse("-"));
    }

    /** For each instance, the ratio to the quickest of these solvers that has one. */
    private static List<Ratio> leads(List<List<Score>> heats, Predicate<Solver> among) {
        return heats.stream()
                .flatMap(heat -> heat.stream()
                        .filter(score -> among.test(score.solver()))
                        .map(Score::ratio)
                        .filter(Objects::nonNull)
                        .min(Comparator.comparingDouble(Ratio::value))
                        .stream())
                .toList();
    }

    /** The leads of {@code auto}'s first run in a new process, over the others' usual times. */
    private static List<Ratio> coldLeads(List<List<Score>> heats) {
        List<Ratio> cold = new ArrayList<>();
        for (List<Score> heat : heats) {
            Score auto = heat.get(0);
            for (Ratio lead : leads(List.of(heat), solver -> true)) {
                double warming = Objects.requireNonNull(auto.seconds()) / Objects.requireNonNull(auto.coldSeconds());
                cold.add(new Ratio(lead.value() * warming, lead.mayBeHigher(), lead.mayBeLower()));
            }
        }
        return cold;
    }

    private static String mean(List<Ratio> ratios) {
        return ratios.isEmpty() ? "-" : Ratio.geometricMean(ratios).shown();
    }

    private static String name(Score score) {
        return score.method().path("method").asText(score.solver().label());
    }
}
