package io.tightbound.owatree.graph;

import java.util.Arrays;

/**
 * Minimum spanning trees of one graph under changing weights, by filter-Kruskal: the edges are split as in quicksort,
 * and a heavy part loses the edges that already close a cycle before it is split further. On random weights that takes
 * O(m + n log n log(m/n)) comparisons. Paths are not compressed, so the forest also answers bottleneck queries.
 */
public final class Kruskal {
    private static final int SMALL = 24;

    private final Graph graph;
    private final int[] order;
    private final int[] parent;
    private final int[] size;
    private final double[] joinedAt;
    private final int[] tree;
    private int chosen;

    public Kruskal(Graph graph) {
        this.graph = graph;
        this.order = new int[graph.edges()];
        this.parent = new int[graph.nodes()];
        this.size = new int[graph.nodes()];
        this.joinedAt = new double[graph.nodes()];
        this.tree = new int[graph.nodes() - 1];
    }

    /** The edges of a minimum spanning forest, lightest first. */
    public int[] minimumTree(double[] weights) {
        for (int node = 0; node < parent.length; node++) {
            parent[node] = node;
            size[node] = 1;
            joinedAt[node] = Double.POSITIVE_INFINITY;
        }
        for (int edge = 0; edge < order.length; edge++) {
            order[edge] = edge;
        }
        chosen = 0;
        grow(0, order.length, weights);
        return Arrays.copyOf(tree, chosen);
    }

    /** Whether the last forest joins two nodes. */
    public boolean joins(int one, int other) {
        return root(one) == root(other);
    }

    /** The largest weight on the last tree's path between an edge's ends, in O(log n). */
    public double bottleneck(int edge) {
        int one = graph.from()[edge];
        int other = graph.to()[edge];
        double largest = Double.NEGATIVE_INFINITY;
        while (one != other) {
            // Of two links of equal weight, the one below the smaller set was made first.
            if (joinedAt[one] < joinedAt[other] || (joinedAt[one] == joinedAt[other] && size[one] < size[other])) {
                largest = joinedAt[one];
                one = parent[one];
            } else {
                largest = joinedAt[other];
                other = parent[other];
            }
        }
        return largest;
    }

    private void grow(int from, int to, double[] weights) {
        int start = from;
        int end = to;
        while (end - start > SMALL) {
            int heavy = partition(start, end, weights);
            grow(start, heavy, weights);
            if (chosen == tree.length) {
                return;
            }
            start = heavy;
            end = withoutCycles(heavy, end);
        }
        IndexSort.sort(order, start, end, weights);
        for (int i = start; i < end; i++) {
            join(order[i], weights[order[i]]);
        }
    }

    /** Hoare's split around a median of three. Neither side is empty, and equal weights fall on both. */
    private int partition(int start, int end, double[] weights) {
        double first = weights[order[start + (end - start) / 4]];
        double middle = weights[order[(start + end) >>> 1]];
        double last = weights[order[end - 1 - (end - start) / 4]];
        double pivot = Math.max(Math.min(first, middle), Math.min(Math.max(first, middle), last));
        int left = start;
        int right = end - 1;
        while (left <= right) {
            while (weights[order[left]] < pivot) {
                left++;
            }
            while (weights[order[right]] > pivot) {
                right--;
            }
            if (left <= right) {
                int edge = order[left];
                order[left++] = order[right];
                order[right--] = edge;
            }
        }
        return left;
    }

    private int withoutCycles(int start, int end) {
        int kept = start;
        for (int i = start; i < end; i++) {
            int edge = order[i];
            if (!joins(graph.from()[edge], graph.to()[edge])) {
                order[kept++] = edge;
            }
        }
        return kept;
    }

    private void join(int edge, double weight) {
        int one = root(graph.from()[edge]);
        int other = root(graph.to()[edge]);
        if (one != other) {
            int smaller = size[one] < size[other] ? one : other;
            int larger = one + other - smaller;
            parent[smaller] = larger;
            size[larger] += size[smaller];
            joinedAt[smaller] = weight;
            tree[chosen++] = edge;
        }
    }

    private int root(int start) {
        int node = start;
        while (parent[node] != node) {
            node = parent[node];
        }
        return node;
    }
}
