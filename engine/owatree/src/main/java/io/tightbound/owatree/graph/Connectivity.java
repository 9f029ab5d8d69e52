package io.tightbound.owatree.graph;

import io.tightbound.owatree.model.Network;
import java.util.Optional;

/** The one way that an instance can be infeasible. */
public final class Connectivity {
    private Connectivity() {}

    /** A sentence that names two nodes which no path joins, if there are any. */
    public static Optional<String> gap(Network network, Graph graph) {
        Kruskal forest = new Kruskal(graph);
        if (forest.minimumTree(new double[graph.edges()]).length == graph.nodes() - 1) {
            return Optional.empty();
        }
        int apart = 1;
        while (forest.joins(0, apart)) {
            apart++;
        }
        return Optional.of("no path joins " + network.nodeName(0) + " and " + network.nodeName(apart)
                + "; add an edge between their parts of the graph");
    }
}
