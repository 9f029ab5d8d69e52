package io.tightbound.owatree.convex;

import io.tightbound.core.search.IndexSort;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.graph.Kruskal;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The Lagrangian relaxation of a piece at one vector of multipliers: a minimum spanning tree, whose weight is a bound.
 * Any tree with another edge is worse than the bound by that edge's exchange cost, its weight less the largest on the
 * cycle that it closes.
 */
public final class PricedTree {
    /** The share of the terms' size that a bound gives up to cover rounding. */
    private static final double ROUNDING = 1e-12;

    private final Graph graph;
    private final Piece piece;
    private final double[] multipliers;
    private final double[] weights;
    private final Kruskal kruskal;
    private final int[] tree;
    private final double[] totals;
    private final double[] image;

    public PricedTree(Graph graph, Piece piece, double[] multipliers) {
        this.graph = graph;
        this.piece = piece;
        this.multipliers = multipliers;
        this.weights = graph.weigh(piece.prices(multipliers), new double[graph.edges()]);
        this.kruskal = new Kruskal(graph);
        this.tree = kruskal.minimumTree(weights);
        this.totals = graph.totals(tree);
        this.image = piece.image(totals);
    }

    public Graph graph() {
        return graph;
    }

    public Piece piece() {
        return piece;
    }

    public double[] multipliers() {
        return multipliers;
    }

    public double[] weights() {
        return weights;
    }

    public int[] tree() {
        return tree;
    }

    public double[] totals() {
        return totals;
    }

    public double[] image() {
        return image;
    }

    /** The tree's weight as computed. */
    public double value() {
        return Vectors.dot(multipliers, image);
    }

    /** What rounding may have added to {@link #value}. */
    public double margin() {
        double magnitude = Math.abs(piece.constant());
        for (int edge : tree) {
            magnitude += piece.magnitude(graph.costs(), edge * graph.scenarios());
        }
        return ROUNDING * magnitude;
    }

    public double bound() {
        return value() - margin();
    }

    /** Roughly the time that one of these takes to make, in the units of work of the search. */
    public long work() {
        return graph.edges() * (2L + graph.scenarios() / 8) + 10L * graph.nodes() + 100;
    }

    public double exchangeCost(int edge) {
        return weights[edge] - kruskal.bottleneck(edge);
    }

    /** The edges outside the tree whose exchange cost is at most {@code slack}. */
    public int[] within(double slack) {
        BitSet inside = with(new int[0]);
        double heaviest = tree.length == 0 ? 0 : weights[tree[tree.length - 1]];
        int[] found = new int[tree.length + 1];
        int count = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            if (weights[edge] - heaviest <= slack && !inside.get(edge) && exchangeCost(edge) <= slack) {
                found = count < found.length ? found : Arrays.copyOf(found, 4 * count);
                found[count++] = edge;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Of the edges {@link #within} the slack, the {@code count} with the smallest exchange costs. */
    public int[] nearest(int count, double slack) {
        int[] edges = within(Math.min(slack, slackFor(count)));
        if (edges.length <= count) {
            return edges;
        }
        double[] costs = new double[edges.length];
        Arrays.setAll(costs, i -> exchangeCost(edges[i]));
        int[] rising = IndexSort.rising(costs);
        int[] nearest = new int[count];
        Arrays.setAll(nearest, i -> edges[rising[i]]);
        return nearest;
    }

    /** An exchange cost that about twice {@code count} edges stay under, from a sample. */
    private double slackFor(int count) {
        int stride = Math.max(1, count / 16) | 1;
        int wanted = (2 * count + tree.length) / stride;
        double[] sample = new double[graph.edges() / stride];
        if (wanted >= sample.length) {
            return Double.POSITIVE_INFINITY;
        }
        Arrays.setAll(sample, i -> exchangeCost(i * stride));
        Arrays.sort(sample);
        return sample[wanted];
    }

    /** The tree's edges and some others. */
    public BitSet with(int[] others) {
        BitSet edges = new BitSet(graph.edges());
        for (int edge : tree) {
            edges.set(edge);
        }
        for (int edge : others) {
            edges.set(edge);
        }
        return edges;
    }
}
