package io.tightbound.knapsack;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Generator;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.List;
import java.util.SplittableRandom;

/** The instances of section 4.1 of the working paper, and a wide form whose levels hold many more customers. */
final class KnapsackGenerator implements Generator {

    /** How closely revenue follows the arrival rate. */
    enum Correlation {
        WEAK,
        STRONG
    }

    private static final Option<Integer> CUSTOMERS =
            Option.integer("customers", "number of customers", 500, 1, Integer.MAX_VALUE);
    private static final Option<Correlation> CORRELATION =
            Option.choice("correlation", "how closely revenue follows the arrival rate", Correlation.WEAK);
    private static final Option<Long> RANGE = new Option<>(
            "range", "largest arrival rate, the paper's R", 1000L, field -> field.wholeNumber(1, 1_000_000_000_000L));
    private static final Option<Double> A = Option.number("a", "waiting cost, in tenths of the range", 1.0, 0, 1e6);
    private static final Option<Double> B =
            Option.number("b", "size of the levels; 1 to 10 in the paper", 5.0, 0.1, 1e6);
    private static final Option<Double> CV =
            Option.number("cv", "coefficient of variation of service times", 1.0, 0, 1e6);
    private static final Option<Boolean> WIDE =
            Option.flag("wide", "size the levels by the total arrival rate, not the largest");

    private static final double[] RELATIVE_RATES = {0.5, 0.75, 1, 1.25, 1.5};
    /** The paper prints 0.15 for the fourth, which would make it the cheapest level by far. */
    private static final double[] RELATIVE_COSTS = {0.60, 0.85, 1, 1.15, 1.35};

    /** The length of {@code {"arrivalRate":1,"revenue":1},}. */
    private static final long LEAST_BYTES_A_CUSTOMER = 30;

    @Override
    public List<Option<?>> options() {
        return List.of(CUSTOMERS, CORRELATION, RANGE, A, B, CV, WIDE);
    }

    @Override
    public ObjectNode generate(Options options, long seed) {
        int count = options.get(CUSTOMERS);
        long most = Limits.current().documentBytes() / LEAST_BYTES_A_CUSTOMER;
        if (count > most) {
            throw options.field(CUSTOMERS).expected("at most " + most + ", or raise TIGHTBOUND_MAX_DOCUMENT_BYTES");
        }
        long range = options.get(RANGE);
        long spread = range / 10;
        boolean strong = options.get(CORRELATION) == Correlation.STRONG;
        ObjectNode instance = Json.object().put("name", name(options, seed));
        instance.set("waitingCost", Json.number(options.get(A) * (double) range / 10));
        ArrayNode customers = instance.putArray("customers");
        SplittableRandom random = new SplittableRandom(seed);
        double largest = 0;
        double total = 0;
        for (int i = 0; i < count; i++) {
            long rate = random.nextLong(1, range + 1);
            long margin = random.nextLong(-spread, spread + 1);
            customers.addObject().put("arrivalRate", rate).put("revenue", rate + (strong ? spread : margin));
            largest = Math.max(largest, (double) rate);
            total += (double) rate;
        }
        double middleRate = options.get(B) * (options.get(WIDE) ? total / 20.2 : 2 * largest / 10.1);
        ArrayNode levels = instance.putArray("levels");
        for (int level = 0; level < RELATIVE_RATES.length; level++) {
            ObjectNode added = levels.addObject();
            added.set("serviceRate", Json.number(rounded(RELATIVE_RATES[level] * middleRate)));
            added.set("cv", Json.number(options.get(CV)));
            added.set("fixedCost", Json.number(rounded(RELATIVE_COSTS[level] * middleRate / 10)));
        }
        return instance;
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    private static String name(Options options, long seed) {
        return String.join(
                "-",
                Option.label(options.get(CORRELATION)) + (options.get(WIDE) ? "-wide" : ""),
                "n" + options.get(CUSTOMERS),
                "R" + options.get(RANGE),
                "a" + Option.label(options.get(A)),
                "b" + Option.label(options.get(B)),
                "cv" + Option.label(options.get(CV)),
                "s" + seed);
    }
}
