package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;

/**
 * Visits the simple cycles of an {@link ExchangeGraph} up to a cost. Each starts at its first row. An arc is charged
 * what it adds to the cheapest way back there, and arcs are tried in that order, so the first that does not fit ends a
 * row. The charges of a cycle add up to its cost.
 */
final class CycleWalk {
    static final int STEP_WORK = 12;

    private static final int POLL_INTERVAL = 512;

    /** Is told of each cycle, whose arcs are in {@link #path} and whose rows are in {@link #pathRows}. */
    interface Visitor {
        /** The last two are the sums of the arcs' steps in the {@link PackedRows}. */
        void visit(int length, double cost, long first, long second);

        boolean shouldGoOn();
    }

    final int[] path;
    final int[] pathRows;
    final long[] moved;

    private final ExchangeGraph graph;
    private final long[] firstStep;
    private final long[] secondStep;
    private final Effort effort;

    /** Where the sorted arcs for a start and a row begin, or 0 if they were not needed yet. A list ends at infinity. */
    private final int[][] listAt;

    private double[] charge = new double[1024];
    private int[] listed = new int[1024];
    private int size = 1;
    private int countdown = POLL_INTERVAL;
    private int start;
    private int[] lists = new int[0];
    private double most;

    CycleWalk(ExchangeGraph graph, PackedRows packed, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        firstStep = packed.step[0];
        secondStep = packed.step[1];
        path = new int[graph.size];
        pathRows = new int[graph.size];
        moved = new long[(graph.size + Long.SIZE - 1) / Long.SIZE];
        listAt = new int[graph.size][graph.size];
    }

    /** False if the visitor stopped it. */
    boolean walk(double mostCost, Visitor visitor) {
        most = mostCost;
        for (start = 0; start < graph.size; start++) {
            lists = listAt[start];
            if (!extend(start, 0, 0, 0, 0, visitor)) {
                return false;
            }
        }
        effort.add((long) (POLL_INTERVAL - countdown) * STEP_WORK);
        countdown = POLL_INTERVAL;
        return true;
    }

    private boolean extend(int row, int depth, double spent, long first, long second, Visitor visitor) {
        if (--countdown == 0) {
            countdown = POLL_INTERVAL;
            effort.add(POLL_INTERVAL * STEP_WORK);
            if (!visitor.shouldGoOn()) {
                return false;
            }
        }
        pathRows[depth] = row;
        for (int at = lists[row] > 0 ? lists[row] : list(row); spent + charge[at] <= most; at++) {
            int arc = listed[at];
            int next = graph.head[arc];
            long before = moved[next >>> 6];
            if ((before & (1L << next)) == 0) {
                path[depth] = arc;
                moved[next >>> 6] = before | (1L << next);
                double cost = spent + charge[at];
                if (next == start) {
                    visitor.visit(depth + 1, cost, first + firstStep[arc], second + secondStep[arc]);
                } else if (!extend(next, depth + 1, cost, first + firstStep[arc], second + secondStep[arc], visitor)) {
                    return false;
                }
                moved[next >>> 6] = before;
            }
        }
        return true;
    }

    private int list(int row) {
        if (size + graph.size >= charge.length) {
            charge = Arrays.copyOf(charge, 2 * (size + graph.size));
            listed = Arrays.copyOf(listed, charge.length);
        }
        double[] wayBack = graph.wayBack[start];
        int begin = size;
        for (int arc = graph.firstArc[row]; arc < graph.firstArc[row + 1]; arc++) {
            double closed = graph.cost[arc] + wayBack[graph.head[arc]];
            if (closed <= graph.allowance) {
                double added = Math.max(0, closed - wayBack[row]);
                int at = size++;
                for (; at > begin && charge[at - 1] > added; at--) {
                    charge[at] = charge[at - 1];
                    listed[at] = listed[at - 1];
                }
                charge[at] = added;
                listed[at] = arc;
            }
        }
        charge[size++] = Double.POSITIVE_INFINITY;
        lists[row] = begin;
        return begin;
    }
}
