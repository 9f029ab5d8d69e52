package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Result;
import io.tightbound.core.Table;
import io.tightbound.core.input.Numbers;
import io.tightbound.core.tables.Words;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** A result as a person reads it in a terminal. */
final class ResultText {
    private static final int MOST_ROWS = 200;

    private ResultText() {}

    static void print(Result result, List<Table> plan, PrintWriter out) {
        StringBuilder heading = new StringBuilder(Objects.requireNonNullElse(result.name(), result.id()));
        heading.append(": ").append(result.status().label());
        if (result.problem() != null && result.method() != null) {
            heading.append(
                    " (" + result.problem() + ", " + result.method() + ", " + Terminal.seconds(result.seconds()) + ")");
        }
        out.println(Terminal.printable(heading.toString()));
        line(ProgressLine.standing(result.objective(), result.bound()), out);
        figures(result.breakdown(), out);
        figures(result.measures(), out);
        line(Objects.requireNonNullElse(result.reason(), ""), out);
        Result.Fault error = result.error();
        if (error != null) {
            line(error.path().isEmpty() ? error.message() : error.path() + ": " + error.message(), out);
        }
        result.warnings().forEach(warning -> line("warning: " + warning, out));
        for (Table table : plan) {
            out.println();
            TextTable.print(table, MOST_ROWS, out);
        }
        out.println();
    }

    /** Prints an object's plain members on one line. */
    static void figures(JsonNode figures, PrintWriter out) {
        StringJoiner parts = new StringJoiner(", ");
        figures.properties().forEach(entry -> {
            JsonNode value = entry.getValue();
            if (value.isValueNode() && !value.isNull()) {
                parts.add(Words.spaced(entry.getKey()) + " "
                        + (value.isNumber() ? Numbers.show(value.doubleValue()) : value.asText()));
            }
        });
        line(parts.toString(), out);
    }

    private static void line(String text, PrintWriter out) {
        if (!text.isEmpty()) {
            out.println("  " + Terminal.printable(text));
        }
    }
}
