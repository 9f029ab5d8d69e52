package io.tightbound.owatree;

import io.tightbound.core.Table;
import io.tightbound.core.search.IndexSort;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.ArrayList;
import java.util.List;

/** A tree as people read it: the edges to build, and how each scenario adds to the objective. */
final class TreeTables {
    private TreeTables() {}

    static List<Table> describe(Network network, Tree tree) {
        return List.of(edges(network, tree), scenarios(network, tree));
    }

    private static Table edges(Network network, Tree tree) {
        List<String> columns = new ArrayList<>(List.of("Edge", "From", "To"));
        for (int scenario = 0; scenario < network.scenarios(); scenario++) {
            columns.add(network.scenarioName(scenario));
        }
        Table table = Table.of("Edges", columns.toArray(String[]::new));
        for (int edge : tree.edges()) {
            List<Object> row = new ArrayList<>();
            row.add(network.edgeName(edge));
            row.add(network.nodeName(network.from()[edge]));
            row.add(network.nodeName(network.to()[edge]));
            for (int scenario = 0; scenario < network.scenarios(); scenario++) {
                row.add(network.cost(edge, scenario));
            }
            table.add(row.toArray());
        }
        return table;
    }

    private static Table scenarios(Network network, Tree tree) {
        double[] totals = TreeEvaluator.totals(network, tree);
        int[] dearestFirst = IndexSort.falling(totals);
        Table table = Table.of("Scenarios", "Rank", "Scenario", "Total", "Weight", "Weighted");
        for (int rank = 0; rank < totals.length; rank++) {
            int scenario = dearestFirst[rank];
            double weight = network.weights()[rank];
            table.add(rank + 1, network.scenarioName(scenario), totals[scenario], weight, weight * totals[scenario]);
        }
        return table;
    }
}
