package io.tightbound.owatree.milp;

import io.tightbound.highs.Model;
import io.tightbound.owatree.graph.Graph;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds sets S with x(E(S)) > |S| - 1 exactly, by one minimum cut for each node (Padberg and Wolsey, 1983). With d the
 * degrees under x, |S| - x(E(S)) is the sum over S of 1 - d/2, plus half of the x that leaves S.
 */
final class SubtourSeparator implements Separator {
    private final Model model;
    private final Graph graph;
    private final int[] chosen;
    private final Set<BitSet> added = new HashSet<>();

    SubtourSeparator(Model model, Graph graph, int[] chosen) {
        this.model = model;
        this.graph = graph;
        this.chosen = chosen;
    }

    @Override
    public int separate(double[] values) {
        int source = graph.nodes();
        int sink = source + 1;
        MinimumCut network = new MinimumCut(sink + 1);
        double[] halfDegree = new double[graph.nodes()];
        for (int edge = 0; edge < chosen.length; edge++) {
            double half = values[chosen[edge]] / 2;
            network.addArc(graph.from()[edge], graph.to()[edge], half);
            network.addArc(graph.to()[edge], graph.from()[edge], half);
            halfDegree[graph.from()[edge]] += half;
            halfDegree[graph.to()[edge]] += half;
        }
        double constant = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            network.addArc(source, node, halfDegree[node] - 1);
            network.addArc(node, sink, 1 - halfDegree[node]);
            constant += Math.min(0, 1 - halfDegree[node]);
        }
        int before = added.size();
        BitSet sinks = new BitSet();
        sinks.set(sink);
        for (int node = 0; node < graph.nodes(); node++) {
            network.below(1 - VIOLATION - constant, sinks, source, node)
                    .ifPresent(set -> forbidCycles(set.get(0, source)));
            sinks.set(node);
        }
        return added.size() - before;
    }

    private void forbidCycles(BitSet set) {
        if (added.add(set)) {
            Model.Row row = model.row("subtour", added.size());
            for (int edge = 0; edge < chosen.length; edge++) {
                if (set.get(graph.from()[edge]) && set.get(graph.to()[edge])) {
                    row.add(chosen[edge], 1);
                }
            }
            row.atMost(set.cardinality() - 1);
        }
    }
}
