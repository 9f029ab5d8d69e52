package io.tightbound.linear;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Family;
import io.tightbound.core.Importer;
import io.tightbound.core.Method;
import io.tightbound.core.Sense;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Spelling;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.linear.LinearProgram.Row;
import io.tightbound.linear.LinearProgram.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code linear-model} family. A solution is one value for each variable, in the model's order. */
public final class LinearModels implements Family<LinearProgram, double[]> {

    @Override
    public String name() {
        return "linear-model";
    }

    @Override
    public String summary() {
        return "any mixed-integer linear model, from MPS or LP text";
    }

    @Override
    public Sense sense(LinearProgram instance) {
        return instance.sense();
    }

    @Override
    public List<String> fields() {
        return List.of("format", "model");
    }

    @Override
    public LinearProgram read(Field document) {
        TextFormat format = document.get("format").oneOf("format", List.of(TextFormat.values()), TextFormat::format);
        return format.parse(document.get("model").text());
    }

    @Override
    public double[] readSolution(LinearProgram instance, Field solution) {
        Field given = solution.only("values").get("values");
        if (!given.node().isObject()) {
            throw given.expected("an object of variables' names and values");
        }
        Map<String, Integer> positions = new LinkedHashMap<>();
        instance.variables().forEach(variable -> positions.put(variable.name(), positions.size()));
        double[] values = new double[positions.size()];
        given.node().fieldNames().forEachRemaining(name -> {
            Integer position = positions.get(name);
            if (position == null) {
                throw given.get(name)
                        .invalid("the model has no variable \"" + name + "\"; did you mean \""
                                + Spelling.nearest(name, positions.keySet()) + "\"?");
            }
            values[position] = given.get(name).number();
        });
        return values;
    }

    @Override
    public JsonNode writeSolution(LinearProgram instance, double[] solution) {
        ObjectNode values = Json.object();
        for (int j = 0; j < solution.length; j++) {
            if (solution[j] != 0) {
                values.put(instance.variables().get(j).name(), solution[j]);
            }
        }
        return Json.object().set("values", values);
    }

    @Override
    public Evaluation evaluate(LinearProgram instance, double[] solution) {
        return PointEvaluator.evaluate(instance, solution);
    }

    @Override
    public List<Table> describe(LinearProgram instance, double[] solution) {
        Table values = Table.of("Values", "Variable", "Value", "In objective");
        for (int j = 0; j < solution.length; j++) {
            Variable variable = instance.variables().get(j);
            if (solution[j] != 0) {
                values.add(variable.name(), solution[j], variable.cost() * solution[j]);
            }
        }
        Table rows = Table.of("Rows", "Row", "Activity", "Minimum", "Maximum");
        for (Row row : instance.rows()) {
            rows.add(row.name(), PointEvaluator.activity(row, solution), row.lower(), row.upper());
        }
        return List.of(values, rows);
    }

    @Override
    public Optional<TableLayout<LinearProgram>> tables() {
        return Optional.of(new LinearSheets());
    }

    @Override
    public List<Method<LinearProgram, double[]>> methods() {
        return List.of(new BranchAndCut());
    }

    @Override
    public List<Importer> importers() {
        return List.of(TextFormat.values());
    }
}
