package io.tightbound.lotsizing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import java.util.SplittableRandom;

/** Small awkward instances: overtime, few positions, large batches, zeros, and no triangle inequality. */
final class RandomLines {

    private RandomLines() {}

    /** Small enough for {@link Enumeration}. */
    static ObjectNode tiny(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int periods = random.nextInt(1, 5);
        return of(random, random.nextInt(periods < 3 ? 2 : 1, 4), periods, periods < 3 ? 6 - periods : 2);
    }

    static ObjectNode of(SplittableRandom random, int items, int periods, int mostPositions) {
        ObjectNode document = Json.object().put("problem", "lot-sizing");
        ArrayNode itemList = document.putArray("items");
        for (int j = 0; j < items; j++) {
            ObjectNode item = itemList.addObject().set("demand", row(random, periods, 0, 0, 0, 1, 2.5, 4, 7));
            item.put("holdingCost", pick(random, 0, 1, 3, 6))
                    .put("minBatch", pick(random, 0, 1, 4, 9))
                    .put("processingTime", pick(random, 0, 0.5, 1, 1, 1, 2))
                    .put("productionCost", pick(random, 0, 1))
                    .put("initialInventory", pick(random, 0, 0, 3));
        }
        ArrayNode periodList = document.putArray("periods");
        for (int t = 0; t < periods; t++) {
            periodList
                    .addObject()
                    .put("capacity", items * pick(random, t == 0 ? 4 : 0, 3, 4, 6, 8, 12))
                    .put("positions", random.nextInt(t == 0 ? mostPositions - 1 : 1, mostPositions + 1))
                    .put("overtimeCost", pick(random, 0, 2, 14))
                    .put("maxOvertimeShare", pick(random, 0, 0.3));
        }
        document.set("changeoverCost", matrix(random, items, 0, 1, 2, 10, 60));
        document.set("changeoverTime", matrix(random, items, 0, 1, 2, 6));
        document.set("initialChangeoverCost", row(random, items, 0, 5, 80));
        return document.set("initialChangeoverTime", row(random, items, 0, 1, 3));
    }

    /** One position a period and orders that each fill a period, as in pigment sequencing. */
    static ObjectNode unitOrders(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int periods = 6;
        ObjectNode document = Json.object().put("problem", "lot-sizing");
        ArrayNode items = document.putArray("items");
        for (int j = 0; j < 2; j++) {
            ArrayNode demand = row(random, periods, 0, 1);
            demand.set(0, 0).set(1 + j, 0);
            ObjectNode item = items.addObject().set("demand", demand);
            item.put("holdingCost", pick(random, 1, 10)).put("minBatch", 1);
        }
        ArrayNode periodList = document.putArray("periods");
        for (int t = 0; t < periods; t++) {
            periodList.addObject().put("capacity", 1).put("positions", 1);
        }
        return document.set("changeoverCost", matrix(random, 2, 5, 20, 40));
    }

    private static ArrayNode matrix(SplittableRandom random, int size, double... values) {
        ArrayNode matrix = Json.array();
        for (int from = 0; from < size; from++) {
            matrix.add(row(random, size, values).set(from, 0));
        }
        return matrix;
    }

    private static ArrayNode row(SplittableRandom random, int size, double... values) {
        return Json.array(random.ints(size, 0, values.length)
                .mapToDouble(at -> values[at])
                .toArray());
    }

    private static double pick(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
