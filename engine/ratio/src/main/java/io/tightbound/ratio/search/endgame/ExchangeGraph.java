package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.simplex.Effort;
import io.tightbound.ratio.search.simplex.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The assignments of a node as changes to the one that uses least of the relaxation's allowance. An arc from one row to
 * another lets the first take the second's column, so every assignment is one set of disjoint cycles. Arc costs are not
 * negative, and those of a wanted point add up to at most {@link #allowance}.
 */
final class ExchangeGraph {
    final int size;

    /** The arcs from a row are those from its entry here up to the next row's. */
    final int[] firstArc;

    /** The row that each arc leads to. */
    final int[] head;

    final double[] cost;

    /** {@code wayBack[s][i]} is the cheapest path from row i to row s through later rows than s. */
    final double[][] wayBack;

    final double allowance;

    /** The core's column for each row in the cheapest assignment, or -1 if that variable is outside the core. */
    private final int[] base;

    /** The core's columns that each arc selects and gives up. */
    private final int[] taken;

    private final int[] left;

    /** The graph of the relaxation's node, or null if the node's limits leave no assignment or the run must stop. */
    static @Nullable ExchangeGraph of(Relaxation relaxation, Effort effort) {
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
        effort.add((long) size * size * (20 + size / 4));
        CheapestAssignment cheapest = new CheapestAssignment(price);
        return cheapest.solve(effort)
                ? new ExchangeGraph(price, columnAt, cheapest, relaxation.allowance(), prepaid)
                : null;
    }

    private ExchangeGraph(
            double[][] price, int[][] columnAt, CheapestAssignment cheapest, double given, double prepaid) {
        size = price.length;
        base = new int[size];
        firstArc = new int[size + 1];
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
        int[] pairs = listArcs(arc);
        head = new int[pairs.length];
        cost = new double[pairs.length];
        taken = new int[pairs.length];
        left = new int[pairs.length];
        for (int i = 0; i < pairs.length; i++) {
            int from = pairs[i] / size;
            head[i] = pairs[i] % size;
            cost[i] = arc[from][head[i]];
            taken[i] = columnAt[from][place[head[i]]];
            left[i] = base[from];
        }
        findWaysBack(arc);
    }

    /** The same graph with its rows in another order. */
    ExchangeGraph(ExchangeGraph source, int[] order) {
        size = source.size;
        allowance = source.allowance;
        base = source.base;
        firstArc = new int[size + 1];
        head = new int[source.head.length];
        cost = new double[head.length];
        taken = new int[head.length];
        left = new int[head.length];
        wayBack = new double[size][size];
        int[] place = new int[size];
        for (int row = 0; row < size; row++) {
            place[order[row]] = row;
        }
        double[][] distance = new double[size][size];
        int count = 0;
        for (int row = 0; row < size; row++) {
            Arrays.fill(distance[row], Double.POSITIVE_INFINITY);
            for (int arc = source.firstArc[order[row]]; arc < source.firstArc[order[row] + 1]; arc++) {
                head[count] = place[source.head[arc]];
                cost[count] = source.cost[arc];
                taken[count] = source.taken[arc];
                left[count] = source.left[arc];
                distance[row][head[count++]] = source.cost[arc];
            }
            firstArc[row + 1] = count;
        }
        findWaysBack(distance);
    }

    private int[] listArcs(double[][] arc) {
        IntList pairs = new IntList();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (arc[from][to] <= allowance && to != from) {
                    pairs.add(from * size + to);
                }
            }
            firstArc[from + 1] = pairs.size();
        }
        return pairs.toArray();
    }

    /** The arcs as moves from the cheapest assignment. */
    Moves moves(Core core) {
        double[] start = core.offset.clone();
        double[][] effect = new double[start.length][head.length];
        for (int f = 0; f < start.length; f++) {
            double[] row = core.coefficient[f];
            for (int column : base) {
                start[f] += column >= 0 ? row[column] : 0;
            }
            for (int arc = 0; arc < head.length; arc++) {
                effect[f][arc] = row[taken[arc]] - row[left[arc]];
            }
        }
        return new Moves(core, start, effect);
    }

    /** The values of the core's columns after the first {@code count} of some arcs. */
    double[] point(int[] arcs, int count, int columns) {
        double[] values = new double[columns];
        for (int column : base) {
            if (column >= 0) {
                values[column] = 1;
            }
        }
        for (int i = 0; i < count; i++) {
            values[left[arcs[i]]] = 0;
            values[taken[arcs[i]]] = 1;
        }
        return values;
    }

    /** Floyd and Warshall's recursion from the last row down, read off before each row becomes a way through. */
    private void findWaysBack(double[][] distance) {
        for (int through = size - 1; through >= 0; through--) {
            for (int from = 0; from < size; from++) {
                double first = from == through ? 0 : distance[from][through];
                wayBack[through][from] = from < through ? Double.POSITIVE_INFINITY : first;
                if (first <= allowance && from != through) {
                    shorten(distance[from], first, distance[through], through);
                }
            }
        }
    }

    private static void shorten(double[] distance, double first, double[] rest, int length) {
        for (int to = 0; to < length; to++) {
            distance[to] = Math.min(distance[to], first + rest[to]);
        }
    }
}
