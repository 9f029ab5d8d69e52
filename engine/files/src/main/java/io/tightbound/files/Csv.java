package io.tightbound.files;

import io.tightbound.core.Table;
import io.tightbound.core.Table.Cell;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Numbers;
import io.tightbound.core.tables.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text whatever its delimiter, and writes CSV that a spreadsheet opens safely. */
final class Csv {
    /** In order of preference: a comma is last, because it may be a decimal mark. */
    private static final String DELIMITERS = "\t;|,";

    private static final int SAMPLE_ROWS = 60;
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final Pattern STATED_DELIMITER = Pattern.compile("\"?sep=(.)\"?\n");
    /** Text that a spreadsheet would run as a formula, also behind the apostrophes that prevent it. */
    private static final Pattern FORMULA = Pattern.compile("'*[-=+@\t\r]");

    private Csv() {}

    static Sheet read(FileName file, String text) {
        Matcher stated = STATED_DELIMITER.matcher(text);
        char delimiter = stated.lookingAt() ? stated.group(1).charAt(0) : delimiter(text);
        List<Cell[]> rows = new ArrayList<>();
        String body = stated.lookingAt() ? text.substring(stated.end() - 1) : text;
        try (CSVParser parser = CSVParser.parse(body, format(delimiter))) {
            for (CSVRecord record : parser) {
                Cell[] cells = new Cell[record.size()];
                Arrays.setAll(cells, column -> cell(record.get(column)));
                rows.add(cells);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(
                    file.source() + ", row " + (rows.size() + 1),
                    "a quote here is not closed; close it, and double any quote inside");
        }
        return new Sheet(file.source(), file.stem(), rows, delimiter == ',');
    }

    /** Whether text of unknown kind has rows and columns. */
    static boolean isTable(String text) {
        return agreement(text, delimiter(text)) >= 2;
    }

    /** Writes UTF-8 with a byte-order mark, without which Excel assumes a code page. */
    static void write(Table table, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file);
                CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180)) {
            out.write('\uFEFF');
            printer.printRecord(table.columns().stream().map(Csv::disarmed));
            for (List<Cell> row : table.rows()) {
                printer.printRecord(row.stream()
                        .map(cell -> cell instanceof Table.Figure figure
                                ? unmistakable(figure.value())
                                : disarmed(cell.shown())));
            }
        }
    }

    /** Text without the spaces, ordinary or not, around it. */
    static Cell text(String raw) {
        int from = 0;
        int to = raw.length();
        while (from < to && isSpace(raw.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(raw.charAt(to - 1))) {
            to--;
        }
        return from == to ? Sheet.BLANK : new Table.Text(raw.substring(from, to));
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == '\u200B'
                || character == '\uFEFF';
    }

    private static Cell cell(String raw) {
        if (raw.startsWith("=\"") && raw.endsWith("\"") && raw.length() > 2) {
            return text(raw.substring(2, raw.length() - 1));
        }
        return text(raw.startsWith("'") && FORMULA.matcher(raw).lookingAt() ? raw.substring(1) : raw);
    }

    private static String disarmed(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** A fourth decimal keeps 1.234 from being taken for grouped thousands. */
    private static String unmistakable(double value) {
        String text = Numbers.exact(value);
        return text.indexOf('.') > 0 && text.indexOf('.') == text.length() - 4 && text.indexOf('E') < 0
                ? text + "0"
                : text;
    }

    private static char delimiter(String text) {
        char best = ',';
        int most = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            int rows = agreement(text, DELIMITERS.charAt(i));
            // A title or a note with commas in it must not outvote a table.
            if (rows > most && (most < 2 || rows > 2 * most)) {
                most = rows;
                best = DELIMITERS.charAt(i);
            }
        }
        return best;
    }

    /** How many of the first rows have the commonest number of columns, if that is more than one. */
    private static int agreement(String text, char delimiter) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        CSVFormat lenient = format(delimiter)
                .builder()
                .setLenientEof(true)
                .setIgnoreEmptyLines(true)
                .get();
        try (CSVParser parser = CSVParser.parse(sample, lenient)) {
            return parser.stream()
                    .limit(SAMPLE_ROWS)
                    .filter(record -> record.size() > 1)
                    .collect(Collectors.groupingBy(CSVRecord::size, Collectors.summingInt(record -> 1)))
                    .values()
                    .stream()
                    .reduce(0, Math::max);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }
}
