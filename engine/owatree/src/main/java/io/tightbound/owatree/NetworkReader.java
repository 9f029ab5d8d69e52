package io.tightbound.owatree;

import io.tightbound.core.input.Field;
import io.tightbound.core.input.Limits;
import io.tightbound.owatree.model.Network;
import java.util.ArrayList;
import java.util.List;

/** Validates a document into a {@link Network}. */
final class NetworkReader {
    static final List<String> FIELDS = List.of("nodes", "edges", "weights", "scenarios");
    static final int MOST_NODES = 10_000_000;
    static final int MOST_SCENARIOS = 1000;
    static final double LARGEST_NUMBER = 1e15;

    private static final List<String> EDGE_FIELDS = List.of("from", "to", "costs", "name");

    private NetworkReader() {}

    static Network read(Field document) {
        Field nodeField = document.get("nodes");
        List<String> nodeNames = nodeField.node().isArray() ? nodeNames(nodeField) : List.of();
        int nodes = nodeNames.isEmpty() ? nodeCount(nodeField) : nodeNames.size();
        double[] weights = weights(document.get("weights"));
        List<String> scenarioNames = scenarioNames(document.get("scenarios"), weights.length);

        List<Field> edges = document.get("edges").list();
        Limits.current().requireModelSize((double) edges.size() * weights.length, "edges", "the table of costs");
        int[] from = new int[edges.size()];
        int[] to = new int[edges.size()];
        double[] costs = new double[edges.size() * weights.length];
        List<String> edgeNames = new ArrayList<>(edges.size());
        for (int e = 0; e < edges.size(); e++) {
            Field edge = edges.get(e).only(EDGE_FIELDS);
            from[e] = edge.get("from").index(nodes, "node");
            to[e] = edge.get("to").index(nodes, "node");
            double[] row = edge.get("costs").numbers(weights.length, "weight", NetworkReader::cost);
            System.arraycopy(row, 0, costs, e * weights.length, weights.length);
            edgeNames.add(edge.get("name").text(""));
        }
        return new Network(nodes, from, to, costs, weights, new Network.Names(nodeNames, edgeNames, scenarioNames));
    }

    /** A list of weights, in an instance or in the generator's options. */
    static double[] weights(Field field) {
        int count = field.nonEmptyList("weight").size();
        if (count > MOST_SCENARIOS) {
            throw field.expected("at most " + MOST_SCENARIOS + " weights");
        }
        return field.numbers(count, "scenario", NetworkReader::weight);
    }

    private static double weight(Field field) {
        double weight = field.nonNegative();
        if (weight > LARGEST_NUMBER) {
            throw field.expected("at most 1e15; divide all weights by the same number");
        }
        return weight;
    }

    private static double cost(Field field) {
        double cost = field.number();
        if (Math.abs(cost) > LARGEST_NUMBER) {
            throw field.expected("a cost from -1e15 to 1e15; use a larger unit, or leave the edge out");
        }
        return cost;
    }

    private static int nodeCount(Field field) {
        if (!field.node().isNumber()) {
            throw field.expected("the number of nodes, or a list of nodes");
        }
        return field.integer(1, MOST_NODES);
    }

    private static List<String> nodeNames(Field field) {
        List<String> names = new ArrayList<>();
        for (Field node : field.nonEmptyList("node")) {
            node.only("name", "x", "y");
            if (node.get("x").present() || node.get("y").present()) {
                node.get("x").number();
                node.get("y").number();
            }
            names.add(node.get("name").text(""));
        }
        return names;
    }

    private static List<String> scenarioNames(Field field, int count) {
        return field.present()
                ? field.list(count, "weight").stream().map(Field::text).toList()
                : List.of();
    }
}
