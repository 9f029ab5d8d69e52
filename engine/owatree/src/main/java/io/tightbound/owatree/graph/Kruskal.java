package io.tightbound.owatree.graph;

import io.tightbound.core.search.IndexSort;
import java.util.Arrays;

/**
 * Minimum spanning trees of one graph under changing weights, by filter-Kruskal. Each round takes the lightest few of
 * the edges that are left, sorts them by spreading them over buckets, and then drops the heavier edges that already
 * close a cycle. On random weights that takes O(m + n log n). Paths are not compressed, so the forest also answers
 * bottleneck queries.
 */
public final class Kruskal {
    /** The first round takes about this many edges for each node, and each later one twice as many as the last. */
    private static final int PER_NODE = 2;

    private static final int SAMPLE_RANK = 8;
    /** Buckets fuller than this would make an insertion sort slow. */
    private static final int FULL_BUCKET = 64;

    private final Graph graph;
    private final int[] left;
    private final int[] parent;
    private final int[] size;
    private final double[] joinedAt;
    private final int[] tree;
    private int chosen;

    public Kruskal(Graph graph) {
        this.graph = graph;
        this.left = new int[graph.edges()];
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
        for (int edge = 0; edge < left.length; edge++) {
            left[edge] = edge;
        }
        chosen = 0;
        int count = left.length;
        for (long wanted = (long) PER_NODE * parent.length + SAMPLE_RANK; count > 0; wanted *= 2) {
            int light = count <= wanted ? count : gather(count, pivot(count, wanted, weights), weights);
            int[] rising = sorted(light, weights);
            for (int i = 0; i < light && chosen < tree.length; i++) {
                join(rising[i], weights[rising[i]]);
            }
            count = chosen == tree.length ? 0 : withoutCycles(light, count);
        }
        return Arrays.copyOf(tree, chosen);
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

    /** The weight of one of the edges left, below which about the wanted number lie. */
    private double pivot(int count, long wanted, double[] weights) {
        double[] lightest = new double[SAMPLE_RANK];
        Arrays.fill(lightest, Double.POSITIVE_INFINITY);
        int stride = (int) (wanted / SAMPLE_RANK);
        for (int i = 0; i < count; i += stride) {
            double weight = weights[left[i]];
            for (int rank = SAMPLE_RANK - 1; rank >= 0 && weight < lightest[rank]; rank--) {
                lightest[rank] = rank > 0 && weight < lightest[rank - 1] ? lightest[rank - 1] : weight;
            }
        }
        return lightest[SAMPLE_RANK - 1];
    }

    /** Moves the edges up to the pivot's weight to the front, and returns their number. */
    private int gather(int count, double pivot, double[] weights) {
        int light = 0;
        for (int i = 0; i < count; i++) {
            int edge = left[i];
            if (weights[edge] <= pivot) {
                left[i] = left[light];
                left[light++] = edge;
            }
        }
        return light;
    }

    /** The first edges left, lightest first. */
    private int[] sorted(int count, double[] weights) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double weight = weights[left[i]];
            least = weight < least ? weight : least;
            most = weight > most ? weight : most;
        }
        double scale = 2.0 * count / (most - least + 1e-200);
        int[] ends = new int[2 * count + 2];
        int[] buckets = new int[count];
        for (int i = 0; i < count; i++) {
            buckets[i] = (int) ((weights[left[i]] - least) * scale);
            ends[buckets[i] + 1]++;
        }
        int fullest = 0;
        for (int bucket = 1; bucket < ends.length; bucket++) {
            fullest = Math.max(fullest, ends[bucket]);
            ends[bucket] += ends[bucket - 1];
        }
        int[] rising = new int[count];
        for (int i = 0; i < count; i++) {
            rising[ends[buckets[i]]++] = left[i];
        }
        if (fullest > FULL_BUCKET) {
            IndexSort.sort(rising, 0, count, weights);
        } else {
            insertionSort(rising, weights);
        }
        return rising;
    }

    private static void insertionSort(int[] edges, double[] weights) {
        for (int next = 1; next < edges.length; next++) {
            int edge = edges[next];
            int hole = next;
            for (; hole > 0 && weights[edges[hole - 1]] > weights[edge]; hole--) {
                edges[hole] = edges[hole - 1];
            }
            edges[hole] = edge;
        }
    }

    /** Moves to the front those of some edges left that join two parts, and returns their number. */
    private int withoutCycles(int start, int end) {
        int[] part = new int[parent.length];
        for (int node = 0; node < part.length; node++) {
            part[node] = root(node);
        }
        int[] from = graph.from();
        int[] to = graph.to();
        int kept = 0;
        for (int i = start; i < end; i++) {
            int edge = left[i];
            int difference = part[from[edge]] ^ part[to[edge]];
            left[kept] = edge;
            kept += -difference >>> 31;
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
