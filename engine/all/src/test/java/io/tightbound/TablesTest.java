package io.tightbound;

import static io.tightbound.Examples.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Problem;
import io.tightbound.core.Result;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.files.InstanceWriter;
import io.tightbound.files.PlanReader;
import io.tightbound.files.PlanWriter;
import io.tightbound.files.ReadSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every family's instances and plans go out to tables and come back. */
class TablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("io.tightbound.Examples#all")
    void anExampleAndItsPlanSurviveBothKindsOfTable(ObjectNode example) throws IOException {
        Result result = ENGINE.solve(example);
        Problem<?, ?> problem = ENGINE.read(example);
        example.set("start", result.solution());

        for (String target : List.of("book.xlsx", "tables")) {
            JsonNode back = roundTrip(example, target);
            if (example.has("model")) {
                assertThat(ENGINE.solve(back).objective()).isEqualTo(result.objective());
            } else {
                assertSame(back, example);
            }
        }
        for (String target : List.of("plan.xlsx", "plan.csv", "plan.json")) {
            List<Path> files = PlanWriter.write(result, problem.describe(result.solution()), folder.resolve(target));
            Evaluation evaluation = problem.evaluate(
                    PlanReader.read(problem, files, ReadSettings.none()).solution());
            assertThat(evaluation.violations()).isEmpty();
            assertThat(evaluation.objective()).isCloseTo(result.objective(), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        {"problem": "congested-knapsack", "id": "007", "waitingCost": 1.234, "options": {"timeLimit": 5, "method": "gbd"},
         "customers": [{"name": "=SUM(A1)", "arrivalRate": 1, "revenue": -2}, {"name": "'+x", "arrivalRate": 1e-9, "revenue": 1e25},
          {"name": "Oak", "arrivalRate": 1, "revenue": 2}, {"name": "Oak", "arrivalRate": 1, "revenue": 2},
          {"arrivalRate": 1, "revenue": 2}, {"name": "a, \\"b\\"; c", "arrivalRate": 1, "revenue": 2},
          {"name": "060750479.10", "arrivalRate": 1, "revenue": 2}, {"name": "Total", "arrivalRate": 1, "revenue": 2}],
         "levels": [{"serviceRate": 5, "cv": 1}]}""", """
        {"problem": "minimax-ratio", "assignmentSize": 1, "constraints": [{"coefficients": [1], "min": 1}],
         "ratios": [{"numerator": {"coefficients": [-0.12345678901234567890123]},
                     "denominator": {"constant": 3, "coefficients": [9007199254740993]}}]}""", """
        {"problem": "owa-tree", "nodes": 3, "weights": [1, 2],
         "edges": [{"from": 0, "to": 1, "costs": [1, -1]}, {"from": 1, "to": 0, "costs": [4, 1]}]}""", """
        {"problem": "congested-p-median", "p": 1, "distance": [[0, 4], [3, 0]],
         "zones": [{"demand": 30, "congestion": 0.1}, {"demand": 12}]}""", """
        {"problem": "lot-sizing", "initialItem": 1, "changeoverCost": [[0, 1], [2, 0]],
         "items": [{"name": "2", "demand": [1, 0]}, {"name": "1", "demand": [0, 3], "minBatch": 2}],
         "periods": [{"name": "1", "capacity": 2}, {"name": "2", "capacity": 2, "positions": 2}]}"""})
    void awkwardNamesAndLongNumbersAreNotLost(String json) throws IOException {
        ObjectNode document = ((ObjectNode) Json.parse(json)).put("name", "awkward");

        assertSame(roundTrip(document, "book.xlsx"), document);
        assertSame(roundTrip(document, "tables"), document);
    }

    @Test
    void aNameThatLooksLikeAFormulaIsDisarmedInCsv() throws IOException {
        Table table = Table.of("Lots", "Item", "Quantity");
        table.add("=SUM(A1)", -2);

        PlanWriter.write(ENGINE.solve("{}"), List.of(table), folder.resolve("plan.csv"));

        assertThat(Files.readString(folder.resolve("plan.csv"))).contains("'=SUM(A1),-2");
    }

    private JsonNode roundTrip(JsonNode document, String target) throws IOException {
        InstanceWriter.write(ENGINE, document, folder.resolve(target));
        return Examples.read(folder.resolve(target), ReadSettings.none());
    }

    private static void assertSame(JsonNode actual, JsonNode expected) {
        Comparator<JsonNode> byValue = (a, b) -> a.isNumber() && b.isNumber()
                ? Field.root(a).decimal().compareTo(Field.root(b).decimal())
                : Boolean.compare(a.equals(b), true);
        assertThat(actual.equals(byValue, expected))
                .as("%s%nshould be%n%s", actual, expected)
                .isTrue();
    }
}
