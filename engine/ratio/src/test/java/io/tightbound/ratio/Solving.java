package io.tightbound.ratio;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.input.Json;
import java.util.List;

/** Short ways to build and solve instances. JSON here may use single quotes. */
final class Solving {
    static final Engine ENGINE = new Engine(List.of(new MinimaxRatio()));

    private Solving() {}

    static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    static ObjectNode instance(String fields) {
        return (ObjectNode) json("{'problem': 'minimax-ratio', " + fields + "}");
    }

    static ObjectNode generate(String code, int size, long seed) {
        return ENGINE.generate("minimax-ratio", Json.object().put("class", code).put("n", size), seed);
    }

    static Result solve(ObjectNode instance, String options) {
        return ENGINE.solve(instance.deepCopy().<ObjectNode>set("options", json("{" + options + "}")));
    }

    /** The exact value of a result's point, or its status if it has none. */
    static String answer(Result result) {
        JsonNode solution = result.solution();
        return solution == null
                ? result.status().toString()
                : solution.get("exact").asText();
    }

    static double objective(Result result) {
        return requireNonNull(result.objective());
    }

    static Result.Fault fault(Result result) {
        return requireNonNull(result.error(), () -> "not refused: " + result);
    }
}
