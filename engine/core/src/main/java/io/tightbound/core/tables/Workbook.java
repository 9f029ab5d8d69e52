package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A user's sheets, each recognised as one of a layout's forms. */
public final class Workbook {
    private static final int MOST_NOTES = 10;

    private record Recognised(Sheet sheet, Recognition as) {}

    private final List<Sheet> sheets;
    private final List<Form> forms;
    private final TableSettings settings;
    private final NumberReader numbers;
    private final Map<Form, List<Recognised>> recognised = new HashMap<>();
    private final List<Sheet> strangers = new ArrayList<>();
    private final List<Grid> opened = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable IdentityHashMap<JsonNode, String> origins;

    public Workbook(List<Sheet> sheets, List<Form> forms, TableSettings settings) {
        this.sheets = sheets;
        this.forms = forms;
        this.settings = settings;
        this.numbers = new NumberReader(sheets, settings.decimal());
        for (Sheet sheet : sheets) {
            if (sheet.name().startsWith("_")) {
                continue;
            }
            Recognition.of(sheet, forms, settings.columns())
                    .ifPresentOrElse(
                            as -> recognised
                                    .computeIfAbsent(as.form(), form -> new ArrayList<>())
                                    .add(new Recognised(sheet, as)),
                            () -> strangers.add(sheet));
        }
    }

    /** Lets there be tables that are none of the forms, as a plan has beside those that decide it. */
    public Workbook amongOtherTables() {
        strangers.clear();
        recognised.values().forEach(rivals -> {
            int best =
                    rivals.stream().mapToInt(rival -> rival.as().score()).max().orElse(0);
            rivals.removeIf(rival -> rival.as().score() < best);
        });
        return this;
    }

    /** How well the sheets fit the forms, for choosing among layouts. */
    public int score() {
        return recognised.values().stream()
                .flatMap(List::stream)
                .mapToInt(found -> found.as().score())
                .sum();
    }

    public boolean has(Form form) {
        return recognised.containsKey(form);
    }

    /** The table of a form, if there is one. Throws if it lacks a required column. */
    public Optional<Grid> table(Form form) {
        return find(form).map(found -> {
            Header header = found.as().header();
            for (Column column : form.columns()) {
                if (column.required() && !header.positions().containsKey(column)) {
                    throw found.sheet()
                            .fault(
                                    header.row(),
                                    -1,
                                    "the " + form.title() + " table has no column \"" + Words.spaced(column.field())
                                            + "\"; add it, or name yours with --column " + column.field() + "=HEADER");
                }
            }
            if (header.positions().isEmpty()) {
                throw found.sheet().fault(0, -1, "the " + form.title() + " table needs a header: " + headers(form));
            }
            return open(found.sheet(), form, header);
        });
    }

    /** The table of a form, which must be there. */
    public Grid require(Form form) {
        return table(form).orElseThrow(() -> missing(form));
    }

    /** The refusal of a workbook that lacks a table. */
    public InvalidInputException missing(Form form) {
        refuseStrangers();
        return new InvalidInputException(
                form.title(), "there is no such table; add a sheet or CSV file of that name, with: " + headers(form));
    }

    /** The sheet of a form, as it is. */
    public Optional<Sheet> sheet(Form form) {
        return find(form).map(Recognised::sheet);
    }

    /** Whether a matrix is in its long form. */
    boolean isLong(Form form) {
        return find(form).filter(found -> found.as().header().complete(form)).isPresent();
    }

    Grid open(Sheet sheet, Form form, Header header) {
        Grid grid = new Grid(this, sheet, form, header);
        opened.add(grid);
        return grid;
    }

    void note(String doubt) {
        if (notes.size() < MOST_NOTES && !notes.contains(doubt)) {
            notes.add(doubt);
        }
    }

    boolean chose(String header) {
        return settings.columns().values().stream()
                .anyMatch(chosen -> Words.loose(chosen).equals(Words.loose(header)));
    }

    JsonNode number(Sheet sheet, int row, int column) {
        JsonNode value = numbers.read(sheet, row, column);
        // Small whole numbers are shared objects, which could not be told apart.
        return origins == null ? value : from(sheet, row, column, new DecimalNode(value.decimalValue()));
    }

    <N extends JsonNode> N from(Sheet sheet, int row, int column, N value) {
        if (origins != null) {
            origins.put(value, sheet.place(row, column));
        }
        return value;
    }

    /** From now on remembers the cell that each value came from, which takes much memory. */
    public void traceOrigins() {
        origins = new IdentityHashMap<>();
    }

    public Optional<String> origin(JsonNode value) {
        return Optional.ofNullable(origins == null ? null : origins.get(value));
    }

    /** After an instance is read: refuses what may have been meant as data but was not read, and notes the rest. */
    public List<String> accountForAll() {
        refuseStrangers();
        opened.forEach(grid -> grid.accountForColumns(notes));
        return notes;
    }

    /** Refuses a {@code --column} that names no field or no header. */
    public void refuseUnknownColumns() {
        List<String> fields = forms.stream()
                .flatMap(form -> form.columns().stream())
                .map(Column::field)
                .distinct()
                .toList();
        settings.columns().forEach((field, header) -> {
            if (!fields.contains(field)) {
                throw new InvalidInputException(
                        "--column", "unknown field \"" + field + "\"; " + Spelling.suggest(field, fields));
            }
            if (sheets.stream().noneMatch(sheet -> hasHeader(sheet, header))) {
                throw new InvalidInputException(
                        "--column", "no table has the header \"" + header + "\"; check its spelling");
            }
        });
    }

    private static boolean hasHeader(Sheet sheet, String header) {
        return IntStream.range(0, Math.min(Header.DEEPEST, sheet.rows().size()))
                .anyMatch(row -> IntStream.range(0, sheet.width(row))
                        .anyMatch(column -> Words.loose(sheet.text(row, column)).equals(Words.loose(header))));
    }

    /** A sheet of prose is passed over. One with numbers might be a table under a misspelt name. */
    private void refuseStrangers() {
        for (Sheet sheet : strangers) {
            boolean notes = sheet.name().matches("(?i)notes?|read ?me|about|cover|info");
            long figures = IntStream.range(0, sheet.rows().size())
                    .flatMap(row -> IntStream.range(0, sheet.width(row)).filter(column -> sheet.numeric(row, column)))
                    .limit(2)
                    .count();
            if (!notes && figures > 1) {
                List<String> titles = forms.stream().map(Form::title).toList();
                throw new InvalidInputException(
                        sheet.source(),
                        "unknown table \"" + sheet.name() + "\"; "
                                + Spelling.suggest(sheet.name(), titles)
                                + ". Rename it, name its columns with --column FIELD=HEADER,"
                                + " or start its name with _ to have it passed over");
            }
        }
    }

    private Optional<Recognised> find(Form form) {
        List<Recognised> found = recognised.getOrDefault(form, List.of());
        if (found.size() > 1) {
            throw new InvalidInputException(
                    found.get(1).sheet().source(),
                    "this and " + found.get(0).sheet().source() + " both look like the " + form.title()
                            + " table; rename one, or start its name with _ to have it passed over");
        }
        for (Recognised one : found) {
            if (IntStream.range(0, one.sheet().rows().size())
                    .allMatch(row -> one.sheet().width(row) == 0)) {
                throw new InvalidInputException(
                        one.sheet().source(), "the " + form.title() + " table is empty; fill it in, or delete it");
            }
        }
        return found.stream().findFirst();
    }

    private static String headers(Form form) {
        return String.join(
                ", ",
                form.columns().stream()
                        .map(column -> Words.spaced(column.field()))
                        .toList());
    }
}
