package io.tightbound;

import static io.tightbound.Examples.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Family;
import io.tightbound.core.Job;
import io.tightbound.core.Problem;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.ModelFormat;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every family, tried on the examples. */
class EveryFamilyTest {
    private static final JsonNode ODD_VALUES =
            Json.parse("[null, \"x\", -1, 0, 0.5, 1e-300, 1e300, 2147483647, NaN, true, [], {}, [[]], [null]]");

    @Test
    void eachHasAnExample() {
        assertThat(Examples.all().stream()
                        .map(example -> example.getPayload().path("problem").asText()))
                .containsAll(ENGINE.families().stream().map(Family::name).toList());
    }

    @ParameterizedTest
    @MethodSource("io.tightbound.Examples#all")
    void stagesJoinedByMessagesAnswerAsOneProcessDoes(ObjectNode example) {
        Result direct = ENGINE.solve(example);
        Step step = Job.of("relayed", example);
        while (step instanceof Job job) {
            step = ENGINE.start(Json.read(Json.bytes(job), Job.class), progress -> {})
                    .step();
        }
        Result relayed = (Result) step;
        Problem<?, ?> problem = ENGINE.read(example);

        assertThat(direct.status()).isEqualTo(Status.OPTIMAL);
        assertThat(direct.warnings()).isEmpty();
        assertThat(relayed.solution()).isEqualTo(direct.solution());
        assertThat(relayed.bound()).isEqualTo(direct.bound());
        assertThat(problem.evaluate(Json.parse(Json.text(direct.solution()))).objective())
                .isEqualTo(direct.objective());
        assertThat(problem.describe(direct.solution()).get(0).rows()).isNotEmpty();

        example.set("start", direct.solution());
        example.putObject("options").put("timeLimit", 1e-6);
        assertThat(ENGINE.solve(example).objective())
                .as("a start, with no time to search")
                .isEqualTo(direct.objective());
    }

    @ParameterizedTest
    @MethodSource("io.tightbound.Examples#all")
    void anOddValueAnywhereIsRejectedOrSolvedButNeverAFault(ObjectNode example) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            ObjectNode spoiled = example.deepCopy();
            String change = spoil(spoiled, random);
            spoiled.putObject("options").put("timeLimit", 0.1);

            Result result = ENGINE.solve(spoiled);

            assertThat(result.status()).as("%s: %s", change, result.error()).isNotEqualTo(Status.FAILED);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lot-sizing | {"items": 3, "periods": 2} | positions | LP
            lot-sizing | {"items": 3, "periods": 2} | auto | MPS
            """)
    void anExportedModelHasTheInstancesOptimum(String problem, String size, String method, ModelFormat format) {
        ObjectNode instance = ENGINE.generate(problem, Json.parse(size), 1);
        double optimum = ENGINE.solve(instance).objective();
        instance.putObject("options").put("method", method);
        StringWriter text = new StringWriter();
        format.write(Formulation.of(ENGINE.read(instance)), new PrintWriter(text));

        Result exported = ENGINE.solve(Json.object()
                .put("problem", "linear-model")
                .put("format", format == ModelFormat.LP ? "lp" : "mps")
                .put("model", text.toString()));

        assertThat(exported.objective()).isCloseTo(optimum, within(1e-4 * Math.max(1, Math.abs(optimum))));
    }

    /** Replaces one value, found by a random walk from the top, and says which. */
    private static String spoil(JsonNode node, SplittableRandom random) {
        int position = random.nextInt(node.size());
        List<String> names = new ArrayList<>();
        node.fieldNames().forEachRemaining(names::add);
        String step = node.isArray() ? Integer.toString(position) : names.get(position);
        JsonNode child = node.isArray() ? node.get(position) : node.get(step);
        if (!child.isEmpty() && random.nextInt(8) > 0) {
            return step + "/" + spoil(child, random);
        }
        JsonNode odd = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        if (node instanceof ArrayNode array) {
            array.set(position, odd);
        } else {
            ((ObjectNode) node).set(step, odd);
        }
        return step + " = " + odd;
    }
}
