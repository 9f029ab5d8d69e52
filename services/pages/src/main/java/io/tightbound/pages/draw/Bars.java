package io.tightbound.pages.draw;

import java.util.ArrayList;
import java.util.List;

/**
 * Named rows of bars, in one or more columns that each have their own scale through zero. Names and figures are HTML,
 * so they wrap, and a screen reader finds a table.
 */
public final class Bars {
    private static final int MOST_ROWS = 40;
    private static final int LONGEST_NAME = 60;

    /** A bar's length and the figure beside it. */
    public record Value(double length, String figure) {
        public static Value of(double length) {
            return new Value(length, Format.number(length));
        }
    }

    private record Row(String name, String tag, String style, List<Value> values) {}

    private final List<String> headings;
    private final List<Row> rows = new ArrayList<>();

    /** The heading of the names, then that of each column of bars. */
    public Bars(String... headings) {
        this.headings = List.of(headings);
    }

    /** Adds a row. Its tag, if not empty, says in a word what its colour means. */
    public void add(String name, String tag, String style, Value... values) {
        rows.add(new Row(name, tag, style, List.of(values)));
    }

    /** The first rows, with a note if there are more. */
    public Markup markup() {
        List<Row> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
        int columns = headings.size() - 1;
        Markup out = new Markup().open("div", "class", "bars", "role", "table", "style", "--columns:" + columns);
        out.open("div", "role", "row", "class", columns == 1 ? "visually-hidden" : "headings");
        headings.forEach(heading -> out.leaf("span", heading, "role", "columnheader"));
        out.close();
        for (Row row : shown) {
            String name = Format.shortened(row.name(), LONGEST_NAME);
            out.open("div", "role", "row", "class", row.style()).open("span", "role", "rowheader");
            out.leaf("bdi", name, "title", name.equals(row.name()) ? "" : row.name());
            if (!row.tag().isEmpty()) {
                out.text(" ").leaf("b", row.tag(), "class", "tag");
            }
            out.close();
            for (int column = 0; column < columns; column++) {
                Value value = row.values().get(column);
                out.add(bar(value.length(), column, shown)).leaf("span", value.figure(), "role", "cell");
            }
            out.close();
        }
        out.close();
        if (shown.size() < rows.size()) {
            out.leaf("p", "The first " + MOST_ROWS + " of " + Format.number(rows.size()) + ".", "class", "note");
        }
        return out;
    }

    private static Markup bar(double length, int column, List<Row> shown) {
        double least = 0;
        double most = 0;
        for (Row row : shown) {
            double other = row.values().get(column).length();
            if (Double.isFinite(other)) {
                least = Math.min(least, other);
                most = Math.max(most, other);
            }
        }
        Canvas canvas = new Canvas();
        double span = most > least ? most - least : 1;
        double zero = -least / span;
        if (length != 0 && Double.isFinite(length)) {
            double end = zero + length / span;
            String style = column == 0 ? "bar" : "bar second";
            canvas.box(new Point(Math.min(zero, end), 0), new Point(Math.max(zero, end), 1), style, "");
        }
        canvas.line(new Point(zero, -0.2), new Point(zero, 1.2), 1, "axis", "");
        return canvas.svg("track", "");
    }
}
