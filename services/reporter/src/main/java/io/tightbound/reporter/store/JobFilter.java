package io.tightbound.reporter.store;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Which jobs to list, newest first. An empty text leaves its field free.
 *
 * @param text part of the name or the id, in any case
 * @param before where the previous page ended; 0 for the first page
 */
public record JobFilter(
        String status, String problem, String method, String study, String text, long before, int limit) {

    /** A where clause, and the values of its marks. */
    record Condition(String clause, List<Object> parameters) {}

    Condition condition() {
        StringJoiner clause = new StringJoiner(" and ", "where ", "").setEmptyValue("");
        List<Object> parameters = new ArrayList<>();
        List<String> columns = List.of("status", "problem", "method", "study");
        List<String> wanted = List.of(status, problem, method, study);
        for (int i = 0; i < columns.size(); i++) {
            if (!wanted.get(i).isEmpty()) {
                clause.add(columns.get(i) + " = ?");
                parameters.add(wanted.get(i));
            }
        }
        if (!text.isEmpty()) {
            clause.add("strpos(lower(concat(name, chr(10), id)), lower(?)) > 0");
            parameters.add(text);
        }
        if (before > 0) {
            clause.add("position < ?");
            parameters.add(before);
        }
        return new Condition(clause.toString(), parameters);
    }
}
