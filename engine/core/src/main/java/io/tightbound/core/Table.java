package io.tightbound.core;

import io.tightbound.core.input.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a plan as people read it: in a terminal, on a page or as a sheet. */
public record Table(String title, List<String> columns, List<List<Cell>> rows) {

    /** A value in a table. Text stays text in every output, whatever it looks like. */
    public sealed interface Cell {
        /** The value as a person reads it. */
        String shown();
    }

    /** A name or a remark; empty for a blank cell. */
    public record Text(String value) implements Cell {
        @Override
        public String shown() {
            return value;
        }
    }

    /** A finite number. */
    public record Figure(double value) implements Cell {
        @Override
        public String shown() {
            return Numbers.show(value);
        }
    }

    /** An empty table to {@link #add} rows to. */
    public static Table of(String title, String... columns) {
        return new Table(title, List.of(columns), new ArrayList<>());
    }

    /** Appends a row. Finite numbers become figures, null and NaN blanks, and anything else text. */
    public void add(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException(values.length + " values for the columns " + columns);
        }
        List<Cell> row = new ArrayList<>(values.length);
        for (Object value : values) {
            if (value instanceof Number number) {
                row.add(Double.isFinite(number.doubleValue()) ? new Figure(number.doubleValue()) : new Text(""));
            } else {
                row.add(new Text(value == null ? "" : value.toString()));
            }
        }
        rows.add(row);
    }
}
