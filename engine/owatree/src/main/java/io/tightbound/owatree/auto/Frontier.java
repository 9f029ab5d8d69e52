package io.tightbound.owatree.auto;

import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.convex.Rankings;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.model.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** All that is still open: the edges that a better tree may use, and the regions that may hold one, best first. */
final class Frontier {
    private static final double LEAF_TOLERANCE = 1e-3;
    private static final double INNER_TOLERANCE = 0.1;
    /** Ties go to the longer ranking, which is nearer to a tree. */
    private static final Comparator<Region> BEST_FIRST =
            Comparator.comparingDouble(Region::bound).thenComparingInt(region -> -region.ranking().length);

    private final Goal goal;
    private final double[] minima;
    private final Rankings rankings;
    private final PriorityQueue<Region> regions = new PriorityQueue<>(BEST_FIRST);
    private Graph graph;

    Frontier(Network network, Graph graph, double[] minima, Goal goal) {
        this.goal = goal;
        this.graph = graph;
        this.minima = minima;
        this.rankings = new Rankings(network.weights(), minima);
    }

    static Frontier restore(Network network, Findings findings, Goal goal) {
        Frontier frontier =
                new Frontier(network, Graph.of(network).keepingOriginals(findings.edges()), findings.minima(), goal);
        frontier.addAll(findings.regions());
        return frontier;
    }

    Findings findings() {
        return new Findings(goal.unit(), minima, graph.original(), open());
    }

    Graph graph() {
        return graph;
    }

    Rankings rankings() {
        return rankings;
    }

    int size() {
        return regions.size();
    }

    /** The smallest bound of a region; infinite if none is open. */
    double bound() {
        return regions.isEmpty() ? Double.POSITIVE_INFINITY : regions.element().bound();
    }

    boolean closed() {
        return goal.closes(bound());
    }

    /** The open regions, best first. */
    List<Region> open() {
        return regions.stream()
                .filter(region -> !goal.closes(region.bound()))
                .sorted(BEST_FIRST)
                .toList();
    }

    /** The region of the smallest bound. There must be one. */
    Region best() {
        return regions.element();
    }

    Region takeBest() {
        return regions.remove();
    }

    void addAll(List<Region> found) {
        for (Region region : found) {
            if (!goal.closes(region.bound())) {
                regions.add(region);
            }
        }
    }

    /** The region of a ranking, with its Lagrangian bound or the bound that it inherits. */
    Region relax(int[] ranking, double inherited, Relaxation relaxation) {
        PricedTree best = relaxation.solve(
                rankings.piece(ranking), rankings.complete(ranking) ? LEAF_TOLERANCE : INNER_TOLERANCE);
        return new Region(ranking, Math.max(inherited, best.bound()), best.multipliers());
    }

    /** The regions into which an incomplete one splits, or that one itself if the job stops first. */
    List<Region> split(Region region, Relaxation relaxation) {
        List<Region> parts = new ArrayList<>();
        for (int[] ranking : rankings.children(region.ranking())) {
            if (goal.shouldStop()) {
                return List.of(region);
            }
            parts.add(relax(ranking, region.bound(), relaxation));
        }
        return parts;
    }

    PricedTree price(Region region) {
        return new PricedTree(graph, rankings.piece(region.ranking()), region.multipliers());
    }

    /** Drops the edges whose exchange cost rules them out in every open region. */
    void fixEdges() {
        BitSet kept = new BitSet();
        for (Region region : open()) {
            if (goal.shouldStop() || kept.cardinality() == graph.edges()) {
                return;
            }
            PricedTree priced = price(region);
            kept.or(priced.with(priced.within(goal.limit() - priced.bound())));
        }
        if (!closed()) {
            graph = graph.keeping(kept);
        }
    }
}
