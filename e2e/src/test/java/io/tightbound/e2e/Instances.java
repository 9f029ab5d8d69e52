package io.tightbound.e2e;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import io.tightbound.stack.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Instances whose way through the pipeline is known. */
public final class Instances {

    private static final int SPLIT_ROWS = 6;
    private static final int SPLIT_COLUMNS = 50;

    private Instances() {}

    /** The JSON files of a folder under {@code instances}. */
    public static List<Path> shipped(String folder) {
        try (Stream<Path> files =
                Files.walk(Installation.find().home().resolve("instances").resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode read(Path file) {
        try {
            return (ObjectNode) Json.parse(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** JSON written with single quotes. */
    public static ObjectNode parse(String text) {
        return (ObjectNode) Json.parse(text.replace('\'', '"'));
    }

    /** One customer at a queue that holds 1.5 on average: the profit is the revenue less 17. */
    public static ObjectNode desk(String id, int revenue) {
        return parse("{'problem':'congested-knapsack','waitingCost':10,'customers':[{'arrivalRate':3,'revenue':"
                        + revenue + "}],'levels':[{'serviceRate':5,'cv':1,'fixedCost':2}]}")
                .put("id", id);
    }

    /** Three items over three periods, with room to spare: it is feasible, and solved in a moment. */
    public static ObjectNode smallPlan(String id, long seed) {
        Random random = new Random(seed);
        ObjectNode plan = Json.object().put("id", id).put("problem", "lot-sizing");
        for (int i = 0; i < 3; i++) {
            ObjectNode item = plan.withArray("items").addObject().put("holdingCost", 1 + random.nextInt(3));
            random.ints(3, 1, 10).forEach(item.putArray("demand")::add);
            plan.withArray("periods").addObject().put("capacity", 40).put("positions", 3);
            ArrayNode costs = plan.withArray("changeoverCost").addArray();
            for (int j = 0; j < 3; j++) {
                costs.add(i == j ? 0 : 5 + random.nextInt(20));
            }
        }
        return plan;
    }

    /** A model for the exact stage whose optimum is 7. */
    public static ObjectNode smallModel(String id) {
        return model(
                id, "Maximize\n gain: 3 x + 4 y + 2 z\nSubject To\n room: 2 x + 3 y + 2 z <= 5\nBinary\n x y z\nEnd\n");
    }

    /**
     * A market-split model (Cornuejols and Dawande, 1999). The exact stage finds a solution at once and would need
     * hours for a proof, so the job runs for as long as it is let.
     */
    public static ObjectNode endless(String id, double timeLimit) {
        Random random = new Random(1);
        StringBuilder objective = new StringBuilder("Minimize\n miss:");
        StringBuilder rows = new StringBuilder("\nSubject To\n");
        for (int i = 0; i < SPLIT_ROWS; i++) {
            objective.append(" + over" + i + " + under" + i);
            int[] weights = random.ints(SPLIT_COLUMNS, 1, 100).toArray();
            int total = 0;
            rows.append(" half" + i + ": under" + i + " - over" + i);
            for (int j = 0; j < SPLIT_COLUMNS; j++) {
                rows.append(" + " + weights[j] + " x" + j);
                total += weights[j];
            }
            rows.append(" = " + total / 2 + "\n");
        }
        rows.append("Binary\n");
        for (int j = 0; j < SPLIT_COLUMNS; j++) {
            rows.append(" x" + j);
        }
        ObjectNode instance = model(id, objective.append(rows).append("\nEnd\n").toString());
        instance.putObject("options").put("timeLimit", timeLimit);
        return instance;
    }

    public static ObjectNode model(String id, String text) {
        return Json.object()
                .put("id", id)
                .put("problem", "linear-model")
                .put("format", "lp")
                .put("model", text);
    }

    /** Letters that hardly compress. */
    public static String noise(int length, long seed) {
        StringBuilder text = new StringBuilder(length);
        new Random(seed).ints(length, 'a', 'z' + 1).forEach(text::appendCodePoint);
        return text.toString();
    }
}
