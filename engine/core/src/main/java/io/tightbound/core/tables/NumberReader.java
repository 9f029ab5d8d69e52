package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import io.tightbound.core.Table;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Numbers;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of a workbook's cells. One such as 1,234, which either decimal mark explains, goes by the mark that
 * other numbers prove: those of its column, else of its sheet, else of the workbook. If none does, it is refused.
 */
final class NumberReader {
    private static final int DIGITS_OF_A_DOUBLE = 15;

    private final List<Sheet> sheets;
    private final @Nullable DecimalMark stated;
    private final IdentityHashMap<Sheet, Map<Integer, Set<DecimalMark>>> proved = new IdentityHashMap<>();

    NumberReader(List<Sheet> sheets, @Nullable DecimalMark stated) {
        this.sheets = sheets;
        this.stated = stated;
    }

    JsonNode read(Sheet sheet, int row, int column) {
        if (sheet.cell(row, column) instanceof Table.Figure figure) {
            return Json.number(figure.value());
        }
        String text = sheet.text(row, column);
        if (Numerals.isPlain(text)) {
            return text.length() <= DIGITS_OF_A_DOUBLE
                    ? Json.number(Double.parseDouble(text))
                    : node(new BigDecimal(text));
        }
        BigDecimal withPoint = Numerals.read(text, DecimalMark.POINT);
        BigDecimal withComma = Numerals.read(text, DecimalMark.COMMA);
        if (withPoint == null) {
            if (withComma == null) {
                throw sheet.fault(
                        row,
                        column,
                        (text.isEmpty() ? "this is empty" : "found " + Grid.quoted(text)) + "; give a number");
            }
            return node(withComma);
        }
        if (withComma == null || withComma.compareTo(withPoint) == 0) {
            return node(withPoint);
        }
        DecimalMark mark = stated != null ? stated : mark(sheet, column, text);
        if (mark == null) {
            throw sheet.fault(
                    row,
                    column,
                    "\"" + text + "\" is " + withPoint.toPlainString() + " with a decimal point and "
                            + withComma.toPlainString()
                            + " with a decimal comma; say which with --decimal point or --decimal comma");
        }
        return node(mark == DecimalMark.POINT ? withPoint : withComma);
    }

    private @Nullable DecimalMark mark(Sheet sheet, int column, String text) {
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        marks.addAll(proved(sheet).getOrDefault(column, Set.of()));
        if (marks.isEmpty()) {
            marks.addAll(proved(sheet).getOrDefault(-1, Set.of()));
        }
        if (marks.isEmpty()) {
            sheets.forEach(other -> marks.addAll(proved(other).getOrDefault(-1, Set.of())));
        }
        if (marks.isEmpty() && sheet.commaSeparated() && text.indexOf('.') >= 0) {
            return DecimalMark.POINT;
        }
        return marks.size() == 1 ? marks.iterator().next() : null;
    }

    /** The marks that each column proves; under -1, those of the whole sheet. */
    private Map<Integer, Set<DecimalMark>> proved(Sheet sheet) {
        return proved.computeIfAbsent(sheet, key -> {
            Map<Integer, Set<DecimalMark>> marks = new HashMap<>();
            for (Table.Cell[] cells : sheet.rows()) {
                for (int column = 0; column < cells.length; column++) {
                    DecimalMark mark = cells[column] instanceof Table.Text text ? proves(text.value()) : null;
                    if (mark != null) {
                        marks.computeIfAbsent(column, any -> EnumSet.noneOf(DecimalMark.class))
                                .add(mark);
                        marks.computeIfAbsent(-1, any -> EnumSet.noneOf(DecimalMark.class))
                                .add(mark);
                    }
                }
            }
            return marks;
        });
    }

    private static @Nullable DecimalMark proves(String text) {
        return Numerals.isPlain(text) && text.indexOf('.') >= 0 ? DecimalMark.POINT : Numerals.proves(text);
    }

    private static JsonNode node(BigDecimal value) {
        double near = value.doubleValue();
        boolean survives = Double.isFinite(near) && Numbers.decimal(near).compareTo(value) == 0;
        return survives ? Json.number(near) : new DecimalNode(value);
    }
}
