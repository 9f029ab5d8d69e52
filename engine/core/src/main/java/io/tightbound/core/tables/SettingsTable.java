package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.tightbound.core.Table;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of single values: the problem, its name, options, and fields such as {@code p}. */
public final class SettingsTable {
    /** One row a setting. A long value goes on in further rows of the same setting. */
    public static final Form FORM = Form.table(
            "settings, parameters, options, config",
            Column.required("setting", "parameter", "key", "option"),
            Column.required("value"));

    /** The envelope's fields that are written here. */
    public static final List<String> ENVELOPE = List.of("problem", "id", "name", "description", "study", "start");

    private static final List<String> LABELS = List.of("problem", "id", "name", "description", "study", "method");
    private static final int CELL_CHARACTERS = 30_000;

    private record Entry(String key, int row, int keyColumn, int valueRow, int valueColumn) {}

    private SettingsTable() {}

    /** The problem that the settings name, if they do. */
    public static Optional<String> problem(Workbook book) {
        return book.sheet(FORM)
                .flatMap(sheet -> entries(sheet).stream()
                        .filter(entry -> Words.key(entry.key()).equals("problem"))
                        .map(entry -> sheet.text(entry.valueRow(), entry.valueColumn()))
                        .findFirst());
    }

    /** Puts each setting into the document, at its top or under {@code options}. */
    public static void read(Workbook book, TableLayout<?> layout, List<String> options, ObjectNode document) {
        List<String> fields = layout.settings();
        Sheet sheet = book.sheet(FORM).orElse(null);
        if (sheet == null) {
            return;
        }
        List<String> known = Stream.of(ENVELOPE, fields, options)
                .flatMap(List::stream)
                .distinct()
                .toList();
        StringBuilder start = new StringBuilder();
        for (Entry entry : entries(sheet)) {
            String name = known.stream()
                    .filter(candidate ->
                            Words.key(candidate).equals(Words.key(entry.key().replaceFirst("^options\\.", ""))))
                    .findFirst()
                    .orElseThrow(() -> sheet.fault(
                            entry.row(),
                            entry.keyColumn(),
                            "unknown setting " + Grid.quoted(entry.key()) + "; "
                                    + Spelling.suggest(entry.key(), known)));
            ObjectNode owner = ENVELOPE.contains(name) || fields.contains(name)
                    ? document
                    : document.withObjectProperty("options");
            if (name.equals("start")) {
                start.append(sheet.text(entry.valueRow(), entry.valueColumn()));
            } else if (owner.replace(name, value(book, sheet, entry, LABELS.contains(name) || layout.isText(name)))
                    != null) {
                throw sheet.fault(entry.row(), entry.keyColumn(), name + " is set twice; keep one");
            }
        }
        if (!start.isEmpty()) {
            document.set("start", json(sheet.source() + ", start", start.toString()));
        }
    }

    /** The table of these values and options. */
    public static Table write(ObjectNode settings, JsonNode options) {
        Table table = Table.of(FORM.title(), "setting", "value");
        Stream.concat(settings.propertyStream(), options.propertyStream()).forEach(setting -> {
            Table.Text key = new Table.Text(Words.spaced(setting.getKey()));
            if (!setting.getValue().isContainerNode()) {
                table.rows().add(List.of(key, Tables.cell(setting.getValue())));
                return;
            }
            // Cells are trimmed when read, so no part may start or end with a space.
            String text = Json.text(setting.getValue()).replace(" ", "\\u0020");
            for (int from = 0; from < text.length(); from += CELL_CHARACTERS) {
                table.rows()
                        .add(List.of(
                                key,
                                new Table.Text(text.substring(from, Math.min(text.length(), from + CELL_CHARACTERS)))));
            }
        });
        return table;
    }

    /** Settings go down the sheet, below a header if there is one; or across it, in two rows of three or more. */
    private static List<Entry> entries(Sheet sheet) {
        List<Entry> entries = new ArrayList<>();
        int[] filled = IntStream.range(0, sheet.rows().size())
                .filter(row -> sheet.width(row) > 1)
                .toArray();
        if (filled.length == 0) {
            throw sheet.fault(0, -1, "the settings table needs two columns; give each setting's name and its value");
        }
        Header header = Header.find(sheet, FORM, Map.of());
        if (!header.complete(FORM) && filled.length == 2 && sheet.width(filled[0]) > 2) {
            IntStream.range(0, sheet.width(filled[0]))
                    .forEach(column -> entries.add(
                            new Entry(sheet.text(filled[0], column), filled[0], column, filled[1], column)));
        } else {
            int keys = header.complete(FORM) ? header.positions().getOrDefault(FORM.column("setting"), 0) : 0;
            int values = header.complete(FORM) ? header.positions().getOrDefault(FORM.column("value"), 1) : 1;
            IntStream.of(filled)
                    .filter(row -> header.complete(FORM)
                            ? row > header.row()
                            : !Words.key(sheet.text(row, values)).equals("value"))
                    .forEach(row -> entries.add(new Entry(sheet.text(row, keys), row, keys, row, values)));
        }
        entries.removeIf(entry -> sheet.blank(entry.valueRow(), entry.valueColumn()));
        return entries;
    }

    private static JsonNode value(Workbook book, Sheet sheet, Entry entry, boolean alwaysText) {
        int row = entry.valueRow();
        int column = entry.valueColumn();
        String text = sheet.text(row, column);
        if (!alwaysText && sheet.numeric(row, column)) {
            if (row == entry.row() && sheet.commaSeparated() && sheet.numeric(row, column + 1)) {
                throw sheet.fault(row, column + 1, "a setting has one value; put a number with a comma in quotes");
            }
            return book.number(sheet, row, column);
        }
        if (!alwaysText && text.matches("(?i)true|false")) {
            return BooleanNode.valueOf(text.equalsIgnoreCase("true"));
        }
        return !alwaysText && text.startsWith("[")
                ? json(sheet.place(row, column), text)
                : book.from(sheet, row, column, new TextNode(text));
    }

    private static JsonNode json(String place, String text) {
        try {
            return Json.parse(text);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(place, e.reason());
        }
    }
}
