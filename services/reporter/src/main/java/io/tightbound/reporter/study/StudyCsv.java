package io.tightbound.reporter.study;

import io.tightbound.core.input.Numbers;
import io.tightbound.reporter.store.StudyStore.Summary;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A study's tables as RFC 4180 text, with every digit, and with shares as fractions. */
public final class StudyCsv {

    private static final String LINE_END = "\r\n";

    private StudyCsv() {}

    /** The columns of the view {@code tightbound.study_summary}. */
    public static String summary(StudyReport report) {
        StringBuilder csv = new StringBuilder("class,method,runs,finished,proved,with_solution,errors,seconds,gap,"
                + "root_gap,iterations,nodes,deviation,contradictions" + LINE_END);
        for (Summary row : report.summary()) {
            csv.append(line(
                    row.instanceClass(),
                    row.method(),
                    row.runs(),
                    row.finished(),
                    row.proved(),
                    row.withSolution(),
                    row.errors(),
                    row.seconds(),
                    row.gap(),
                    row.rootGap(),
                    row.iterations(),
                    row.nodes(),
                    row.deviation(),
                    row.contradictions()));
        }
        return csv.toString();
    }

    /** The corners of each method's curve. */
    public static String profile(StudyReport report) {
        StringBuilder csv = new StringBuilder("method,factor,share" + LINE_END);
        for (PerformanceProfile.Curve curve : report.profile().curves()) {
            curve.steps().forEach(step -> csv.append(line(curve.method(), step.factor(), step.share())));
        }
        return csv.toString();
    }

    private static String line(@Nullable Object... cells) {
        StringJoiner line = new StringJoiner(",", "", LINE_END);
        for (Object cell : cells) {
            if (cell instanceof Number number) {
                line.add(Numbers.exact(number.doubleValue()));
            } else {
                line.add(cell == null ? "" : text(cell.toString()));
            }
        }
        return line.toString();
    }

    /** An apostrophe keeps a spreadsheet from taking a label for a formula. */
    private static String text(String label) {
        String inert = label.matches("(?s)\\s*[=+\\-@].*") ? "'" + label : label;
        return inert.matches("(?s).*[\",;\\r\\n\\t].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
