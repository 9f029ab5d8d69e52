package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Table;
import io.tightbound.core.input.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the parts of a document as the tables that {@link Entities} and {@link Matrix} read. */
public final class Tables {

    /** A value for each pair of indices. */
    public interface Values {
        JsonNode at(int row, int column);
    }

    private Tables() {}

    /** One row an entity, with those of the form's columns that any entity has. */
    public static Table entities(Form form, List<String> labels, JsonNode objects) {
        List<String> fields = form.columns().stream()
                .filter(column -> !column.field().equals("name"))
                .filter(column ->
                        column.required() || objects.valueStream().anyMatch(object -> object.has(column.field())))
                .map(Column::field)
                .toList();
        return wide(
                form.title(),
                "name",
                labels,
                fields.stream().map(Words::spaced).toList(),
                (row, column) -> objects.path(row).path(fields.get(column)));
    }

    /** A wide matrix. */
    public static Table matrix(Form form, List<String> rows, List<String> columns, Values values) {
        return wide(
                Words.spaced(form.title()), Words.spaced(form.columns().get(0).field()), rows, columns, values);
    }

    /** A table with labels down its first column. */
    public static Table wide(String title, String corner, List<String> labels, List<String> headers, Values values) {
        List<String> columns = new ArrayList<>(List.of(corner));
        columns.addAll(headers);
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            int row = i;
            List<Table.Cell> cells = new ArrayList<>(List.of(new Table.Text(labels.get(row))));
            IntStream.range(0, headers.size()).forEach(column -> cells.add(cell(values.at(row, column))));
            rows.add(cells);
        }
        return new Table(title, columns, rows);
    }

    /** A number that a spreadsheet would round is written as text, which keeps its digits. */
    static Table.Cell cell(JsonNode value) {
        if (value.isDouble() || value.isInt()) {
            return new Table.Figure(value.doubleValue());
        }
        if (value.isNumber() && Numbers.decimal(value.doubleValue()).compareTo(value.decimalValue()) == 0) {
            return new Table.Figure(value.doubleValue());
        }
        return new Table.Text(value.isNull() ? "" : value.asText());
    }
}
