package io.tightbound.owatree.graph;

import io.tightbound.core.search.IndexSort;
import io.tightbound.owatree.model.Network;
import java.util.Optional;

/** Which nodes some edges join, by union and find. A graph in several parts is the one way to be infeasible. */
public final class Connectivity {
    private final Graph graph;
    private final int[] leader;

    private Connectivity(Graph graph) {
        this.graph = graph;
        this.leader = IndexSort.identity(graph.nodes());
    }

    /** A sentence that names two nodes which no path joins, if there are any. */
    public static Optional<String> gap(Network network, Graph graph) {
        Connectivity forest = new Connectivity(graph);
        int parts = graph.nodes();
        for (int edge = 0; edge < graph.edges() && parts > 1; edge++) {
            parts -= forest.join(edge) ? 1 : 0;
        }
        if (parts == 1) {
            return Optional.empty();
        }
        int apart = 1;
        while (forest.find(apart) == 0) {
            apart++;
        }
        return Optional.of("no path joins " + network.nodeName(0) + " and " + network.nodeName(apart)
                + "; add an edge between their parts of the graph");
    }

    /** Whether none of these edges closes a cycle. */
    public static boolean acyclic(Graph graph, int[] edges) {
        Connectivity forest = new Connectivity(graph);
        for (int edge : edges) {
            if (!forest.join(edge)) {
                return false;
            }
        }
        return true;
    }

    private boolean join(int edge) {
        int one = find(graph.from()[edge]);
        int other = find(graph.to()[edge]);
        leader[Math.max(one, other)] = Math.min(one, other);
        return one != other;
    }

    /** The first node of a node's part. */
    private int find(int start) {
        int node = start;
        while (leader[node] != node) {
            leader[node] = leader[leader[node]];
            node = leader[node];
        }
        return node;
    }
}
