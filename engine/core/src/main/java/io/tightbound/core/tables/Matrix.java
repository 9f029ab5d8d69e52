package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

    /** A cell that was left empty for a pair. */
    private record Gap(int i, int j, int row, int column) {}

    private final Grid grid;
    private final boolean wide;
    private final Entities rows;
    private final Entities columns;
    private final List<Map<Integer, JsonNode>> values = new ArrayList<>();
    private final BitSet namedRows = new BitSet();
    private final BitSet namedColumns = new BitSet();
    private @Nullable Gap firstGap;

    private Matrix(Grid grid, boolean wide, Entities rows, Entities columns) {
        this.grid = grid;
        this.wide = wide;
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
        Matrix matrix = new Matrix(grid, false, rows, columns);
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
        Matrix matrix = new Matrix(grid, true, rows, columns);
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

    /**
     * Refuses two tables of the same entities if each names one that the other does not. Where the entities have no
     * table of their own, that is what one name spelt in two ways looks like.
     */
    public void refuseRivalNames(Matrix other) {
        refuseRivalNames(rows, namedRows, other, other.namedRows);
        refuseRivalNames(columns, namedColumns, other, other.namedColumns);
    }

    private void refuseRivalNames(Entities entities, BitSet here, Matrix other, BitSet there) {
        List<String> onlyHere = here.stream()
                .filter(i -> !there.get(i))
                .mapToObj(entities::label)
                .toList();
        List<String> onlyThere = there.stream()
                .filter(i -> !here.get(i))
                .mapToObj(entities::label)
                .toList();
        if (entities.growing() && !onlyHere.isEmpty() && !onlyThere.isEmpty()) {
            throw grid.fault(
                    -1,
                    -1,
                    entities.kind() + " " + Grid.quoted(onlyHere.get(0)) + " is only here, and "
                            + Grid.quoted(Spelling.nearest(onlyHere.get(0), onlyThere)) + " only in the "
                            + other.grid.form().title() + " table; spell them alike, or list each in a table named "
                            + entities.kind() + "s");
        }
    }

    /** One list of numbers for each row entity. */
    public ArrayNode lists(Gaps gaps) {
        return lists(gaps, rows.size(), columns.size(), (i, j) -> value(i, j, gaps));
    }

    /** One list of numbers for each column entity. */
    public ArrayNode columnLists(Gaps gaps) {
        return lists(gaps, columns.size(), rows.size(), (j, i) -> value(i, j, gaps));
    }

    private ArrayNode lists(Gaps gaps, int count, int length, Tables.Values value) {
        Limits.current().requireModelSize((double) count * length, grid.form().title(), "this table");
        if (gaps == Gaps.ZERO) {
            noteUnnamed(rows, namedRows);
            noteUnnamed(columns, namedColumns);
        }
        ArrayNode lists = Json.array();
        for (int i = 0; i < count; i++) {
            ArrayNode list = lists.addArray();
            for (int j = 0; j < length; j++) {
                list.add(value.at(i, j));
            }
        }
        return lists;
    }

    /** A long table may leave out its zeros, but an entity that a wide one leaves out may have been forgotten. */
    private void noteUnnamed(Entities entities, BitSet named) {
        int others = entities.size() - named.cardinality() - 1;
        if (others >= 0 && (wide || entities.growing())) {
            grid.note("it has nothing for " + entities.kind() + " " + Grid.quoted(entities.label(named.nextClearBit(0)))
                    + (others > 0 ? " and " + others + " more" : "") + ", which was read as 0");
        }
    }

    private JsonNode value(int i, int j, Gaps gaps) {
        JsonNode value = row(i).get(j);
        if (value != null) {
            return value;
        }
        if (gaps == Gaps.ZERO || (gaps == Gaps.ZERO_ON_DIAGONAL && rows.label(i).equals(columns.label(j)))) {
            return Json.number(0);
        }
        Gap gap = Objects.requireNonNullElse(firstGap, new Gap(i, j, -1, -1));
        throw grid.fault(
                gap.row(),
                gap.column(),
                "this table has no number for " + pair(gap.i(), gap.j()) + "; give one for every pair");
    }

    private void put(int i, int j, int row, int column) {
        namedRows.set(i);
        namedColumns.set(j);
        if (grid.holdsNothing(row, column)) {
            if (firstGap == null && !rows.label(i).equals(columns.label(j))) {
                firstGap = new Gap(i, j, row, column);
            }
        } else if (values.get(i).put(j, grid.number(row, column)) != null) {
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
            long score = words && (known > 0 || givesWay(grid, side, at, rows, columns)) ? 2 * known + 1 : known;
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

    /** Whether the side chosen so far gives way to a column of words in which no name is known. */
    private static boolean givesWay(Grid grid, int side, int words, Entities rows, Entities columns) {
        if (side < 0 || grid.heading(side).isEmpty()) {
            return true;
        }
        return grid.holdsNumber(side)
                && (columns.knows(grid.heading(side))
                        || rows.knows(grid.heading(side))
                        || (headsNames(grid, words) && !headsNames(grid, side)));
    }

    private static boolean headsNames(Grid grid, int column) {
        String key = Words.key(grid.heading(column));
        return grid.form().columns().subList(0, 2).stream()
                .flatMap(reference -> reference.headers().stream())
                .anyMatch(header -> Words.key(header).equals(key));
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
