package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A number for each pair of entities, from a table that is wide (names along both sides, either way round) or long (one
 * row a pair).
 */
public final class Matrix {

    /** What a pair without a number means. */
    public enum Gaps {
        ZERO,
        /** Zero from an entity to itself, and a fault elsewhere. */
        ZERO_ON_DIAGONAL,
        REFUSED
    }

    private final Grid grid;
    private final Entities rows;
    private final Entities columns;
    private final List<Map<Integer, JsonNode>> values = new ArrayList<>();

    private Matrix(Grid grid, Entities rows, Entities columns) {
        this.grid = grid;
        this.rows = rows;
        this.columns = columns;
        IntStream.range(0, rows.size()).forEach(row -> values.add(new HashMap<>()));
    }

    /** Reads a form's table, which must be there. */
    public static Matrix read(Workbook book, Form form, Entities rows, Entities columns) {
        if (book.isLong(form)) {
            return fromPairs(book.require(form), form.columns().get(2), rows, columns);
        }
        Sheet sheet = book.sheet(form).orElseThrow(() -> book.missing(form));
        Grid grid = book.open(sheet, form, new Header(headerRow(sheet, rows, columns), Map.of()));
        int side = side(grid, rows, columns);
        List<Integer> headed = IntStream.range(0, grid.width())
                .filter(column -> column != side
                        && !(column < side && grid.heading(column).isEmpty()))
                .filter(column -> grid.holdsNumber(column)
                        || columns.knows(grid.heading(column))
                        || rows.knows(grid.heading(column)))
                .boxed()
                .toList();
        IntStream.range(0, grid.width()).forEach(grid::take);
        boolean turned = known(grid, side, headed, columns, rows) > known(grid, side, headed, rows, columns);
        return fromColumns(grid, side, headed, rows, columns, turned);
    }

    /** Reads a long table, whose form's first two columns name the pair. */
    public static Matrix fromPairs(Grid grid, Column value, Entities rows, Entities columns) {
        int[] rowOf = names(grid, grid.position(grid.form().columns().get(0)), rows);
        int[] columnOf = names(grid, grid.position(grid.form().columns().get(1)), columns);
        Matrix matrix = new Matrix(grid, rows, columns);
        int position = grid.position(value);
        for (int row = 0; row < grid.size(); row++) {
            matrix.put(rowOf[row], columnOf[row], row, position);
        }
        return matrix;
    }

    /** Reads the columns that an entity table has beyond its form's, such as one for each period. */
    public static Matrix fromOtherColumns(Grid grid, Entities rows, Entities columns) {
        List<Integer> headed = columns.growing()
                ? grid.takeOtherColumns()
                : IntStream.range(0, grid.width())
                        .filter(column -> columns.knows(grid.heading(column)))
                        .boxed()
                        .toList();
        headed.forEach(grid::take);
        return fromColumns(grid, -1, headed, rows, columns, false);
    }

    private static Matrix fromColumns(
            Grid grid, int side, List<Integer> headed, Entities rows, Entities columns, boolean turned) {
        int[] down = side < 0 ? IntStream.range(0, grid.size()).toArray() : names(grid, side, turned ? columns : rows);
        int[] across = headed.stream()
                .mapToInt(column -> (turned ? rows : columns).at(grid, -1, column))
                .toArray();
        Matrix matrix = new Matrix(grid, rows, columns);
        for (int row = 0; row < down.length; row++) {
            for (int k = 0; k < across.length; k++) {
                matrix.put(turned ? across[k] : down[row], turned ? down[row] : across[k], row, headed.get(k));
            }
        }
        return matrix;
    }

    /** The table that it was read from. */
    public Grid grid() {
        return grid;
    }

    /** The numbers that a row entity has, by column entity. */
    public Map<Integer, JsonNode> row(int index) {
        return index < values.size() ? values.get(index) : Map.of();
    }

    /** One list of numbers for each row entity. */
    public ArrayNode lists(Gaps gaps) {
        return lists(rows.size(), columns.size(), (i, j) -> value(i, j, gaps));
    }

