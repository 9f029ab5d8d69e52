package io.tightbound.owatree.milp;

import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.graph.Kruskal;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The smallest and the largest total of any tree in each scenario: l and u in the slides.
 *
 * @param lower from minimum spanning trees
 * @param upper from maximum spanning trees
 */
record TotalBounds(double[] lower, double[] upper) {

    /** Computes the bounds, and shows each minimum tree to a listener. */
    static TotalBounds of(Graph graph, Consumer<int[]> listener) {
        Kruskal kruskal = new Kruskal(graph);
        double[] lower = new double[graph.scenarios()];
        double[] upper = new double[graph.scenarios()];
        for (int scenario = 0; scenario < lower.length; scenario++) {
            int[] cheapest = kruskal.minimumTree(graph.column(scenario, 1));
            listener.accept(cheapest);
            lower[scenario] = graph.totals(cheapest)[scenario];
            upper[scenario] = graph.totals(kruskal.minimumTree(graph.column(scenario, -1)))[scenario];
        }
        return new TotalBounds(lower, upper);
    }

    /** The same bounds by position: on the largest total, on the second largest, and so on. */
    TotalBounds byPosition() {
        return new TotalBounds(falling(lower), falling(upper));
    }

    /** The big M: no total is above it. */
    double largest() {
        return Arrays.stream(upper).max().orElseThrow();
    }

    private static double[] falling(double[] values) {
        return Arrays.stream(values)
                .map(value -> -value)
                .sorted()
                .map(value -> 0 - value)
                .toArray();
    }
}
