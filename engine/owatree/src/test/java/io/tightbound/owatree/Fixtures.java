package io.tightbound.owatree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.owatree.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Random instances, and their optima by plain enumeration. */
public final class Fixtures {
    public static final Engine ENGINE = new Engine(List.of(new OwaTreeFamily()));

    /** The worked example of Fernández, Pozo, Puerto and Scozzari (2015), whose three trees are worth 24, 23 and 25. */
    public static final String TRIANGLE = """
            {'problem': 'owa-tree', 'nodes': 3, 'weights': [1, 2, 4], 'edges': [
              {'from': 0, 'to': 1, 'costs': [1, 1, 5]},
              {'from': 1, 'to': 2, 'costs': [4, 1, 1]},
              {'from': 2, 'to': 0, 'costs': [1, 3, 2]}]}""";

    /** Kinds of cost, most of them awkward. */
    public enum Costs {
        WHOLE,
        TIED,
        NEGATIVE,
        REAL,
        TINY,
        HUGE,
        FAR_FROM_ZERO,
        SOME_PROHIBITIVE;

        double draw(SplittableRandom random) {
            return switch (this) {
                case WHOLE -> random.nextInt(1, 101);
                case TIED -> random.nextInt(3);
                case NEGATIVE -> random.nextInt(-80, 80) / 4.0;
                case REAL -> random.nextDouble(100);
                case TINY -> random.nextDouble(1e-4);
                case HUGE -> random.nextDouble(1e13);
                case FAR_FROM_ZERO -> 1e7 + random.nextInt(100);
                case SOME_PROHIBITIVE -> random.nextInt(25) == 0 ? 1e12 : random.nextInt(1, 101);
            };
        }
    }

    private Fixtures() {}

    /** JSON written with single quotes. */
    public static ObjectNode json(String text) {
        return (ObjectNode) Json.parse(text.replace('\'', '"'));
    }

    public static Result solve(ObjectNode document, String options) {
        ObjectNode copy = document.deepCopy();
        copy.set("options", json(options));
        return ENGINE.solve(copy);
    }

    public static Network network(JsonNode document) {
        return new OwaTreeFamily().read(Field.root(document));
    }

    /** Any pattern: falling, rising, Hurwicz, sparse or arbitrary. */
    public static double[] weights(SplittableRandom random, int scenarios) {
        int pattern = random.nextInt(6);
        double[] weights = new double[scenarios];
        for (int rank = 0; rank < scenarios; rank++) {
            weights[rank] = switch (pattern) {
                case 0 -> scenarios - rank;
                case 1 -> rank + 1;
                case 2 -> rank == 0 || rank == scenarios - 1 ? random.nextInt(1, 10) / 10.0 : 0;
                case 3 -> random.nextInt(2);
                case 4 -> random.nextInt(5) / 4.0;
                default -> random.nextDouble();
            };
        }
        return weights;
    }

    /** A maximum, a sum of the largest, or evenly falling weights. */
    public static double[] fallingWeights(SplittableRandom random, int scenarios) {
        double[] weights = new double[scenarios];
        int pattern = random.nextInt(3);
        int heavy = random.nextInt(1, scenarios);
        Arrays.setAll(weights, rank -> pattern == 0 ? scenarios - rank : rank < (pattern == 1 ? 1 : heavy) ? 1 : 0);
        return weights;
    }

    /** A connected graph: a random tree and some more edges, which may be parallel or loops. */
    public static ObjectNode random(SplittableRandom random, int nodes, int more, double[] weights, Costs costs) {
        ObjectNode document = Json.object().put("problem", "owa-tree").put("nodes", nodes);
        document.set("weights", Json.array(weights));
        ArrayNode edges = document.putArray("edges");
        for (int edge = 1; edge < nodes + more; edge++) {
            double[] row = new double[weights.length];
            Arrays.setAll(row, scenario -> costs.draw(random));
            edges.addObject()
                    .put("from", edge < nodes ? edge : random.nextInt(nodes))
                    .put("to", random.nextInt(Math.min(edge, nodes)))
                    .set("costs", Json.array(row));
        }
        return document;
    }

    public static double average(double[] weights, double[] totals) {
        double[] rising = totals.clone();
        Arrays.sort(rising);
        double value = 0;
        for (int rank = 0; rank < weights.length; rank++) {
            value += weights[rank] * rising[rising.length - 1 - rank];
        }
        return value;
    }

    public static double optimum(Network network) {
        return minimum(network, totals -> average(network.weights(), totals));
    }

    /** The smallest value of a function of the totals, over all spanning trees. */
    public static double minimum(Network network, ToDoubleFunction<double[]> objective) {
        int[] part = new int[network.nodes()];
        Arrays.setAll(part, node -> node);
        return extend(network, objective, 0, network.nodes() - 1, part, new double[network.scenarios()]);
    }

    private static double extend(
            Network network,
            ToDoubleFunction<double[]> objective,
            int first,
            int missing,
            int[] part,
            double[] totals) {
        double best = missing == 0 ? objective.applyAsDouble(totals) : Double.POSITIVE_INFINITY;
        for (int edge = first; missing > 0 && edge + missing <= network.edges(); edge++) {
            int one = part[network.from()[edge]];
            int other = part[network.to()[edge]];
            if (one != other) {
                int[] joined = part.clone();
                for (int node = 0; node < joined.length; node++) {
                    joined[node] = part[node] == one ? other : part[node];
                }
                double[] sums = totals.clone();
                for (int scenario = 0; scenario < sums.length; scenario++) {
                    sums[scenario] += network.cost(edge, scenario);
                }
                best = Math.min(best, extend(network, objective, edge + 1, missing - 1, joined, sums));
            }
        }
        return best;
    }
}
