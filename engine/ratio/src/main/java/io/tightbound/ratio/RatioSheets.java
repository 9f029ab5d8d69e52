package io.tightbound.ratio;

import static io.tightbound.core.tables.Column.optional;
import static io.tightbound.core.tables.Column.reference;
import static io.tightbound.core.tables.Column.required;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Table;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.Column;
import io.tightbound.core.tables.Entities;
import io.tightbound.core.tables.Form;
import io.tightbound.core.tables.Labels;
import io.tightbound.core.tables.Matrix;
import io.tightbound.core.tables.Matrix.Gaps;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.core.tables.Tables;
import io.tightbound.core.tables.Workbook;
import io.tightbound.ratio.model.RatioInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Minimax ratios in spreadsheets: the ratios' constants, and three matrices with a row for each variable. */
final class RatioSheets implements TableLayout<RatioInstance> {
    private static final Column VARIABLE = reference("variable", "item", "project", "choice");
    private static final Column RATIO = reference("ratio", "scenario");
    private static final List<String> PARTS = List.of("numerator", "denominator");

    private static final Form VARIABLES =
            Form.table("variables, projects", Column.name("variable", "item", "project", "choice"));
    private static final Form RATIOS = Form.table(
            "ratios, scenarios",
            Column.name("ratio", "scenario"),
            optional("numeratorConstant"),
            optional("denominatorConstant"));
    private static final Form NUMERATORS =
            Form.matrix("numerators", VARIABLE, RATIO, required("numerator", "coefficient", "value"));
    private static final Form DENOMINATORS =
            Form.matrix("denominators", VARIABLE, RATIO, required("denominator", "coefficient", "value"));
    private static final Form CONSTRAINTS = Form.table(
            "constraints",
            Column.name("constraint"),
            optional("min", "minimum", "lower", "at least"),
            optional("max", "maximum", "upper", "at most"));
    private static final Form COEFFICIENTS = Form.matrix(
            "coefficients, constraint coefficients",
            VARIABLE,
            reference("constraint"),
            required("coefficient", "value"));
    private static final Form SELECTED = Form.table("selected", VARIABLE);

    @Override
    public List<Form> forms() {
        return List.of(VARIABLES, RATIOS, NUMERATORS, DENOMINATORS, CONSTRAINTS, COEFFICIENTS);
    }

    @Override
    public List<String> settings() {
        return List.of("assignmentSize");
    }

    @Override
    public void read(Workbook book, ObjectNode document) {
        Entities variables = Entities.of("variable", book, VARIABLES);
        Entities ratios = Entities.of("ratio", book, RATIOS);
        List<Matrix> parts = List.of(
                Matrix.read(book, NUMERATORS, variables, ratios), Matrix.read(book, DENOMINATORS, variables, ratios));
        parts.get(1).refuseRivalNames(parts.get(0));
        for (int part = 0; part < PARTS.size(); part++) {
            ArrayNode coefficients = parts.get(part).columnLists(Gaps.ZERO);
            for (int k = 0; k < ratios.size(); k++) {
                ObjectNode form = ratios.object(k).putObject(PARTS.get(part));
                Optional.ofNullable(ratios.object(k).remove(PARTS.get(part) + "Constant"))
                        .ifPresent(value -> form.set("constant", value));
                form.set("coefficients", coefficients.get(k));
            }
        }
        variables.close();
        document.set("ratios", ratios.objects());
        if (book.has(CONSTRAINTS) || book.has(COEFFICIENTS)) {
            Entities constraints = Entities.of("constraint", book.require(CONSTRAINTS));
            ArrayNode coefficients =
                    Matrix.read(book, COEFFICIENTS, variables, constraints).columnLists(Gaps.ZERO);
            IntStream.range(0, constraints.size())
                    .forEach(i -> constraints.object(i).set("coefficients", coefficients.get(i)));
            document.set("constraints", constraints.objects());
        }
        variables.names().ifPresent(names -> document.set("variables", names));
    }

    @Override
    public List<Table> write(JsonNode document, ObjectNode settings) {
        JsonNode ratios = document.path("ratios");
        List<String> ratioLabels = Labels.of("ratio", ratios);
        List<String> variables =
                Labels.of("variable", ratios.at("/0/numerator/coefficients").size(), document.path("variables"));
        List<Table> tables = new ArrayList<>(List.of(
                Tables.wide(
                        RATIOS.title(),
                        "name",
                        ratioLabels,
                        List.of("numerator constant", "denominator constant"),
                        (k, part) -> ratios.get(k).path(PARTS.get(part)).path("constant")),
                Tables.matrix(
                        NUMERATORS,
                        variables,
                        ratioLabels,
                        (j, k) -> ratios.get(k)
                                .path("numerator")
                                .path("coefficients")
                                .path(j)),
                Tables.matrix(
                        DENOMINATORS,
                        variables,
                        ratioLabels,
                        (j, k) -> ratios.get(k)
                                .path("denominator")
                                .path("coefficients")
                                .path(j))));
        JsonNode constraints = document.path("constraints");
        if (!constraints.isEmpty()) {
            List<String> labels = Labels.of("constraint", constraints);
            tables.add(Tables.entities(CONSTRAINTS, labels, constraints));
            tables.add(Tables.matrix(
                    COEFFICIENTS,
                    variables,
                    labels,
                    (j, i) -> constraints.get(i).path("coefficients").path(j)));
        }
        return tables;
    }

    @Override
    public List<Form> planForms() {
        return List.of(SELECTED);
    }

    @Override
    public JsonNode readPlan(RatioInstance instance, Workbook book) {
        Entities variables = Entities.named("variable", instance.variables(), instance::variableName);
        return Json.object().set("selected", variables.listedIn(book.require(SELECTED), VARIABLE));
    }
}
