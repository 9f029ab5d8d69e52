package io.tightbound.pages;

import io.tightbound.core.Table;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
import java.util.Arrays;
import java.util.List;

/** A plan's tables, each in a box that scrolls. */
final class Tables {
    /** A wider table is allowed fewer rows. */
    private static final int USUAL_COLUMNS = 15;

    private static final int COLUMNS_OF_HALF_A_PAGE = 5;

    private Tables() {}

    static Markup cards(List<Table> tables, int mostRows) {
        if (tables.isEmpty()) {
            return new Markup();
        }
        Markup cards = new Markup().open("div", "id", "tables", "class", "tables");
        for (int at = 0; at < tables.size(); at++) {
            cards.add(card(tables.get(at), "table-" + at, mostRows));
        }
        return cards;
    }

    private static Markup card(Table table, String id, int mostRows) {
        int columns = table.columns().size();
        int allowed = Math.max(1, mostRows * USUAL_COLUMNS / Math.max(columns, USUAL_COLUMNS));
        List<List<Table.Cell>> rows =
                table.rows().subList(0, Math.min(table.rows().size(), allowed));
        Markup card = new Markup()
                .open("section", "class", columns > COLUMNS_OF_HALF_A_PAGE ? "card whole" : "card")
                .open("h2")
                .text(table.title() + " ")
                .leaf("small", Format.count(table.rows().size(), "row"))
                .close();
        if (rows.size() < table.rows().size()) {
            String note = "The first " + Format.count(rows.size(), "row") + ". The plan as a spreadsheet has them all.";
            card.leaf("p", note, "class", "note");
        }
        return rows.isEmpty()
                ? card
                : card.add(Card.scrolling(id, table.title()).add(grid(table.columns(), rows)));
    }

    private static Markup grid(List<String> columns, List<List<Table.Cell>> rows) {
        Markup grid = new Markup().open("table").open("thead").open("tr");
        String[] styles = new String[columns.size()];
        int[] decimals = new int[styles.length];
        // Some headings are users' names, so they are touched only where the first shows a lower-case style.
        boolean lowerCase = !columns.get(0).equals(Format.capitalised(columns.get(0)));
        for (int at = 0; at < styles.length; at++) {
            int column = at;
            styles[at] = rows.stream().anyMatch(row -> row.get(column) instanceof Table.Figure) ? "number" : "";
            decimals[at] = decimals(rows, at);
            String heading = lowerCase ? Format.capitalised(columns.get(at)) : columns.get(at);
            grid.leaf("th", heading, "scope", "col", "class", styles[at]);
        }
        grid.close().close().open("tbody");
        for (List<Table.Cell> row : rows) {
            grid.open("tr");
            for (int at = 0; at < styles.length; at++) {
                if (row.get(at) instanceof Table.Figure figure) {
                    double value = figure.value();
                    String shown = decimals[at] > 0 ? Format.fixed(value, decimals[at]) : Format.amount(value);
                    grid.leaf("td", shown, "class", "number");
                } else {
                    grid.leaf("td", row.get(at).shown(), "class", styles[at].isEmpty() ? "" : "among-numbers");
                }
            }
            grid.close();
        }
        return grid;
    }

    /** The decimals that a column's figures share, or 0 if they are whole or too unlike in size. */
    private static int decimals(List<List<Table.Cell>> rows, int column) {
        double[] sizes = rows.stream()
                .mapToDouble(row -> row.get(column) instanceof Table.Figure figure ? Math.abs(figure.value()) : 0)
                .filter(size -> size > 0)
                .toArray();
        double largest = Arrays.stream(sizes).max().orElse(0);
        if (largest < 1e-3 || largest > 1e9 || Arrays.stream(sizes).anyMatch(size -> size < largest / 1000)) {
            return 0;
        }
        int most = Math.max(2, 5 - (int) Math.floor(Math.log10(largest)));
        int needed = 0;
        for (double size : sizes) {
            while (needed < most && !isWhole(size * Math.pow(10, needed))) {
                needed++;
            }
        }
        return needed;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= 1e-12 * value;
    }
}
