package io.tightbound.reporter.study;

import io.tightbound.reporter.Shown;
import io.tightbound.reporter.store.StudyStore;
import io.tightbound.reporter.store.StudyStore.Run;
import io.tightbound.reporter.store.StudyStore.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A study's report as Markdown. Its columns are lined up, so it reads in a terminal too. */
public final class StudyMarkdown {

    private static final int[] FACTORS = {1, 2, 10, 100, 1000};

    private final StringBuilder text = new StringBuilder();

    private StudyMarkdown() {}

    public static String of(StudyReport report) {
        StudyMarkdown markdown = new StudyMarkdown();
        markdown.heading(report.state());
        markdown.summary(report.summary());
        markdown.contradictions(report.contradictions());
        markdown.profile(report.profile());
        return markdown.text.toString();
    }

    private void heading(StudyStore.State study) {
        text.append("# " + plain(Objects.requireNonNullElse(study.name(), study.id())) + "\n\n");
        if (study.description() != null) {
            text.append(plain(study.description()) + "\n\n");
        }
        text.append(plain(study.problem()) + ": " + study.finished() + " of " + study.runs() + " runs finished.\n")
                .append("Seconds are the geometric mean, shifted by 1 s. The other figures are means.\n\n");
    }

    private void summary(List<Summary> summary) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "class",
                "method",
                "proved",
                "solved",
                "seconds",
                "gap",
                "root gap",
                "iterations",
                "deviation",
                "note"));
        for (Summary row : summary) {
            rows.add(List.of(
                    plain(row.instanceClass()),
                    plain(row.method()),
                    row.proved() + "/" + row.runs(),
                    row.withSolution() + "/" + row.runs(),
                    Shown.seconds(row.seconds()),
                    Shown.percent(row.gap()),
                    Shown.percent(row.rootGap()),
                    Shown.rough(row.iterations()),
                    Shown.percent(row.deviation()),
                    row.contradictions() > 0
                            ? "**contradiction**"
                            : row.errors() > 0 ? row.errors() + " not answered" : ""));
        }
        table(rows, 2);
    }

    private void contradictions(List<StudyReport.Contradiction> contradictions) {
        if (contradictions.isEmpty()) {
            return;
        }
        text.append("\n## Contradictions\n\nThese runs on one instance cannot all be right.\n\n");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("class", "job", "method", "status", "seed", "objective", "bound"));
        for (StudyReport.Contradiction contradiction : contradictions) {
            for (Run run : contradiction.runs()) {
                rows.add(List.of(
                        plain(run.instanceClass()),
                        plain(run.id()),
                        plain(run.method()),
                        run.status(),
                        Long.toString(run.seed()),
                        Shown.value(run.objective()),
                        Shown.value(run.bound())));
            }
        }
        table(rows, 4);
    }

    private void profile(PerformanceProfile profile) {
        if (profile.instances() == 0) {
            return;
        }
        text.append("\n## Performance profile\n\nThe share of " + profile.instances()
                + " instances that each method proved within a factor of the fastest proof.\n\n");
        List<String> header = new ArrayList<>(List.of("method"));
        for (int factor : FACTORS) {
            header.add(factor + "x");
        }
        header.add("at all");
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (PerformanceProfile.Curve curve : profile.curves()) {
            List<String> row = new ArrayList<>(List.of(plain(curve.method())));
            for (int factor : FACTORS) {
                row.add(Shown.percent(curve.shareWithin(factor)));
            }
            row.add(Shown.percent(curve.shareWithin(Double.POSITIVE_INFINITY)));
            rows.add(row);
        }
        table(rows, 1);
    }

    /** The first row is the header. The columns after the first {@code labels} are set to the right. */
    private void table(List<List<String>> rows, int labels) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(Math.max(widths[c], 3), row.get(c).length());
            }
        }
        List<String> rule = new ArrayList<>();
        for (int c = 0; c < widths.length; c++) {
            rule.add("-".repeat(widths[c] - 1) + (c < labels ? "-" : ":"));
        }
        line(rows.get(0), widths, labels);
        line(rule, widths, labels);
        rows.subList(1, rows.size()).forEach(row -> line(row, widths, labels));
    }

    private void line(List<String> cells, int[] widths, int labels) {
        for (int c = 0; c < widths.length; c++) {
            String padding = " ".repeat(widths[c] - cells.get(c).length());
            text.append("| " + (c < labels ? cells.get(c) + padding : padding + cells.get(c)) + " ");
        }
        text.append("|\n");
    }

    /** A user's label as text: it can open no markup, end no cell and send nothing to a terminal. */
    private static String plain(String label) {
        return label.replaceAll("\\p{Cc}", " ").replaceAll("[\\\\`*_\\[\\]<>|&~#]", "\\\\$0");
    }
}
