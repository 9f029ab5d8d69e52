package io.tightbound.linear;

import io.tightbound.core.Sense;
import io.tightbound.core.input.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/** Reads MPS, free or in fixed columns, by the conventions that CPLEX documents. */
final class MpsParser {
    private static final int[] FIELD_STARTS = {1, 4, 14, 24, 39, 49, 61};
    private static final Set<String> SECTIONS =
            Set.of("NAME", "OBJSENSE", "OBJNAME", "ROWS", "LAZYCONS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
    private static final Set<String> NOT_LINEAR = Set.of(
            "SOS", "SETS", "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "INDICATORS", "GENCONS", "PWLOBJ");
    private static final Set<String> BOUNDS_WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

    private static final class Row {
        final String kind;
        final Draft.Constraint constraint;
        double limit;
        double range = Double.NaN;

        Row(String kind, String name) {
            this.kind = kind;
            this.constraint = new Draft.Constraint(name);
        }
    }

    private final boolean fixedColumns;
    private final Draft draft = new Draft();
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<String, String> setOfSection = new HashMap<>();
    private final Set<Draft.Column> bounded = new HashSet<>();
    private final Set<Draft.Column> boundedBelow = new HashSet<>();
    private String section = "";
    private String objective = "";
    private boolean integers;
    private int line;

    private MpsParser(boolean fixedColumns) {
        this.fixedColumns = fixedColumns;
    }

    /** Only names with spaces need the fixed columns, so those are tried second. */
    static LinearProgram parse(String text) {
        MpsParser free = new MpsParser(false);
        try {
            return free.read(text);
        } catch (InvalidInputException asFree) {
            MpsParser fixed = new MpsParser(true);
            try {
                return fixed.read(text);
            } catch (InvalidInputException asFixed) {
                throw fixed.line > free.line ? asFixed : asFree;
            }
        }
    }

    private LinearProgram read(String text) {
        for (String content : (Iterable<String>) text.lines()::iterator) {
            line++;
            if (content.isBlank() || content.stripLeading().startsWith("*")) {
                continue;
            }
            if (!startsSection(content)) {
                entry(fixedColumns ? columnsOf(content) : words(content));
            }
            if (section.equals("ENDATA")) {
                return finish();
            }
        }
        throw fault("the model ends without ENDATA; the file may have been cut short");
    }

    private boolean startsSection(String content) {
        if (Character.isWhitespace(content.charAt(0))) {
            return false;
        }
        List<String> words = words(content);
        String name = words.get(0).toUpperCase(Locale.ROOT);
        if (NOT_LINEAR.contains(name) && words.size() <= 2) {
            throw fault("the section " + name + " is not supported; state the model with linear rows only");
        }
        if (!SECTIONS.contains(name) || (words.size() > 2 && !name.equals("NAME"))) {
            return false;
        }
        section = name;
        if (words.size() == 2 && name.startsWith("OBJ")) {
            entry(words.subList(1, 2));
        }
        return true;
    }

    private void entry(List<String> fields) {
        switch (section) {
            case "OBJSENSE" -> sense(String.join(" ", fields));
            case "OBJNAME" -> objective = String.join(" ", fields);
            case "ROWS", "LAZYCONS" -> row(fields);
            case "COLUMNS" -> column(fields);
            case "RHS", "RANGES" -> limits(fields);
            case "BOUNDS" -> bound(fields);
            default -> throw fault("found \"" + String.join(" ", fields) + "\"; a section such as ROWS belongs here");
        }
    }

    private void sense(String word) {
        if (!word.matches("(?i)(max|min)(imi[sz]e)?")) {
            throw fault("found \"" + word + "\"; give MIN or MAX");
        }
        draft.sense = word.matches("(?i)max.*") ? Sense.MAXIMISE : Sense.MINIMISE;
    }

    private void row(List<String> fields) {
        if (fields.size() != 2 || !fields.get(0).matches("(?i)[NLGE]")) {
            throw fault("found \"" + String.join(" ", fields) + "\"; give a kind (N, L, G or E) and a name");
        }
        Row row = new Row(fields.get(0).toUpperCase(Locale.ROOT), fields.get(1));
        if (rows.put(fields.get(1), row) != null) {
            throw fault("the row " + fields.get(1) + " is declared twice; rename one");
        }
        if (row.kind.equals("N") && objective.isEmpty()) {
            objective = fields.get(1);
        }
    }

    private void column(List<String> fields) {
        if (fields.contains("'MARKER'")) {
            integers = fields.contains("'INTORG'");
            if (!integers && !fields.contains("'INTEND'")) {
                throw fault("this marker is not supported; only 'INTORG' and 'INTEND' are");
            }
            return;
        }
        if (fields.size() != 3 && fields.size() != 5) {
            throw fault("found " + fields.size() + " fields; give a column, then one or two pairs of row and value");
        }
        Draft.Column column = draft.column(fields.get(0));
        column.integer |= integers;
        for (int k = 1; k < fields.size(); k += 2) {
            Row row = known(fields.get(k));
            if (fields.get(k).equals(objective)) {
                column.cost += Draft.finite(fields.get(k + 1), line);
            } else {
                row.constraint.add(column, Draft.coefficient(fields.get(k + 1), line));
            }
        }
    }

    private void limits(List<String> fields) {
        if (fields.size() < 2 || fields.size() > 5) {
            throw fault("found " + fields.size() + " fields; give one or two pairs of row and value");
        }
        int first = fields.size() % 2;
        requireOneSet(first == 1 ? fields.get(0) : "");
        for (int k = first; k < fields.size(); k += 2) {
            Row row = known(fields.get(k));
            if (section.equals("RANGES")) {
                row.range = Draft.limit(fields.get(k + 1), line);
            } else if (fields.get(k).equals(objective)) {
                draft.offset = -Draft.finite(fields.get(k + 1), line);
            } else {
                row.limit = Draft.limit(fields.get(k + 1), line);
            }
        }
    }

    private void bound(List<String> fields) {
        if (fields.size() < 2 || fields.size() > 4) {
            throw fault("found " + fields.size() + " fields; give a kind, a set, a column and a value");
        }
        String kind = fields.get(0).toUpperCase(Locale.ROOT);
        boolean valued = !BOUNDS_WITHOUT_VALUE.contains(kind);
        boolean named =
                fields.size() == 4 || (fields.size() == 3 && !valued && draft.columns.containsKey(fields.get(2)));
        requireOneSet(named ? fields.get(1) : "");
        String name = fields.get(named ? 2 : 1);
        Draft.Column column = draft.columns.get(name);
        if (column == null) {
            throw fault("the column " + name + " is not in COLUMNS; correct its name, and give the bound's value");
        }
        bound(column, kind, valued ? Draft.limit(fields.get(fields.size() - 1), line) : 0);
    }

    private void bound(Draft.Column column, String kind, double value) {
        bounded.add(column);
        switch (kind) {
            case "UP", "UI", "SC" -> {
                column.upper = value;
                column.lower = value < 0 && !boundedBelow.contains(column) ? Double.NEGATIVE_INFINITY : column.lower;
            }
            case "LO", "LI" -> range(column, value, column.upper);
            case "FX" -> range(column, value, value);
            case "FR" -> range(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case "MI" -> range(column, Double.NEGATIVE_INFINITY, column.upper);
            case "PL" -> column.upper = Double.POSITIVE_INFINITY;
            case "BV" -> range(column, 0, 1);
            default -> throw fault("unknown bound " + kind + "; give UP, LO, FX, FR, MI, PL, BV, LI, UI or SC");
        }
        column.integer |= kind.matches("BV|LI|UI");
        column.semiContinuous |= kind.equals("SC");
    }

    private void range(Draft.Column column, double lower, double upper) {
        boundedBelow.add(column);
        column.lower = lower;
        column.upper = upper;
    }

    private LinearProgram finish() {
        if (!objective.isEmpty()) {
            known(objective);
        }
        for (Draft.Column column : draft.columns.values()) {
            column.upper = column.integer && !bounded.contains(column) ? 1 : column.upper;
        }
        for (Row row : rows.values()) {
            if (!row.kind.equals("N") && !row.constraint.name.equals(objective)) {
                double open = row.kind.equals("E") ? 0 : Double.POSITIVE_INFINITY;
                double width = Double.isNaN(row.range) ? open : Math.abs(row.range);
                boolean upward = row.kind.equals("G") || (row.kind.equals("E") && row.range > 0);
                double far =
                        Double.isInfinite(width) ? (upward ? width : -width) : row.limit + (upward ? width : -width);
                row.constraint.lower = upward ? row.limit : far;
                row.constraint.upper = upward ? far : row.limit;
                draft.constraints.add(row.constraint);
            }
        }
        return draft.build();
    }

    private void requireOneSet(String name) {
        String first = name.isEmpty() ? name : setOfSection.computeIfAbsent(section, key -> name);
        if (!first.equals(name)) {
            throw fault(section + " has a second set, " + name + ", after " + first + "; keep the one that you mean");
        }
    }

    private Row known(String name) {
        Row row = rows.get(name);
        if (row == null) {
            throw fault("the row " + name + " is not in ROWS; declare it, or correct its name");
        }
        return row;
    }

    private static List<String> words(String content) {
        List<String> words = new ArrayList<>(6);
        for (StringTokenizer tokens = new StringTokenizer(content); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    private List<String> columnsOf(String content) {
        List<String> fields = new ArrayList<>(6);
        for (int k = 0; k + 1 < FIELD_STARTS.length && FIELD_STARTS[k] < content.length(); k++) {
            if (content.charAt(FIELD_STARTS[k] - 1) != ' ') {
                throw fault("this line is neither free MPS nor in the fixed columns; take the spaces out of names");
            }
            boolean last = k + 2 == FIELD_STARTS.length;
            fields.add(content.substring(
                            FIELD_STARTS[k], last ? content.length() : Math.min(content.length(), FIELD_STARTS[k + 1]))
                    .strip());
        }
        fields.removeIf(String::isEmpty);
        return fields;
    }

    private InvalidInputException fault(String reason) {
        return Draft.fault(line, reason);
    }
}
