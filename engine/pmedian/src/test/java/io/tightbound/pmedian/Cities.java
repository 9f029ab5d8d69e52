package io.tightbound.pmedian;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded instances for the tests, and their optima by enumeration. */
public final class Cities {
    public static final PMedianFamily FAMILY = new PMedianFamily();
    public static final Engine ENGINE = new Engine(List.of(FAMILY));

    /** A set of open sites, with the evaluator's price for its best allocation. */
    public record Choice(int[] open, double cost) {}

    private Cities() {}

    /** Ties, zero demands, free sites among congested ones, and distances that may follow no geometry. */
    public static ObjectNode ordinary(long seed, int mostZones, int mostSites) {
        SplittableRandom random = new SplittableRandom(seed);
        return make(random, mostZones, mostSites, pick(random, 0.5, 1, 1, 2, 3), 1, pick(random, 0, 0.3, 3, 30));
    }

    /** As {@link #ordinary}, with extreme exponents, units and congestion, uneven demands and missing routes. */
    public static ObjectNode awkward(long seed, int mostZones, int mostSites) {
        SplittableRandom random = new SplittableRandom(seed);
        double unit = pick(random, 1e-4, 1, 1, 1e9);
        double exponent = pick(random, 0.01, 0.3, 1, 1, 3, 12);
        ObjectNode city = make(random, mostZones, mostSites, exponent, unit, pick(random, 0, 1e-9, 1, 10, 1e3, 1e6));
        if (random.nextInt(3) == 0) {
            for (JsonNode row : city.get("distance")) {
                ((ArrayNode) row).set(random.nextInt(row.size()), 1e9 * unit);
            }
        }
        if (random.nextInt(3) == 0) {
            for (JsonNode zone : city.get("zones")) {
                ((ObjectNode) zone).put("demand", zone.get("demand").asDouble() * pick(random, 1e-6, 1e-2, 1, 1));
            }
        }
        return city;
    }

    /** A city of the generator, with its options as JSON in single quotes. */
    public static ObjectNode generated(String options, long seed) {
        return ENGINE.generate(FAMILY.name(), json(options), seed);
    }

    /** JSON written with single quotes. */
    public static ObjectNode json(String text) {
        return (ObjectNode) Json.parse(text.replace('\'', '"'));
    }

    public static PMedianInstance read(JsonNode document) {
        return FAMILY.read(Field.root(document));
    }

    /** Every set of p sites, cheapest first. */
    public static List<Choice> enumerate(PMedianInstance instance) {
        Allocator allocator = new Allocator(new Network(instance));
        List<Choice> choices = new ArrayList<>();
        int sites = instance.sites().size();
        for (int mask = 0; mask < 1 << sites; mask++) {
            if (Integer.bitCount(mask) == instance.p()) {
                int bits = mask;
                int[] open = IntStream.range(0, sites)
                        .filter(site -> (bits >> site & 1) == 1)
                        .toArray();
                allocator.solve(open);
                choices.add(new Choice(
                        open, FAMILY.evaluate(instance, allocator.solution()).objective()));
            }
        }
        choices.sort(Comparator.comparingDouble(Choice::cost));
        return choices;
    }

    public static double optimum(JsonNode document) {
        return enumerate(read(document)).get(0).cost();
    }

    /** At an even load, congestion costs each person about {@code crowding} units of distance. */
    private static ObjectNode make(
            SplittableRandom random, int mostZones, int mostSites, double exponent, double unit, double crowding) {
        int zones = 1 + Math.max(random.nextInt(mostZones), random.nextInt(mostZones));
        int sites = 1 + Math.max(random.nextInt(mostSites), random.nextInt(mostSites));
        int p = 1 + random.nextInt(random.nextInt(4) == 0 ? sites : (sites + 1) / 2);
        ObjectNode city =
                Json.object().put("problem", FAMILY.name()).put("p", p).put("exponent", exponent);
        ArrayNode zoneList = city.putArray("zones");
        for (int zone = 0; zone < zones; zone++) {
            zoneList.addObject().put("demand", random.nextInt(10) == 0 ? 0 : random.nextInt(1, 60));
        }
        double coefficient = crowding * unit / Math.pow(30.0 * zones / p, exponent);
        double freeShare = pick(random, 0, 0, 0.3);
        ArrayNode siteList = city.putArray("sites");
        for (int site = 0; site < sites; site++) {
            int type = random.nextDouble() < freeShare ? 0 : random.nextInt(1, 4);
            siteList.addObject().put("congestion", type * coefficient);
        }
        boolean whole = random.nextBoolean();
        boolean planar = random.nextBoolean();
        double[] places = random.doubles(2L * (zones + sites), 0, 10).toArray();
        ArrayNode distance = city.putArray("distance");
        for (int zone = 0; zone < zones; zone++) {
            ArrayNode row = distance.addArray();
            for (int site = zones; site < zones + sites; site++) {
                double length = planar
                        ? Math.hypot(places[2 * zone] - places[2 * site], places[2 * zone + 1] - places[2 * site + 1])
                        : random.nextDouble(10);
                row.add(unit * (whole ? Math.rint(length) : length));
            }
        }
        return city;
    }

    private static double pick(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
