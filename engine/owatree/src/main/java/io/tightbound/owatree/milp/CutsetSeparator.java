package io.tightbound.owatree.milp;

import io.tightbound.highs.Model;
import io.tightbound.owatree.graph.Graph;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Finds sets without the root that less than one arc leaves, exactly, by a minimum cut from each node to the root. */
final class CutsetSeparator implements Separator {
    private final Model model;
    private final Graph graph;
    private final int[] arcs;
    private final Set<BitSet> added = new HashSet<>();

    CutsetSeparator(Model model, Graph graph, int[] arcs) {
        this.model = model;
        this.graph = graph;
        this.arcs = arcs;
    }

    @Override
    public int separate(double[] values) {
        MinimumCut network = new MinimumCut(graph.nodes());
        for (int arc = 0; arc < arcs.length; arc++) {
            network.addArc(TreeModel.tail(graph, arc), TreeModel.head(graph, arc), values[arcs[arc]]);
        }
        int before = added.size();
        BitSet root = new BitSet();
        root.set(0);
        for (int node = 1; node < graph.nodes(); node++) {
            network.below(1 - VIOLATION, root, node).ifPresent(this::requireExit);
        }
        return added.size() - before;
    }

    private void requireExit(BitSet set) {
        if (added.add(set)) {
            Model.Row row = model.row("cutset", added.size());
            for (int arc = 0; arc < arcs.length; arc++) {
                if (set.get(TreeModel.tail(graph, arc)) && !set.get(TreeModel.head(graph, arc))) {
                    row.add(arcs[arc], 1);
                }
            }
            row.atLeast(1);
        }
    }
}
