package io.tightbound.owatree.milp;

import io.tightbound.highs.Model;
import io.tightbound.owatree.graph.Graph;
import java.util.Arrays;
import java.util.Optional;

/**
 * The part of a formulation that makes the edge columns x a spanning tree, under any ordering model. Node 0 is the
 * root. Edge e has the arcs 2e, from its first end to its second, and 2e + 1, back.
 */
final class TreeModel {

    /** The published tree models. */
    enum Kind {
        /** Edmonds (1970): no set of nodes holds as many edges as nodes. */
        SUBTOUR,
        /** Martin (1991): the tree can be directed towards every node. */
        MARTIN,
        /** Miller, Tucker and Zemlin (1960): depth rises along each arc. */
        MTZ,
        /** Gavish (1983): the root sends one unit to every node. */
        FLOW,
        /** Fernández et al. (2015): the tree is directed towards one root, and an arc leaves every other set. */
        KM2;

        boolean needsCuts() {
            return this == SUBTOUR || this == KM2;
        }

        /** About the number of coefficients. */
        double entries(double nodes, double edges) {
            return edges * (this == MARTIN ? 5 * nodes : 12);
        }
    }

    private final Model model;
    private final Graph graph;
    private final int[] chosen;
    private final Optional<Separator> separator;

    TreeModel(Kind kind, Model model, Graph graph) {
        this.model = model;
        this.graph = graph;
        this.chosen = new int[graph.edges()];
        Arrays.setAll(chosen, edge -> model.binary(0, "x", graph.original()[edge]));
        model.row("edgeCount").addAll(chosen, 1).equalTo(graph.nodes() - 1);
        switch (kind) {
            case MARTIN -> directTowardsEveryNode();
            case MTZ -> deepenAlongArcs();
            case FLOW -> supplyEveryNode();
            default -> {}
        }
        this.separator = switch (kind) {
            case SUBTOUR -> Optional.of(new SubtourSeparator(model, graph, chosen));
            case KM2 -> Optional.of(new CutsetSeparator(model, graph, directTowards(0)));
            default -> Optional.empty();
        };
    }

    static int tail(Graph graph, int arc) {
        return (arc % 2 == 0 ? graph.from() : graph.to())[arc / 2];
    }

    static int head(Graph graph, int arc) {
        return tail(graph, arc ^ 1);
    }

    /** The column x of each edge. */
    int[] columns() {
        return chosen;
    }

    /** Adds rows that a point breaks, and returns how many. A model that is written in full adds none. */
    int separate(double[] values) {
        return separator.map(cuts -> cuts.separate(values)).orElse(0);
    }

    private void directTowardsEveryNode() {
        for (int root = 0; root < graph.nodes(); root++) {
            directTowards(root);
        }
    }

    /** The columns q of one root: a chosen edge points one way, and at most one arc leaves a node, none the root. */
    private int[] directTowards(int root) {
        int[] arcs = new int[2 * graph.edges()];
        Model.Row[] leaving = new Model.Row[graph.nodes()];
        Arrays.setAll(leaving, node -> model.row("leaveOnce", root, node));
        for (int arc = 0; arc < arcs.length; arc++) {
            arcs[arc] = model.continuous(0, 1, 0, "q", root, graph.original()[arc / 2], arc % 2);
            leaving[tail(graph, arc)].add(arcs[arc], 1);
        }
        for (int node = 0; node < leaving.length; node++) {
            leaving[node].atMost(node == root ? 0 : 1);
        }
        pointOneWay(arcs, root);
        return arcs;
    }

    private void pointOneWay(int[] arcs, int root) {
        for (int edge = 0; edge < chosen.length; edge++) {
            model.row("oneWay", root, graph.original()[edge])
                    .add(arcs[2 * edge], 1)
                    .add(arcs[2 * edge + 1], 1)
                    .add(chosen[edge], -1)
                    .equalTo(0);
        }
    }

    private void deepenAlongArcs() {
        int nodes = graph.nodes();
        int[] depth = new int[nodes];
        Arrays.setAll(depth, node -> model.continuous(node == 0 ? 0 : 1, node == 0 ? 0 : nodes - 1, 0, "depth", node));
        Model.Row[] entering = new Model.Row[nodes];
        Arrays.setAll(entering, node -> model.row("enterOnce", node));
        int[] arcs = new int[2 * graph.edges()];
        for (int arc = 0; arc < arcs.length; arc++) {
            int edge = graph.original()[arc / 2];
            arcs[arc] = model.binary(0, "arc", edge, arc % 2);
            entering[head(graph, arc)].add(arcs[arc], 1);
            model.row("deeper", edge, arc % 2)
                    .add(depth[head(graph, arc)], 1)
                    .add(depth[tail(graph, arc)], -1)
                    .add(arcs[arc], -nodes)
                    .atLeast(1 - nodes);
        }
        for (int node = 0; node < nodes; node++) {
            entering[node].equalTo(node == 0 ? 0 : 1);
        }
        pointOneWay(arcs, 0);
    }

    private void supplyEveryNode() {
        int others = graph.nodes() - 1;
        Model.Row[] balance = new Model.Row[graph.nodes()];
        Arrays.setAll(balance, node -> model.row("balance", node));
        for (int edge = 0; edge < chosen.length; edge++) {
            Model.Row capacity =
                    model.row("flowIfChosen", graph.original()[edge]).add(chosen[edge], -others);
            for (int arc = 2 * edge; arc < 2 * edge + 2; arc++) {
                int flow = model.continuous(0, others, 0, "flow", graph.original()[edge], arc % 2);
                balance[tail(graph, arc)].add(flow, 1);
                balance[head(graph, arc)].add(flow, -1);
                capacity.add(flow, 1);
            }
            capacity.atMost(0);
        }
        for (int node = 0; node < balance.length; node++) {
            balance[node].equalTo(node == 0 ? others : -1);
        }
    }
}
