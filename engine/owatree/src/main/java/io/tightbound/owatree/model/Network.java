package io.tightbound.owatree.model;

import java.util.List;

/**
 * A validated instance: a graph whose edges have one cost in each scenario, and the weights of the sorted totals.
 *
 * @param costs edge by edge, and within an edge scenario by scenario
 * @param weights the first goes with the largest total
 */
public record Network(int nodes, int[] from, int[] to, double[] costs, double[] weights, Names names) {

    /** What the user calls things. A list may be empty and a name may be blank; the index then stands in. */
    public record Names(List<String> nodes, List<String> edges, List<String> scenarios) {}

    public int edges() {
        return from.length;
    }

    public int scenarios() {
        return weights.length;
    }

    public double cost(int edge, int scenario) {
        return costs[edge * weights.length + scenario];
    }

    public String nodeName(int node) {
        return name(names.nodes(), "node", node);
    }

    public String edgeName(int edge) {
        return name(names.edges(), "edge", edge);
    }

    public String scenarioName(int scenario) {
        return name(names.scenarios(), "scenario", scenario);
    }

    private static String name(List<String> given, String kind, int index) {
        return given.isEmpty() || given.get(index).isBlank() ? kind + " " + index : given.get(index);
    }
}
