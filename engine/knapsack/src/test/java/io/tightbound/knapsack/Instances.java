package io.tightbound.knapsack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.input.Json;
import java.util.List;
import java.util.SplittableRandom;

/** Builds and solves instances for the tests. */
final class Instances {
    static final Engine ENGINE = new Engine(List.of(new CongestedKnapsack()));

    /** The kinds of arrival rate that the methods treat differently. */
    enum Rates {
        /** Many ties, zeros, and loads that fill a level exactly. */
        SMALL,
        TENTHS,
        WHOLE,
        HUGE,
        /** All 17 digits in use, so the rates share no unit. */
        REAL,
        /** Such as 0.30000000000000004, whose sums miss a service rate by a hair on either side. */
        NEARLY_TENTHS
    }

    private Instances() {}

    /** JSON with single quotes, which need no escaping. */
    static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    static ObjectNode instance(String fields) {
        return (ObjectNode) json("{'problem': 'congested-knapsack', " + fields + "}");
    }

    static ObjectNode generate(String options, long seed) {
        return ENGINE.generate("congested-knapsack", json("{" + options + "}"), seed);
    }

    static Result solve(ObjectNode instance, String options) {
        ObjectNode document = Json.object().setAll(instance);
        document.set("options", json("{" + options + "}"));
        return ENGINE.solve(document);
    }

    static ObjectNode random(long seed, Rates kind, int mostCustomers) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode instance = instance("'name': '" + kind + " " + seed + "'");
        ArrayNode customers = instance.putArray("customers");
        double typical = kind == Rates.HUGE ? 5e11 : kind == Rates.WHOLE ? 500 : kind == Rates.SMALL ? 4 : 1;
        int correlation = random.nextInt(5);
        double total = 0;
        for (int left = random.nextInt(mostCustomers + 1); left > 0; left--) {
            double rate = rate(random, kind);
            double revenue = switch (correlation) {
                case 0 -> Math.rint(typical * random.nextDouble(-1, 6));
                case 1 -> rate + typical * random.nextDouble(-0.2, 0.2);
                case 2 -> rate + typical / 4;
                case 3 -> rate - typical / 4;
                default -> rate;
            };
            customers.addObject().put("arrivalRate", rate).put("revenue", revenue);
            total += rate;
        }
        double[] waitingCosts = {0, 0, 1e-4, 0.02, 0.3, 2};
        instance.put("waitingCost", typical * waitingCosts[random.nextInt(waitingCosts.length)]);
        ArrayNode levels = instance.putArray("levels");
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            double grain = typical == 1 ? 10 : 1;
            double rate = Math.ceil(grain * (total + 1) * random.nextDouble(0.05, 1.2)) / grain;
            levels.addObject()
                    .put("serviceRate", rate)
                    .put("cv", random.nextInt(5) / 2.0)
                    .put("fixedCost", Math.rint(rate * random.nextDouble(0.5)));
        }
        return instance;
    }

    private static double rate(SplittableRandom random, Rates kind) {
        return switch (kind) {
            case SMALL -> random.nextInt(8);
            case TENTHS -> random.nextInt(1, 20) / 10.0;
            case WHOLE -> random.nextInt(1, 1000);
            case HUGE -> (double) random.nextLong(1, 1_000_000_000_000L);
            case REAL -> random.nextDouble(2);
            case NEARLY_TENTHS -> random.nextInt(1, 20) * 0.1;
        };
    }
}
