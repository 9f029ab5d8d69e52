package io.tightbound.ratio.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The assignments of a node as changes to the one that uses least of the relaxation's allowance. An arc from one row to
 * another lets the first take the second's column, so every assignment is one set of disjoint cycles. Arc costs are not
 * negative, and those of a wanted point add up to at most {@link #allowance}.
 */
final class ExchangeGraph {
    /** The core's column for each row in the cheapest assignment, or -1 if that variable is outside the core. */
    final int[] base;

    /** The arcs from each row, cheapest first: the row that they lead to, their cost and the core's column. */
    final int[][] head;

    final double[][] cost;
    final int[][] column;

    /** {@code wayBack[s][i]} is the cheapest path from row i to row s through later rows than s. */
    final double[][] wayBack;

    final double allowance;

    private final int size;

    /** The graph of the relaxation's node, or null if the node's limits leave no assignment. */
    static @Nullable ExchangeGraph of(Relaxation relaxation) {
        Core core = relaxation.core;
        int size = core.problem.assignmentSize;
        double[][] price = new double[size][size];
        int[][] columnAt = new int[size][size];
        for (int row = 0; row < size; row++) {
            Arrays.fill(price[row], Double.POSITIVE_INFINITY);
            Arrays.fill(columnAt[row], -1);
        }
        boolean[] settled = new boolean[size];
        for (int variable : core.selection(core.lower)) {
            if (settled[variable / size]) {
                return null;
            }
            settled[variable / size] = true;
            price[variable / size][variable % size] = 0;
        }
        // Leaving out a column that the relaxation prefers costs; so its cost is paid first, and refunded if it is in.
        double prepaid = 0;
        for (int j = 0; j < core.columns; j++) {
            int row = core.origin[j] / size;
            columnAt[row][core.origin[j] % size] = j;
            if (core.isFree(j)) {
                prepaid += relaxation.cheapValue(j) * relaxation.flipCost(j);
                if (!settled[row]) {
                    price[row][core.origin[j] % size] = (1 - 2 * relaxation.cheapValue(j)) * relaxation.flipCost(j);
                }
            }
        }
        CheapestAssignment cheapest = new CheapestAssignment(price);
        return cheapest.solve() ? new ExchangeGraph(price, columnAt, cheapest, relaxation.allowance(), prepaid) : null;
    }

    private ExchangeGraph(
            double[][] price, int[][] columnAt, CheapestAssignment cheapest, double given, double prepaid) {
        size = price.length;
        base = new int[size];
        head = new int[size][];
        cost = new double[size][];
        column = new int[size][];
        wayBack = new double[size][size];
        double[][] arc = new double[size][size];
        int[] place = new int[size];
        double potentials = 0;
        double magnitude = given + prepaid;
        double negative = 0;
        for (int j = 0; j < size; j++) {
            int to = cheapest.rowOf[j];
            place[to] = j;
            base[to] = columnAt[to][j];
            potentials += cheapest.rowPotential[to] + cheapest.columnPotential[j];
            magnitude += Math.abs(cheapest.rowPotential[to]) + Math.abs(cheapest.columnPotential[j]);
            for (int from = 0; from < size; from++) {
                double reduced = price[from][j] - cheapest.rowPotential[from] - cheapest.columnPotential[j];
                negative = Math.min(negative, reduced);
                arc[from][to] = Math.max(0, reduced);
            }
        }
        // Any potentials are valid: what rounding did to them is given back here.
        allowance = given - prepaid - potentials - size * negative + 1e-9 * magnitude;
        for (int from = 0; from < size; from++) {
            listArcs(from, arc[from], columnAt[from], place);
        }
        findWaysBack(arc);
    }

    private void listArcs(int from, double[] arc, int[] columnAt, int[] place) {
        head[from] = IntStream.range(0, size)
                .filter(to -> to != from && arc[to] <= allowance)
                .boxed()
                .sorted(Comparator.comparingDouble(to -> arc[to]))
                .mapToInt(Integer::intValue)
                .toArray();
        cost[from] = Arrays.stream(head[from]).mapToDouble(to -> arc[to]).toArray();
        column[from] = Arrays.stream(head[from]).map(to -> columnAt[place[to]]).toArray();
    }

    /** Floyd and Warshall's recursion from the last row down, read off before each row becomes a way through. */
    private void findWaysBack(double[][] distance) {
        for (int through = size - 1; through >= 0; through--) {
            for (int from = 0; from < size; from++) {
                double first = from == through ? 0 : distance[from][through];
                wayBack[through][from] = from < through ? Double.POSITIVE_INFINITY : first;
                for (int to = 0; first <= allowance && to < through; to++) {
                    double total = first + distance[through][to];
                    distance[from][to] = total < distance[from][to] ? total : distance[from][to];
                }
            }
        }
    }
}
