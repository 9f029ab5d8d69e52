package io.tightbound.pages;

import io.tightbound.core.Table;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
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
        List<List<Table.Cell>> rows = table.rows().subList(0, Math.min(table.rows().size(), allowed));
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
        for (int at = 0; at < styles.length; at++) {
            int column = at;
            styles[at] = rows.stream().anyMatch(row -> row.get(column) instanceof Table.Figure) ? "number" : "";
            grid.leaf("th", columns.get(at), "scope", "col", "class", styles[at]);
        }
        grid.close().close().open("tbody");
        for (List<Table.Cell> row : rows) {
            grid.open("tr");
            for (int at = 0; at < styles.length; at++) {
                if (row.get(at) instanceof Table.Figure figure) {
                    grid.leaf("td", Format.number(figure.value(), 7), "class", "number");
                } else {
                    grid.leaf("td", row.get(at).shown(), "class", styles[at].isEmpty() ? "" : "among-numbers");
                }
            }
            grid.close();
        }
        return grid;
    }
}
