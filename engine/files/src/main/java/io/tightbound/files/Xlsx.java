package io.tightbound.files;

import io.tightbound.core.Table;
import io.tightbound.core.Table.Cell;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Limits;
import io.tightbound.core.tables.Sheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Reads and writes Excel workbooks. A formula is read at the value that Excel last saved for it. */
final class Xlsx {
    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_SHEET_NAME = 31;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE_PARTS = Pattern.compile("[dyhDYH]|[mM]{2}");

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private double cells;

    private Xlsx() {}

    static List<Sheet> read(FileName file, byte[] bytes) {
        Xlsx reader = new Xlsx();
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    sheets.add(new Sheet(
                            file.source() + ", sheet " + sheet.getName(), sheet.getName(), reader.rows(rows), false));
                }
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException(
                    file.source(), "this workbook cannot be read; open it, and save it again as .xlsx");
        }
        return sheets;
    }

    private List<Cell[]> rows(Stream<Row> stream) {
        List<Cell[]> rows = new ArrayList<>();
        Cell[] empty = {};
        stream.forEach(row -> {
            int skipped = Math.max(0, row.getRowNum() - 1 - rows.size());
            cells += skipped + row.getCellCount();
            Limits.current().requireModelSize(cells, "", "the workbook");
            rows.addAll(Collections.nCopies(skipped, empty));
            rows.add(row.stream().map(this::cell).toArray(Cell[]::new));
        });
        return rows;
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Sheet.BLANK;
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            return isDate(cell.getDataFormatString()) ? date(cell.asDate()) : new Table.Figure(number.doubleValue());
        }
        if (value != null) {
            return Csv.text(value.toString());
        }
        // An error, or a formula that was never calculated, must not pass for an empty cell.
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        return Csv.text(raw.isEmpty() && cell.getFormula() != null ? "=" + cell.getFormula() : raw);
    }

    private boolean isDate(@Nullable String format) {
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        key -> DATE_PARTS
                                .matcher(LITERALS.matcher(key).replaceAll(""))
                                .find());
    }

    private static Cell date(LocalDateTime time) {
        return new Table.Text(
                time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : time.toString());
    }

    /** Writes one sheet a table. Text is stored as text, so none of it is ever run as a formula. */
    static void write(List<Table> tables, Path file) throws IOException {
        for (Table table : tables) {
            if (table.rows().size() >= MOST_ROWS || table.columns().size() > MOST_COLUMNS) {
                throw new InvalidInputException(
                        file.toString(), "the table " + table.title() + " is too large for a sheet; write CSV");
            }
        }
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Tightbound", null)) {
            for (Table table : tables) {
                write(
                        table,
                        book.newWorksheet(table.title()
                                .substring(
                                        0,
                                        Math.min(
                                                LONGEST_SHEET_NAME,
                                                table.title().length()))));
            }
        }
    }

    private static void write(Table table, Worksheet sheet) {
        for (int column = 0; column < table.columns().size(); column++) {
            sheet.value(0, column, table.columns().get(column));
            int width = table.columns().get(column).length();
            for (int row = 0; row < table.rows().size(); row++) {
                Cell cell = table.rows().get(row).get(column);
                if (cell instanceof Table.Figure figure) {
                    sheet.value(row + 1, column, figure.value());
                } else if (!cell.shown().isEmpty()) {
                    sheet.value(row + 1, column, cell.shown());
                }
                width = row < 100 ? Math.max(width, cell.shown().length()) : width;
            }
            sheet.width(column, Math.min(60, width + 3));
        }
        sheet.range(0, 0, 0, table.columns().size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
    }
}
