package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Table;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet read as a form: its header, and below it the rows that are not empty, counted from 0. */
public final class Grid {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand|sub)[ -]?)?totals?:?|sum:?");
    private static final int LONGEST_QUOTE = 60;

    private final Workbook book;
    private final Sheet sheet;
    private final Form form;
    private final Header header;
    private final int[] rows;
    private final BitSet used = new BitSet();

    Grid(Workbook book, Sheet sheet, Form form, Header header) {
        this.book = book;
        this.sheet = sheet;
        this.form = form;
        this.header = header;
        this.rows = IntStream.range(header.row() + 1, sheet.rows().size())
                .filter(this::holdsData)
                .toArray();
        header.positions().values().forEach(used::set);
        refuseRepeatedHeaders();
    }

    private boolean holdsData(int row) {
        int width = sheet.width(row);
        for (int column = sheet.width(header.row()); column < width; column++) {
            if (sheet.numeric(row, column)) {
                throw sheet.fault(
                        row,
                        column,
                        "this number has no header above it; give it one, or look in this row for"
                                + " a number that a comma has split");
            }
        }
        int first = 0;
        while (first < width && sheet.blank(row, first)) {
            first++;
        }
        String label = sheet.text(row, first);
        if (row + Header.DEEPEST >= sheet.rows().size() && TOTAL.matcher(label).matches()) {
            throw sheet.fault(row, first, "\"" + label + "\" looks like a row of totals; delete the row, or rename it");
        }
        return width > 0 && !(width == first + 1 && label.startsWith("# "));
    }

    private void refuseRepeatedHeaders() {
        for (int at : header.positions().values()) {
            for (int other = at + 1; other < width(); other++) {
                if (!used.get(other)
                        && Words.key(heading(other)).equals(Words.key(heading(at)))
                        && (Words.loose(heading(other)).equals(Words.loose(heading(at))) || !book.chose(heading(at)))) {
                    throw sheet.fault(
                            header.row(),
                            other,
                            quoted(heading(other)) + " repeats " + quoted(heading(at))
                                    + "; keep one of the two columns");
                }
            }
        }
    }

    public Form form() {
        return form;
    }

    public int size() {
        return rows.length;
    }

    /** Where a column is, or -1. */
    public int position(Column column) {
        return header.positions().getOrDefault(column, -1);
    }

    public String heading(int column) {
        return sheet.text(header.row(), column);
    }

    public boolean blank(int row, int column) {
        return sheet.blank(rows[row], column);
    }

    /** Whether a cell is empty, or has the dash that people put in a matrix for that. */
    boolean holdsNothing(int row, int column) {
        return sheet.cell(rows[row], column) instanceof Table.Text text
                && (text.value().isEmpty() || text.value().equals("-"));
    }

    public String text(int row, int column) {
        return sheet.text(rows[row], column);
    }

    /** The cell's number. Throws {@link InvalidInputException} if it holds none. */
    public JsonNode number(int row, int column) {
        return book.number(sheet, rows[row], column);
    }

    /** Remembers that a value came from a place, given as to {@link #fault}, and returns it. */
    public <N extends JsonNode> N from(int row, int column, N value) {
        return book.from(sheet, row < 0 ? header.row() : rows[row], column, value);
    }

    /** A refusal of a cell, or of a row for a negative column, or of the header for a negative row. */
    public InvalidInputException fault(int row, int column, String reason) {
        return sheet.fault(row < 0 ? header.row() : rows[row], column, reason);
    }

    /** Has the result warn of something in this table that was read, but perhaps not as it was meant. */
    void note(String doubt) {
        book.note(sheet.source() + ": " + doubt);
    }

    /** Takes the headed columns that are none of the form's and hold a number, such as one for each scenario. */
    List<Integer> takeOtherColumns() {
        List<Integer> others = otherColumns();
        others.forEach(used::set);
        return others;
    }

    /** Whether some column is headed by the name of one of these entities. */
    public boolean hasColumnFor(Entities entities) {
        return IntStream.range(0, width()).anyMatch(column -> entities.knows(heading(column)));
    }

    boolean holdsNumber(int column) {
        return IntStream.of(rows).anyMatch(row -> sheet.numeric(row, column));
    }

    int width() {
        return sheet.width(header.row());
    }

    void take(int column) {
        used.set(column);
    }

    /** Refuses a column that looks like a misspelling of one that is missing, and notes any other left unread. */
    void accountForColumns(List<String> notes) {
        List<String> missing = form.columns().stream()
                .filter(column -> position(column) < 0)
                .map(Column::field)
                .toList();
        List<String> unread = new ArrayList<>();
        for (int column : otherColumns()) {
            for (String field : missing) {
                if (Spelling.slip(Words.key(heading(column)), Words.key(field))) {
                    throw sheet.fault(
                            header.row(),
                            column,
                            "unknown header " + quoted(heading(column)) + "; did you mean \"" + Words.spaced(field)
                                    + "\"? Rename it, or give --column " + field + "=HEADER");
                }
            }
            unread.add(quoted(heading(column)));
        }
        if (!unread.isEmpty() && !missing.isEmpty()) {
            notes.add(sheet.source() + ": " + String.join(", ", unread)
                    + " not read; --column FIELD=HEADER reads a column as " + String.join(", ", missing));
        }
    }

    private List<Integer> otherColumns() {
        return IntStream.range(0, width())
                .filter(column -> !used.get(column) && !heading(column).isEmpty())
                .filter(this::holdsNumber)
                .boxed()
                .toList();
    }

    static String quoted(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }
}
