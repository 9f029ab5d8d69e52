package io.tightbound.core.tables;

import io.tightbound.core.Table.Cell;
import io.tightbound.core.Table.Figure;
import io.tightbound.core.Table.Text;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Numbers;
import java.util.List;

/**
 * A sheet or CSV file as it was saved, with its text trimmed. A row's place in the list is its place in the file.
 *
 * @param source for messages: the file, and the sheet if it has several
 * @param name the sheet's name, or the file's without its extension
 * @param commaSeparated whether 1.234 is, for lack of other signs, a little over one
 */
public record Sheet(String source, String name, List<Cell[]> rows, boolean commaSeparated) {
    /** An empty cell. */
    public static final Text BLANK = new Text("");

    public Cell cell(int row, int column) {
        Cell[] cells = rows.get(row);
        return column >= 0 && column < cells.length ? cells[column] : BLANK;
    }

    /** A cell as text; a number gives all its digits. */
    public String text(int row, int column) {
        Cell cell = cell(row, column);
        return cell instanceof Figure figure ? Numbers.exact(figure.value()) : cell.shown();
    }

    boolean blank(int row, int column) {
        return cell(row, column) instanceof Text text && text.value().isEmpty();
    }

    /** One more than the last column that a row fills. */
    int width(int row) {
        int width = rows.get(row).length;
        while (width > 0 && blank(row, width - 1)) {
            width--;
        }
        return width;
    }

    /** Whether a cell holds a number, however it is spelled. */
    boolean numeric(int row, int column) {
        return cell(row, column) instanceof Figure || Numerals.isNumber(text(row, column));
    }

    /** A place as a spreadsheet shows it, such as "items.csv, cell C4"; the whole row for a negative column. */
    public String place(int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return source + (column < 0 ? ", row " : ", cell ") + letters + (row + 1);
    }

    InvalidInputException fault(int row, int column, String reason) {
        return new InvalidInputException(place(row, column), reason);
    }
}
