package io.tightbound.owatree.milp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Minimum cuts of one small network, by shortest augmenting paths (Edmonds and Karp). */
final class MinimumCut {
    private static final double NOTHING = 1e-9;

    private final int[] firstArc;
    private final int[] reachedBy;
    private final int[] queue;
    /** Arc a ^ 1 is the reverse of arc a. */
    private int[] head = new int[16];

    private int[] nextArc = new int[16];
    private double[] capacity = new double[16];
    private int arcs;

    MinimumCut(int nodes) {
        this.firstArc = new int[nodes];
        this.reachedBy = new int[nodes];
        this.queue = new int[nodes];
        Arrays.fill(firstArc, -1);
    }

    /** Adds an arc, unless its capacity is not above 0. */
    void addArc(int from, int to, double size) {
        if (size > NOTHING) {
            link(from, to, size);
            link(to, from, 0);
        }
    }

    private void link(int from, int to, double size) {
        if (arcs == head.length) {
            head = Arrays.copyOf(head, 2 * arcs);
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            capacity = Arrays.copyOf(capacity, 2 * arcs);
        }
        head[arcs] = to;
        capacity[arcs] = size;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
    }

    /** The smallest sources' side of a minimum cut between them and the sinks, if its capacity is below the limit. */
    Optional<BitSet> below(double limit, BitSet sinks, int... sources) {
        double[] residual = Arrays.copyOf(capacity, arcs);
        BitSet reached = new BitSet();
        double flow = 0;
        while (flow < limit) {
            int sink = search(residual, sinks, sources, reached);
            if (sink < 0) {
                return Optional.of(reached);
            }
            double amount = Double.POSITIVE_INFINITY;
            for (int arc = reachedBy[sink]; arc >= 0; arc = reachedBy[head[arc ^ 1]]) {
                amount = Math.min(amount, residual[arc]);
            }
            for (int arc = reachedBy[sink]; arc >= 0; arc = reachedBy[head[arc ^ 1]]) {
                residual[arc] -= amount;
                residual[arc ^ 1] += amount;
            }
            flow += amount;
        }
        return Optional.empty();
    }

    /** Breadth-first search. Returns the first sink reached, or -1. */
    private int search(double[] residual, BitSet sinks, int[] sources, BitSet reached) {
        reached.clear();
        int count = 0;
        for (int source : sources) {
            reached.set(source);
            reachedBy[source] = -1;
            queue[count++] = source;
        }
        for (int next = 0; next < count; next++) {
            for (int arc = firstArc[queue[next]]; arc >= 0; arc = nextArc[arc]) {
                int node = head[arc];
                if (residual[arc] > NOTHING && !reached.get(node)) {
                    reached.set(node);
                    reachedBy[node] = arc;
                    if (sinks.get(node)) {
                        return node;
                    }
                    queue[count++] = node;
                }
            }
        }
        return -1;
    }
}
