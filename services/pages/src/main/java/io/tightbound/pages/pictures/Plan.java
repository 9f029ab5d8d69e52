package io.tightbound.pages.pictures;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Table;
import java.util.List;

/** What a picture is drawn from: a valid instance, a solution that keeps its rules, and that solution as tables. */
public record Plan(JsonNode instance, JsonNode solution, double objective, List<Table> tables) {

    /** The name of an entity in one of the instance's lists, or its kind and index as in the tables. */
    String name(String list, String kind, int index) {
        String name = instance.path(list).path(index).path("name").asText("");
        return name.isBlank() ? kind + " " + index : name;
    }

    /** A column's figures, with NaN for blanks. */
    double[] figures(String table, String column) {
        return cells(table, column).stream()
                .mapToDouble(cell -> cell instanceof Table.Figure figure ? figure.value() : Double.NaN)
                .toArray();
    }

    List<String> texts(String table, String column) {
        return cells(table, column).stream().map(Table.Cell::shown).toList();
    }

    private List<Table.Cell> cells(String title, String column) {
        for (Table table : tables) {
            for (int at = 0; at < table.columns().size(); at++) {
                if (table.title().equals(title) && table.columns().get(at).equalsIgnoreCase(column)) {
                    int found = at;
                    return table.rows().stream().map(row -> row.get(found)).toList();
                }
            }
        }
        throw new IllegalStateException("the plan has no table " + title + " with a column " + column);
    }
}
