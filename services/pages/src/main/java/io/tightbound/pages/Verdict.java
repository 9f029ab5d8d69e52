package io.tightbound.pages;

import io.tightbound.core.Gap;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
import org.jspecify.annotations.Nullable;

/** The top of a page: the status and the gap in plain words, then the main figures. */
final class Verdict {
    private static final int MOST_WARNINGS = 20;

    private Verdict() {}

    /** @param doubt if not empty, it is said in place of the result's own claim */
    static Markup of(Result result, String doubt) {
        Markup card = start(result.status().label(), doubt.isEmpty() ? sentence(result) : "Do not rely on it.");
        if (!doubt.isEmpty()) {
            card.leaf("p", doubt, "class", "notice bad");
        }
        Result.Fault fault = result.error();
        if (fault != null) {
            card.open("p", "class", "notice bad", "id", "fault");
            if (fault.path() != null && !fault.path().isEmpty()) {
                card.leaf("code", fault.path()).text(": ");
            }
            card.text(String.valueOf(fault.message())).close();
        }
        String reason = result.reason();
        if (reason != null) {
            card.leaf("p", Format.capitalised(reason), "class", "notice", "id", "reason");
        }
        result.warnings().stream()
                .limit(MOST_WARNINGS)
                .forEach(warning -> card.leaf("p", "Warning: " + warning, "class", "notice warn"));
        if (result.warnings().size() > MOST_WARNINGS) {
            String more = Format.count(result.warnings().size() - (long) MOST_WARNINGS, "more warning");
            card.leaf("p", "The result's JSON has " + more + ".", "class", "note");
        }
        if (result.objective() != null || result.bound() != null) {
            card.add(figures(Breakdown.objectiveName(result), result.objective(), result.bound(), result.seconds()));
        }
        return card.add(FigureList.measures(result));
    }

    static Markup of(OpenJob job) {
        Stage stage = job.stage();
        String doing = job.running() ? activity(stage) : "Waiting for a free worker";
        String where = stage == null ? "." : " (" + stage.label() + " stage).";
        String sofar = job.objective() == null
                ? "No plan yet."
                : "It has a checked plan. " + guarantee(job.objective(), job.bound());
        return start(job.running() ? "running" : "queued", doing + where + " " + sofar)
                .add(figures("Best so far", job.objective(), job.bound(), job.seconds()));
    }

    private static String activity(@Nullable Stage stage) {
        return stage == null
                ? "Working"
                : switch (stage) {
                    case PRESOLVE -> "Checking and simplifying the instance";
                    case HEURISTIC -> "Looking for good plans";
                    case MILP -> "Closing the gap";
                };
    }

    private static Markup start(String status, String sentence) {
        return new Markup()
                .open("section", "class", "card", "id", "verdict", "aria-label", "Outcome")
                .open("p", "class", "sentence")
                .leaf("span", status, "class", "status " + status)
                .text(" " + sentence)
                .close();
    }

    private static String sentence(Result result) {
        String guarantee = guarantee(result.objective(), result.bound());
        String kept = result.objective() == null ? "" : " This is the best plan found by then. " + guarantee;
        Double gap = Gap.of(result.objective(), result.bound());
        return switch (result.status()) {
            case OPTIMAL ->
                gap == null || gap == 0
                        ? "This plan keeps every rule, and it is proved that no plan is better."
                        : "This plan keeps every rule, and is within the gap asked for. " + guarantee;
            case FEASIBLE -> "This plan keeps every rule, but is not proved to be the best. " + guarantee;
            case INFEASIBLE -> "It is proved that no plan can keep every rule.";
            case UNBOUNDED -> "There is no best plan: the objective can be improved without end.";
            case UNKNOWN ->
                "The search stopped with no plan, and no proof that there is none. Try more time or another method.";
            case CANCELLED -> kept.isEmpty() ? "The job was cancelled before it found a plan." : "Cancelled." + kept;
            case REJECTED -> "The input was refused. Correct it and send it again.";
            case FAILED -> "The job stopped on a fault in Tightbound." + kept;
        };
    }

    /** A gap of 100% or more says little, so then the bound itself is named. */
    private static String guarantee(@Nullable Double objective, @Nullable Double bound) {
        if (objective == null || bound == null) {
            return "There is no bound to say how much better a plan could be.";
        }
        double gap = Gap.between(objective, bound);
        if (gap == 0) {
            return "No plan is better.";
        }
        return gap < 1
                ? "No plan is more than " + Format.gap(gap) + " better."
                : "No plan is better than " + Format.amount(bound) + ".";
    }

    private static Markup figures(String name, @Nullable Double objective, @Nullable Double bound, double seconds) {
        Double gap = Gap.of(objective, bound);
        return new Markup()
                .open("dl", "class", "headline")
                .add(figure("objective", name, objective == null ? Format.NONE : Format.amount(objective)))
                .add(figure("bound", "Proved bound", bound == null ? Format.NONE : Format.amount(bound)))
                .add(figure("gap", "Gap", gap == null ? Format.NONE : Format.gap(gap)))
                .add(figure("seconds", "Work time", Format.seconds(seconds)));
    }

    private static Markup figure(String id, String name, String value) {
        return new Markup().open("div").leaf("dt", name).leaf("dd", value, "id", id);
    }
}
