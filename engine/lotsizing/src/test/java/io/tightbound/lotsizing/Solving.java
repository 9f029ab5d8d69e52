package io.tightbound.lotsizing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Family;
import io.tightbound.core.Method;
import io.tightbound.core.Result;
import io.tightbound.core.Search;
import io.tightbound.core.Sense;
import io.tightbound.core.Stage;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Short ways to build and solve instances. JSON in tests is written with single quotes. */
final class Solving {

    static final LotSizing FAMILY = new LotSizing();
    static final Engine ENGINE = new Engine(List.of(FAMILY));

    private Solving() {}

    static ObjectNode json(String text) {
        return (ObjectNode) Json.parse(text.replace('\'', '"'));
    }

    static ObjectNode instance(String fields) {
        return json("{'problem': 'lot-sizing', " + fields + "}");
    }

    static ObjectNode example(String name) {
        try {
            Path file = Path.of(System.getProperty("tightbound.root"), "instances", "examples", name + ".json");
            return (ObjectNode) Json.parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ObjectNode generated(int items, int periods, long seed) {
        return ENGINE.generate("lot-sizing", Json.object().put("items", items).put("periods", periods), seed);
    }

    static Line line(JsonNode document) {
        return FAMILY.read(Field.root(document));
    }

    static Result solve(ObjectNode document, String options) {
        return ENGINE.solve(document.deepCopy().<ObjectNode>set("options", json("{" + options + "}")));
    }

    /** Runs one part of a method on its own, so that no other part can cover for it. */
    static Result solveWith(ObjectNode document, BiConsumer<Search<Line, Plan>, NetProblem> part) {
        return new Engine(List.of(new OnePart(part))).solve(document);
    }

    private record OnePart(BiConsumer<Search<Line, Plan>, NetProblem> part) implements Family<Line, Plan> {

        @Override
        public String name() {
            return FAMILY.name();
        }

        @Override
        public String summary() {
            return FAMILY.summary();
        }

        @Override
        public Sense sense(Line line) {
            return FAMILY.sense(line);
        }

        @Override
        public List<String> fields() {
            return FAMILY.fields();
        }

        @Override
        public Line read(Field document) {
            return FAMILY.read(document);
        }

        @Override
        public Plan readSolution(Line line, Field solution) {
            return FAMILY.readSolution(line, solution);
        }

        @Override
        public Evaluation evaluate(Line line, Plan plan) {
            return FAMILY.evaluate(line, plan);
        }

        @Override
        public List<Table> describe(Line line, Plan plan) {
            return FAMILY.describe(line, plan);
        }

        @Override
        public List<Method<Line, Plan>> methods() {
            return List.of(new Method<>() {
                @Override
                public String name() {
                    return "auto";
                }

                @Override
                public String summary() {
                    return "one part";
                }

                @Override
                public Set<Stage> stages() {
                    return Set.of(Stage.MILP);
                }

                @Override
                public void run(Stage stage, Search<Line, Plan> search) {
                    part.accept(search, NetProblem.of(search.instance()));
                }
            });
        }
    }
}
