package io.tightbound.linear;

import static io.tightbound.core.tables.Column.optional;
import static io.tightbound.core.tables.Column.reference;
import static io.tightbound.core.tables.Column.required;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.tightbound.core.Sense;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Numbers;
import io.tightbound.core.input.Spelling;
import io.tightbound.core.tables.Column;
import io.tightbound.core.tables.Entities;
import io.tightbound.core.tables.Form;
import io.tightbound.core.tables.Grid;
import io.tightbound.core.tables.Labels;
import io.tightbound.core.tables.Matrix;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.core.tables.Workbook;
import io.tightbound.linear.LinearProgram.Row;
import io.tightbound.linear.LinearProgram.Variable;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear model in spreadsheets: variables, rows and coefficients. Reading them gives the model as MPS text. */
final class LinearSheets implements TableLayout<LinearProgram> {
    private static final double NO_LIMIT = 1e30;
    private static final Column KIND = optional("kind", "type");
    private static final Column MIN = optional("min", "minimum", "lower", "lower bound", "at least");
    private static final Column MAX = optional("max", "maximum", "upper", "upper bound", "at most");
    private static final Column VARIABLE = reference("variable", "column");
    private static final Column VALUE = required("value");
    private static final List<String> KINDS =
            List.of("continuous", "integer", "semi-continuous", "semi-integer", "binary");

    private static final Form VARIABLES = Form.table(
            "variables, columns", Column.name("variable"), required("objective", "cost", "profit"), MIN, MAX, KIND);
    private static final Form ROWS = Form.table("rows", Column.name("row"), MIN, MAX);
    private static final Form COEFFICIENTS =
            Form.matrix("matrix", VARIABLE, reference("row"), required("coefficient", "value"));
    private static final Form VALUES = Form.table("values", VARIABLE, VALUE);

    @Override
    public List<Form> forms() {
        return List.of(VARIABLES, ROWS, COEFFICIENTS);
    }

    @Override
    public List<String> settings() {
        return List.of("sense", "constant");
    }

    @Override
    public void read(Workbook book, ObjectNode document) {
        Grid grid = book.require(VARIABLES);
        Entities variables = Entities.of("variable", grid, KIND);
        Entities rows = Entities.of("row", book.require(ROWS));
        Matrix matrix = Matrix.read(book, COEFFICIENTS, variables, rows);
        Field settings = Field.root(document);
        String sense = settings.get("sense").text();
        if (!sense.matches("(?i)(min|max)(imi[sz]e)?")) {
            throw settings.get("sense").expected("minimise or maximise");
        }
        StringBuilder mps = new StringBuilder("OBJSENSE " + sense + "\nROWS\n N ~\n");
        StringBuilder limits = new StringBuilder(
                "RHS\n RHS ~ " + Numbers.exact(-settings.get("constant").number(0)) + "\n");
        StringBuilder ranges = new StringBuilder("RANGES\n");
        for (int i = 0; i < rows.size(); i++) {
            JsonNode row = rows.object(i);
            mps.append(row.has("min") ? " G " : " L ")
                    .append(word(rows.label(i)))
                    .append('\n');
            line(
                    limits,
                    "RHS",
                    word(rows.label(i)),
                    row.path(row.has("min") ? "min" : "max").asDouble(NO_LIMIT));
            if (row.has("min") && row.has("max")) {
                BigDecimal range =
                        row.get("max").decimalValue().subtract(row.get("min").decimalValue());
                if (range.signum() < 0) {
                    throw book.require(ROWS).fault(i, -1, "the min is above the max; correct one");
                }
                line(ranges, "RANGE", word(rows.label(i)), range.doubleValue());
            }
        }
        mps.append("COLUMNS\n");
        StringBuilder bounds = new StringBuilder("BOUNDS\n");
        Set<String> taken = new HashSet<>();
        for (int j = 0; j < variables.size(); j++) {
            String name = word(variables.label(j));
            if (!taken.add(name)) {
                throw grid.fault(j, -1, "another variable has the name " + name + "; give each its own");
            }
            line(mps, name, "~", variables.object(j).path("objective").doubleValue());
            matrix.row(j).forEach((i, value) -> line(mps, name, word(rows.label(i)), value.doubleValue()));
            writeBounds(bounds, name, variables.object(j), kind(grid, j));
        }
        document.remove(settings());
        document.put("format", "mps")
                .put(
                        "model",
                        mps.append(limits)
                                .append(ranges)
                                .append(bounds)
                                .append("ENDATA\n")
                                .toString());
    }