    /** One list of numbers for each column entity. */
    public ArrayNode columnLists(Gaps gaps) {
        return lists(columns.size(), rows.size(), (j, i) -> value(i, j, gaps));
    }

    private ArrayNode lists(int count, int length, Tables.Values value) {
        Limits.current().requireModelSize((double) count * length, grid.form().title(), "this table");
        ArrayNode lists = Json.array();
        for (int i = 0; i < count; i++) {
            ArrayNode list = lists.addArray();
            for (int j = 0; j < length; j++) {
                list.add(value.at(i, j));
            }
        }
        return lists;
    }

    private JsonNode value(int i, int j, Gaps gaps) {
        JsonNode value = row(i).get(j);
        if (value != null) {
            return value;
        }
        if (gaps == Gaps.ZERO || (gaps == Gaps.ZERO_ON_DIAGONAL && rows.label(i).equals(columns.label(j)))) {
            return Json.number(0);
        }
        throw grid.fault(-1, -1, "this table has no number for " + pair(i, j) + "; give one for every pair");
    }

    private void put(int i, int j, int row, int column) {
        if (!grid.holdsNothing(row, column) && values.get(i).put(j, grid.number(row, column)) != null) {
            throw grid.fault(row, column, "this is a second number for " + pair(i, j) + "; keep one");
        }
    }

    private String pair(int i, int j) {
        return rows.kind() + " " + Grid.quoted(rows.label(i)) + " and " + columns.kind() + " "
                + Grid.quoted(columns.label(j));
    }

    private static int[] names(Grid grid, int column, Entities entities) {
        return IntStream.range(0, grid.size())
                .map(row -> entities.at(grid, row, column))
                .toArray();
    }

    /** The first row that is as wide as any, or is mostly names. Titles above it are neither. */
    private static int headerRow(Sheet sheet, Entities rows, Entities columns) {
        int depth = Math.min(Header.DEEPEST, sheet.rows().size());
        int widest = IntStream.range(0, depth).map(sheet::width).max().orElse(0);
        for (int row = 0; row < depth; row++) {
            int line = row;
            long named = IntStream.range(1, sheet.width(row))
                    .filter(column -> columns.knows(sheet.text(line, column)) || rows.knows(sheet.text(line, column)))
                    .count();
            if (sheet.width(row) == widest || named > widest / 2) {
                return row;
            }
        }
        return 0;
    }

    /** The column of names: the first that has no number and some text, unless another holds more known names. */
    private static int side(Grid grid, Entities rows, Entities columns) {
        int side = -1;
        long best = -1;
        for (int column = 0; column < grid.width(); column++) {
            int at = column;
            boolean ofNumbers = columns.knows(grid.heading(at)) || rows.knows(grid.heading(at));
            if (IntStream.range(0, grid.size()).allMatch(row -> grid.blank(row, at)) || (side >= 0 && ofNumbers)) {
                continue;
            }
            boolean words = !grid.holdsNumber(at);
            long known = IntStream.range(0, side < 0 || words ? grid.size() : 0)
                    .filter(row -> rows.knows(grid.text(row, at)) || columns.knows(grid.text(row, at)))
                    .count();
            long score = words && (side < 0 || known > 0 || grid.heading(side).isEmpty()) ? 2 * known + 1 : known;
            if (score > best) {
                best = score;
                side = column;
            }
        }
        if (side < 0) {
            throw grid.fault(-1, -1, "there are no rows below this header; add them");
        }
        return side;
    }

    /** The share of names along each side that are known, for telling which way round a wide table is. */
    private static double known(Grid grid, int side, List<Integer> headed, Entities down, Entities across) {
        double alongSide = (double) IntStream.range(0, grid.size())
                .filter(row -> down.knows(grid.text(row, side)))
                .count();
        double alongTop = (double) headed.stream()
                .filter(column -> across.knows(grid.heading(column)))
                .count();
        return alongSide / Math.max(1, grid.size()) + alongTop / Math.max(1, headed.size());
    }
}
