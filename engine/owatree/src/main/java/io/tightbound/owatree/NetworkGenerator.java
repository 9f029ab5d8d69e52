package io.tightbound.owatree;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Generator;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Random connected graphs with independent, uniform, whole costs. The defaults give the complete graphs and Hurwicz
 * weights of Fernández, Pozo, Puerto and Scozzari (2015), whose slides do not state a range of costs.
 */
final class NetworkGenerator implements Generator {
    private static final int LARGEST_COST = 1_000_000_000;

    private static final Option<Integer> NODES =
            Option.integer("nodes", "number of nodes", 20, 1, NetworkReader.MOST_NODES);
    private static final Option<Integer> SCENARIOS =
            Option.integer("p", "number of cost scenarios", 5, 1, NetworkReader.MOST_SCENARIOS);
    private static final Option<WeightPreset> WEIGHTS =
            Option.choice("weights", "pattern of weights", WeightPreset.HURWICZ);
    private static final Option<Double> ALPHA =
            Option.number("alpha", "hurwicz: weight of the largest total", 0.6, 0, 1);
    private static final Option<Integer> K = Option.integer(
            "k",
            "k-centrum: totals summed [half of p]; trimmed-mean: totals left out at each end [1]",
            null,
            0,
            NetworkReader.MOST_SCENARIOS);
    private static final Option<Double> DENSITY =
            Option.number("density", "share of node pairs with an edge; the graph is always connected", 1.0, 0, 1);
    private static final Option<Integer> PARALLEL =
            Option.integer("parallel", "edges between each joined pair", 1, 1, 1000);
    private static final Option<Integer> MIN_COST =
            Option.integer("minCost", "smallest cost", 1, -LARGEST_COST, LARGEST_COST);
    private static final Option<Integer> MAX_COST =
            Option.integer("maxCost", "largest cost", 100, -LARGEST_COST, LARGEST_COST);

    @Override
    public List<Option<?>> options() {
        return List.of(NODES, SCENARIOS, WEIGHTS, ALPHA, K, DENSITY, PARALLEL, MIN_COST, MAX_COST);
    }

    @Override
    public ObjectNode generate(Options options, long seed) {
        int nodes = options.get(NODES);
        int parallel = options.get(PARALLEL);
        int minCost = options.get(MIN_COST);
        int maxCost = options.get(MAX_COST);
        if (minCost > maxCost) {
            throw options.has(MAX_COST)
                    ? options.field(MAX_COST).expected("at least minCost, which is " + minCost)
                    : options.field(MIN_COST).expected("at most maxCost, which is " + maxCost);
        }
        double[] weights = weights(options);
        long pairs = Math.max(nodes - 1L, Math.round(options.get(DENSITY) * nodes * (nodes - 1.0) / 2));
        // An edge as a JSON object takes about as much memory as 40 more numbers.
        Limits.current()
                .requireModelSize(
                        (double) pairs * parallel * (weights.length + 40),
                        options.field(NODES).path(),
                        "the graph");

        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode document = Json.object().put("nodes", nodes);
        document.set("weights", Json.array(weights));
        ArrayNode edges = document.putArray("edges");
        for (long pair : pairs(nodes, pairs, random)) {
            for (int copy = 0; copy < parallel; copy++) {
                ArrayNode costs = edges.addObject()
                        .put("from", (int) (pair / nodes))
                        .put("to", (int) (pair % nodes))
                        .putArray("costs");
                for (int scenario = 0; scenario < weights.length; scenario++) {
                    costs.add(random.nextInt(minCost, maxCost + 1));
                }
            }
        }
        return document;
    }

    private static double[] weights(Options options) {
        int scenarios = options.get(SCENARIOS);
        WeightPreset preset = options.get(WEIGHTS);
        boolean trimmed = preset == WeightPreset.TRIMMED_MEAN;
        if (options.has(ALPHA) && preset != WeightPreset.HURWICZ) {
            throw options.field(ALPHA).invalid("alpha is for hurwicz weights; choose those, or leave it out");
        }
        if (options.has(K) && !trimmed && preset != WeightPreset.K_CENTRUM) {
            throw options.field(K).invalid("k is for k-centrum and trimmed-mean weights; choose one, or leave it out");
        }
        int least = trimmed ? 0 : 1;
        int most = trimmed ? (scenarios - 1) / 2 : scenarios;
        int usual = trimmed ? Math.min(1, most) : (scenarios + 1) / 2;
        int k = options.has(K) ? options.field(K).integer(least, most) : usual;
        return preset.weights(scenarios, options.get(ALPHA), k);
    }

    /** Distinct pairs, each as {@code smaller * nodes + larger}: a random tree, and then any others. */
    private static long[] pairs(int nodes, long count, SplittableRandom random) {
        if (count == nodes * (nodes - 1L) / 2) {
            return LongStream.range(0, (long) nodes * nodes)
                    .filter(pair -> pair / nodes < pair % nodes)
                    .toArray();
        }
        Set<Long> chosen = new HashSet<>();
        for (int node = 1; node < nodes; node++) {
            chosen.add((long) random.nextInt(node) * nodes + node);
        }
        while (chosen.size() < count) {
            int one = random.nextInt(nodes);
            int other = random.nextInt(nodes);
            if (one != other) {
                chosen.add((long) Math.min(one, other) * nodes + Math.max(one, other));
            }
        }
        return chosen.stream().mapToLong(Long::longValue).sorted().toArray();
    }
}