    private static String kind(Grid grid, int row) {
        String kind = grid.text(row, grid.position(KIND)).toLowerCase(Locale.ROOT);
        if (!kind.isEmpty() && !KINDS.contains(kind)) {
            throw grid.fault(
                    row, grid.position(KIND), "unknown kind \"" + kind + "\"; " + Spelling.suggest(kind, KINDS));
        }
        return kind;
    }

    private static void writeBounds(StringBuilder bounds, String name, JsonNode variable, String kind) {
        double min = variable.path("min").asDouble(0);
        double max = variable.path("max").asDouble(NO_LIMIT);
        boolean binary = kind.equals("binary");
        line(
                bounds,
                binary || kind.endsWith("integer") ? "LI BOUND" : "LO BOUND",
                name,
                binary ? Math.max(0, min) : min);
        line(bounds, kind.startsWith("semi") ? "SC BOUND" : "UP BOUND", name, binary ? Math.min(1, max) : max);
    }

    private static void line(StringBuilder text, String first, String second, double value) {
        text.append(' ')
                .append(first)
                .append(' ')
                .append(second)
                .append(' ')
                .append(Numbers.exact(value))
                .append('\n');
    }

    /** MPS has no room for a space in a name, and takes a leading star for a comment. */
    private static String word(String name) {
        return name.replaceAll("\\s|^\\*", "_");
    }

    @Override
    public List<Table> write(JsonNode document, ObjectNode settings) {
        LinearProgram program = new LinearModels().read(Field.root(document));
        settings.put("sense", program.sense() == Sense.MINIMISE ? "minimise" : "maximise");
        if (program.offset() != 0) {
            settings.put("constant", program.offset());
        }
        List<String> variableLabels =
                labels("variable", program.variables().stream().map(Variable::name));
        List<String> rowLabels = labels("row", program.rows().stream().map(Row::name));
        Table variables = Table.of(VARIABLES.title(), "name", "objective", "min", "max", "kind");
        for (int j = 0; j < variableLabels.size(); j++) {
            Variable variable = program.variables().get(j);
            String kind = KINDS.get((variable.integer() ? 1 : 0) + (variable.semiContinuous() ? 2 : 0));
            variables.add(
                    variableLabels.get(j),
                    variable.cost(),
                    Math.max(-NO_LIMIT, variable.lower()),
                    variable.upper(),
                    kind);
        }
        Table rows = Table.of(ROWS.title(), "name", "min", "max");
        Table coefficients = Table.of(COEFFICIENTS.title(), "row", "variable", "coefficient");
        for (int i = 0; i < rowLabels.size(); i++) {
            Row row = program.rows().get(i);
            String label = rowLabels.get(i);
            rows.add(label, row.lower(), row.upper());
            Map<Integer, Double> terms = new LinkedHashMap<>();
            IntStream.range(0, row.variables().length)
                    .forEach(k -> terms.merge(row.variables()[k], row.coefficients()[k], Double::sum));
            terms.forEach((j, value) -> coefficients.add(label, variableLabels.get(j), value));
        }
        return List.of(variables, rows, coefficients);
    }

    private static List<String> labels(String kind, Stream<String> names) {
        return Labels.of(kind, Json.array().addAll(names.map(TextNode::valueOf).toList()));
    }

    @Override
    public List<Form> planForms() {
        return List.of(VALUES);
    }

    @Override
    public JsonNode readPlan(LinearProgram program, Workbook book) {
        Grid grid = book.require(VALUES);
        Entities variables = Entities.named(
                "variable",
                program.variables().size(),
                j -> program.variables().get(j).name());
        ObjectNode values = Json.object();
        for (int row = 0; row < grid.size(); row++) {
            String name = program.variables()
                    .get(variables.at(grid, row, grid.position(VARIABLE)))
                    .name();
            if (values.replace(name, grid.number(row, grid.position(VALUE))) != null) {
                throw grid.fault(row, -1, "this is a second value for " + name + "; keep one");
            }
        }
        return Json.object().set("values", values);
    }
}
