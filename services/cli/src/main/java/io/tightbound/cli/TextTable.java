package io.tightbound.cli;

import io.tightbound.core.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Prints a table in aligned columns, with figures to the right. */
public final class TextTable {
    /** A longer cell pushes its own row out of line, not every row. */
    private static final int WIDEST = 48;

    private TextTable() {}

    /** Prints at most {@code mostRows} rows, and says how many more there are. */
    public static void print(Table table, int mostRows, PrintWriter out) {
        List<List<Table.Cell>> rows =
                table.rows().subList(0, Math.min(mostRows, table.rows().size()));
        List<List<String>> lines = new ArrayList<>(List.of(table.columns()));
        rows.forEach(row -> lines.add(row.stream().map(Table.Cell::shown).toList()));
        int[] widths = new int[table.columns().size()];
        boolean[] figures = new boolean[widths.length];
        for (int column = 0; column < widths.length; column++) {
            for (List<String> line : lines) {
                widths[column] = Math.max(
                        widths[column], Math.min(WIDEST, line.get(column).length()));
            }
            for (List<Table.Cell> row : rows) {
                figures[column] |= row.get(column) instanceof Table.Figure;
            }
        }
        if (!table.title().isEmpty()) {
            out.println("  " + Terminal.printable(table.title()) + (rows.isEmpty() ? ": none" : ""));
        }
        if (!rows.isEmpty()) {
            lines.forEach(line -> out.println(align(line, widths, figures)));
        }
        if (rows.size() < table.rows().size()) {
            out.println(
                    "  ... and " + (table.rows().size() - rows.size()) + " more rows; --json or --output has them all");
        }
    }

    private static String align(List<String> cells, int[] widths, boolean[] figures) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = Terminal.printable(cells.get(column));
            String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
            line.append("  ").append(figures[column] ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing();
    }
}
