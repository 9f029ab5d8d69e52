package io.tightbound.owatree.graph;

import io.tightbound.core.search.IndexSort;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Some of a network's edges, numbered afresh and laid out for quick passes.
 *
 * @param original each edge's position in the network
 * @param costs edge by edge, and within an edge scenario by scenario
 */
public record Graph(int nodes, int scenarios, int[] original, int[] from, int[] to, double[] costs) {

    /** Every edge but the loops, which no tree holds. */
    public static Graph of(Network network) {
        Graph whole = new Graph(
                network.nodes(),
                network.scenarios(),
                IndexSort.identity(network.edges()),
                network.from(),
                network.to(),
                network.costs());
        BitSet proper = new BitSet();
        proper.set(0, network.edges());
        for (int edge = 0; edge < network.edges(); edge++) {
            if (network.from()[edge] == network.to()[edge]) {
                proper.clear(edge);
            }
        }
        return whole.keeping(proper);
    }

    public int edges() {
        return original.length;
    }

    public double cost(int edge, int scenario) {
        return costs[edge * scenarios + scenario];
    }

    /** The graph of these edges alone. */
    public Graph keeping(BitSet kept) {
        int count = kept.cardinality();
        if (count == edges()) {
            return this;
        }
        Graph part = new Graph(
                nodes, scenarios, new int[count], new int[count], new int[count], new double[count * scenarios]);
        int edge = -1;
        for (int next = 0; next < count; next++) {
            edge = kept.nextSetBit(edge + 1);
            part.original[next] = original[edge];
            part.from[next] = from[edge];
            part.to[next] = to[edge];
            System.arraycopy(costs, edge * scenarios, part.costs, next * scenarios, scenarios);
        }
        return part;
    }

    /** The graph of the edges with these positions in the network, all of which this graph holds. */
    public Graph keepingOriginals(int[] positions) {
        BitSet kept = new BitSet();
        for (int position : positions) {
            kept.set(Arrays.binarySearch(original, position));
        }
        return keeping(kept);
    }

    /** One weight for each edge: its costs at these prices for the scenarios. */
    public double[] weigh(double[] prices, double[] weights) {
        int last = weights.length - 1;
        // Four sums at a time, because one alone waits for each of its additions. The last edge fills up the last four.
        for (int edge = 0; edge <= last; edge += 4) {
            int two = Math.min(last, edge + 1);
            int three = Math.min(last, edge + 2);
            int four = Math.min(last, edge + 3);
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int scenario = 0; scenario < scenarios; scenario++) {
                first += prices[scenario] * costs[edge * scenarios + scenario];
                second += prices[scenario] * costs[two * scenarios + scenario];
                third += prices[scenario] * costs[three * scenarios + scenario];
                fourth += prices[scenario] * costs[four * scenarios + scenario];
            }
            weights[edge] = first;
            weights[two] = second;
            weights[three] = third;
            weights[four] = fourth;
        }
        return weights;
    }

    /** Each edge's cost in one scenario, times a factor. */
    public double[] column(int scenario, double factor) {
        double[] weights = new double[edges()];
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = factor * cost(edge, scenario);
        }
        return weights;
    }

    /** The cost of these edges in each scenario. */
    public double[] totals(int[] chosen) {
        double[] totals = new double[scenarios];
        for (int edge : chosen) {
            for (int scenario = 0; scenario < scenarios; scenario++) {
                totals[scenario] += costs[edge * scenarios + scenario];
            }
        }
        return totals;
    }

    /** These edges as a solution of the network. */
    public Tree solution(int[] chosen) {
        int[] positions = new int[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            positions[i] = original[chosen[i]];
        }
        return Tree.of(positions);
    }
}
