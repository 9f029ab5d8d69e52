package io.tightbound.core.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The row of a sheet that best fits a form as its header; titles and notes may stand above it.
 *
 * @param positions where each of the form's columns is, if it is there
 */
record Header(int row, Map<Column, Integer> positions) {
    /** How far down a header is looked for. */
    static final int DEEPEST = 40;

    /** Finds the header; {@code chosen} holds the user's own header for some fields. */
    static Header find(Sheet sheet, Form form, Map<String, String> chosen) {
        Header best = new Header(0, Map.of());
        for (int row = 0; row < Math.min(DEEPEST, sheet.rows().size()); row++) {
            Header candidate = at(sheet, row, form, chosen);
            if (candidate.fit(form) > best.fit(form)) {
                best = candidate;
            }
        }
        return best;
    }

    private static Header at(Sheet sheet, int row, Form form, Map<String, String> chosen) {
        List<String> keys = new ArrayList<>();
        for (int column = 0; column < sheet.width(row); column++) {
            keys.add(Numerals.isPlain(sheet.text(row, column)) ? "" : Words.key(sheet.text(row, column)));
        }
        Map<Column, Integer> positions = new HashMap<>();
        for (Column column : form.columns()) {
            String header = chosen.get(column.field());
            for (int at = 0; header != null && at < keys.size(); at++) {
                if (Words.loose(sheet.text(row, at)).equals(Words.loose(header))) {
                    positions.putIfAbsent(column, at);
                }
            }
        }
        for (Column column : form.columns()) {
            for (String header : column.headers()) {
                int at = keys.indexOf(Words.key(header));
                if (at >= 0 && !positions.containsValue(at)) {
                    positions.putIfAbsent(column, at);
                }
            }
        }
        return new Header(row, positions);
    }

    /** Whether every required column is there, and at least one column. */
    boolean complete(Form form) {
        return !positions.isEmpty() && form.columns().stream().allMatch(c -> !c.required() || positions.containsKey(c));
    }

    private int fit(Form form) {
        return positions.size() + (complete(form) ? form.columns().size() : 0);
    }
}
