package io.tightbound.pmedian;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Generator;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Numbers;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The 27 classes of Şelfun (2011), Tables 4.1 and 4.2. The thesis's city is not published, so zones lie uniformly on
 * a 20 × 20 square with demands from 5 to 60. As in the thesis, the classes of one seed share their city, and a smaller
 * city is the first zones of a larger one.
 */
final class ThesisGenerator implements Generator {
    private static final Option<Integer> ZONES =
            Option.integer("zones", "number of zones, each also a site", 80, 1, Integer.MAX_VALUE);
    private static final Option<Integer> CLASS =
            Option.integer("class", "the thesis's class, 1 to 27, which sets constant, types and p", 1, 1, 27);
    private static final Option<Double> EXPONENT =
            new Option<>("exponent", "exponent of the congestion disutility", 1.0, field -> field.positive());
    private static final Option<Double> CONSTANT =
            Option.number("constant", "facility constant at exponent 1, in place of the class's", null, 0, 1e6);
    private static final Option<Integer> TYPES =
            Option.integer("types", "number of facility types, in place of the class's", null, 1, 1000);
    private static final Option<Integer> P =
            Option.integer("p", "sites to open, in place of the class's 5, 10 or 20%", null, 1, Integer.MAX_VALUE);

    private static final double[] CONSTANTS = {0.1, 0.01, 0.001};
    private static final int[] PERCENT_OPEN = {5, 10, 20};
    private static final int SIDE_IN_HUNDREDTHS = 2000;

    @Override
    public List<Option<?>> options() {
        return List.of(ZONES, CLASS, EXPONENT, CONSTANT, TYPES, P);
    }

    @Override
    public ObjectNode generate(Options options, long seed) {
        int count = options.get(ZONES);
        Limits.current().requireModelSize((double) count * count, "options.zones", "the distance matrix");
        int index = options.get(CLASS) - 1;
        int p = options.find(P).orElse(Math.max(1, (count * PERCENT_OPEN[index % 3] + 50) / 100));
        if (p > count) {
            throw options.field(P).expected("at most the number of zones, " + count);
        }
        int types = options.find(TYPES).orElse(index / 3 % 3 + 1);
        double constant = options.find(CONSTANT).orElse(CONSTANTS[index / 9]);
        double exponent = options.get(EXPONENT);
        // §4.2.1 divides the constants by 10^6 at exponent 3; other exponents follow the same rule.
        double scaled = constant * Math.pow(1000, 1 - exponent);

        ObjectNode document = Json.object();
        document.put(
                "name",
                "n" + count + "-p" + p + "-a" + Numbers.show(constant) + "-t" + types + "-e" + Numbers.show(exponent)
                        + "-s" + seed);
        document.put("p", p).set("exponent", Json.number(exponent));
        ArrayNode zones = document.putArray("zones");
        SplittableRandom random = new SplittableRandom(seed);
        for (int made = 0; made < count; made++) {
            ObjectNode zone = zones.addObject().put("demand", random.nextInt(5, 61));
            zone.set("x", Json.number(random.nextInt(SIDE_IN_HUNDREDTHS + 1) / 100.0));
            zone.set("y", Json.number(random.nextInt(SIDE_IN_HUNDREDTHS + 1) / 100.0));
            int type = 1 + (int) (random.nextDouble() * types);
            zone.set("congestion", Json.number(Double.parseDouble(Numbers.show(type * scaled))));
        }
        return document;
    }
}
