package io.tightbound.owatree.exchange;

import io.tightbound.core.search.IndexSort;
import io.tightbound.owatree.convex.Piece;
import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.graph.Connectivity;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.graph.RootedTree;
import java.util.Arrays;

/**
 * What is left to decide of a piece once edges are fixed by their exchange costs: the candidates outside a minimum
 * spanning tree, and the tree edges that one of them can replace within the slack. Its edges are numbered afresh, those
 * of the tree first. It is never changed, so threads share it.
 */
public final class Core {
    /** The share of an edge's magnitude within which two weights count as equal. */
    private static final double TIE = 1e-12;

    private final PricedTree start;
    private final RootedTree rooted;
    private final int[] slotAbove;
    private final int[] fixed;
    private final int[] edges;
    private final int slots;
    final int size;
    final double[] costs;
    final double tolerance;
    final double margin;

    /** The core of these candidates, none of which has an exchange cost above the slack. */
    public Core(PricedTree start, int[] candidates, double slack) {
        Graph graph = start.graph();
        this.start = start;
        this.rooted = RootedTree.of(graph, start.tree());
        this.slotAbove = new int[graph.nodes()];
        double[] replacement = replacementWeights(candidates);
        int[] open = new int[start.tree().length + candidates.length];
        int[] settled = new int[start.tree().length];
        int count = 0;
        for (int node = 1; node < graph.nodes(); node++) {
            int edge = rooted.edge()[node];
            if (replacement[node] - start.weights()[edge] <= slack) {
                slotAbove[node] = count;
                open[count++] = edge;
            } else {
                slotAbove[node] = -1;
                settled[node - 1 - count] = edge;
            }
        }
        System.arraycopy(candidates, 0, open, count, candidates.length);
        this.slots = count;
        this.edges = Arrays.copyOf(open, count + candidates.length);
        this.fixed = Arrays.copyOf(settled, settled.length - count);
        this.size = piece().size();
        this.costs = new double[edges.length * size];
        double magnitude = 0;
        for (int i = 0; i < edges.length; i++) {
            piece().writeEdge(graph.costs(), edges[i] * graph.scenarios(), costs, i * size);
            magnitude = Math.max(magnitude, piece().magnitude(graph.costs(), edges[i] * graph.scenarios()));
        }
        this.tolerance = TIE * magnitude;
        this.margin = start.margin() + 2 * tolerance * slots;
    }

    /**
     * For the edge above each node, the weight of the lightest candidate that can replace it, or NaN. Candidates are
     * taken lightest first, and each skips the stretches of its cycle that an earlier one has covered.
     */
    private double[] replacementWeights(int[] candidates) {
        Graph graph = start.graph();
        int[] rising = candidates.clone();
        IndexSort.sort(rising, 0, rising.length, start.weights());
        double[] replacement = new double[graph.nodes()];
        Arrays.fill(replacement, Double.NaN);
        int[] skip = IndexSort.identity(graph.nodes());
        for (int edge : rising) {
            int one = uncovered(skip, graph.from()[edge]);
            int other = uncovered(skip, graph.to()[edge]);
            while (one != other) {
                int deeper = rooted.depth()[one] > rooted.depth()[other] ? one : other;
                other = one + other - deeper;
                replacement[deeper] = start.weights()[edge];
                skip[deeper] = rooted.parent()[deeper];
                one = uncovered(skip, deeper);
            }
        }
        return replacement;
    }

    private static int uncovered(int[] skip, int from) {
        int node = from;
        while (skip[node] != node) {
            skip[node] = skip[skip[node]];
            node = skip[node];
        }
        return node;
    }

    PricedTree start() {
        return start;
    }

    Piece piece() {
        return start.piece();
    }

    /** The number of open edges. */
    int edges() {
        return edges.length;
    }

    /** The number of open edges that a tree holds. */
    int slots() {
        return slots;
    }

    /** About the memory that one node of a search takes. */
    public long nodeBytes() {
        return 8L * edges.length * (3 + slots / Long.SIZE) + 8L * size * (size + 8) + 400;
    }

    double startWeight(int edge) {
        return start.weights()[edges[edge]];
    }

    /** For each candidate, the bits of the slots from {@code 64 * word} on that lie on its cycle in the first tree. */
    long[] startCycles(int word) {
        Graph graph = start.graph();
        long[] toRoot = new long[graph.nodes()];
        for (int i = 1; i < toRoot.length; i++) {
            int node = rooted.order()[i];
            long own = slotAbove[node] >> 6 == word ? 1L << slotAbove[node] : 0;
            toRoot[node] = toRoot[rooted.parent()[node]] | own;
        }
        long[] cycles = new long[edges.length - slots];
        for (int j = 0; j < cycles.length; j++) {
            cycles[j] = toRoot[graph.from()[edges[slots + j]]] ^ toRoot[graph.to()[edges[slots + j]]];
        }
        return cycles;
    }

    /** Hands in the fixed edges and the open ones whose bits are set, if they are a tree. */
    void offer(long[] chosen, Incumbent incumbent) {
        int[] tree = Arrays.copyOf(fixed, fixed.length + slots);
        int count = fixed.length;
        for (int word = 0; word < chosen.length; word++) {
            for (long bits = chosen[word]; bits != 0; bits &= bits - 1) {
                tree[count++] = edges[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
            }
        }
        if (Connectivity.acyclic(start.graph(), tree)) {
            incumbent.offer(start.graph(), tree);
        }
    }
}
