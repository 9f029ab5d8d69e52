package io.tightbound.core.tables;

import java.util.List;

/**
 * One kind of table. A sheet is recognised as it by its name, or else by its headers.
 *
 * @param titles its own title, then synonyms
 * @param matrix whether it may also be wide, with names along both sides; its first three columns are then the long
 *     form's row, column and value
 */
public record Form(List<String> titles, List<Column> columns, boolean matrix) {

    /** A table of one row an entity. The titles are separated by commas. */
    public static Form table(String titles, Column... columns) {
        return new Form(List.of(titles.split(", ", -1)), List.of(columns), false);
    }

    /** A number for each pair of entities. The titles are separated by commas. */
    public static Form matrix(String titles, Column... columns) {
        return new Form(List.of(titles.split(", ", -1)), List.of(columns), true);
    }

    public String title() {
        return titles.get(0);
    }

    public Column column(String field) {
        return columns.stream()
                .filter(column -> column.field().equals(field))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(title() + " has no column " + field));
    }
}
