package io.tightbound.linear;

import io.tightbound.core.Sense;
import io.tightbound.core.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A model while it is being parsed, with what the two parsers share. */
final class Draft {
    /** From here on, by the formats' custom, a number means "no limit". */
    private static final double INFINITE = 1e20;
    /** Outside this range HiGHS would drop or refuse a coefficient, and so solve another model. */
    private static final double SMALLEST_COEFFICIENT = 1e-12;

    private static final double LARGEST_COEFFICIENT = 1e19;
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][+-]?+\\d++)?+");
    private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");

    final Map<String, Column> columns = new LinkedHashMap<>();
    final List<Constraint> constraints = new ArrayList<>();
    Sense sense = Sense.MINIMISE;
    double offset;

    static final class Column {
        final String name;
        final int index;
        double cost;
        double lower;
        double upper = Double.POSITIVE_INFINITY;
        boolean integer;
        boolean semiContinuous;

        private Column(String name, int index) {
            this.name = name;
            this.index = index;
        }
    }

    static final class Constraint {
        final String name;
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        private int[] variables = new int[4];
        private double[] coefficients = new double[4];
        private int size;

        Constraint(String name) {
            this.name = name;
        }

        void add(Column column, double coefficient) {
            if (size == variables.length) {
                variables = Arrays.copyOf(variables, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            variables[size] = column.index;
            coefficients[size++] = coefficient;
        }
    }

    Column column(String name) {
        return columns.computeIfAbsent(name, key -> new Column(key, columns.size()));
    }

    LinearProgram build() {
        if (columns.isEmpty()) {
            throw new InvalidInputException("model", "the model has no variables; give at least one");
        }
        List<LinearProgram.Variable> variables = new ArrayList<>();
        for (Column column : columns.values()) {
            if (column.semiContinuous && !Double.isFinite(column.upper - column.lower)) {
                throw new InvalidInputException(
                        "model", "the semi-continuous variable " + column.name + " needs finite bounds; give them");
            }
            variables.add(new LinearProgram.Variable(
                    column.name, column.cost, column.lower, column.upper, column.integer, column.semiContinuous));
        }
        List<LinearProgram.Row> rows = constraints.stream()
                .map(row -> new LinearProgram.Row(
                        row.name,
                        row.lower,
                        row.upper,
                        Arrays.copyOf(row.variables, row.size),
                        Arrays.copyOf(row.coefficients, row.size)))
                .toList();
        return new LinearProgram(sense, offset, variables, rows);
    }

    static boolean isInfinity(String text) {
        return INFINITY.matcher(text).matches();
    }

    /** A bound or a right-hand side, which may be infinite. */
    static double limit(String text, int line) {
        if (isInfinity(text)) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (!NUMBER.matcher(text).matches()) {
            throw fault(line, "found \"" + text + "\"; give a number");
        }
        double value = Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
        return Math.abs(value) >= INFINITE ? value * Double.POSITIVE_INFINITY : value;
    }

    /** A cost or a constant. */
    static double finite(String text, int line) {
        double value = limit(text, line);
        if (Math.abs(value) >= LARGEST_COEFFICIENT) {
            throw fault(line, "the coefficient " + text + " is too large; rescale it to below 1e19");
        }
        return value;
    }

    /** A coefficient in a row. */
    static double coefficient(String text, int line) {
        double value = finite(text, line);
        if (value != 0 && Math.abs(value) <= SMALLEST_COEFFICIENT) {
            throw fault(line, "the coefficient " + text + " is too small; rescale it to above 1e-12, or make it 0");
        }
        return value;
    }

    static InvalidInputException fault(int line, String reason) {
        return new InvalidInputException("model", "line " + line + ": " + reason);
    }
}
