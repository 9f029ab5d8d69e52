package io.tightbound.owatree.auto;

import io.tightbound.owatree.convex.Vectors;
import io.tightbound.owatree.exchange.SwapSearch;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.graph.Kruskal;
import io.tightbound.owatree.model.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The first stage of {@code auto}: first trees, the Lagrangian bound of the best rankings, and edge fixing. */
final class Presolve {
    /** Splitting stops here, so that the findings stay small enough to travel. The last stage goes on from there. */
    private static final int MOST_NUMBERS_KEPT = 50_000;

    private static final long SPLITTING_BUDGET = 100_000_000;
    private static final long SWAP_BUDGET = 10_000;

    private Presolve() {}

    /** Opens the frontier of a connected graph of two or more nodes, unless the job stops first. */
    static Optional<Frontier> run(Network network, Graph whole, Goal goal, SplittableRandom random) {
        Kruskal kruskal = new Kruskal(whole);
        double[] even = new double[whole.scenarios()];
        Arrays.fill(even, 1);
        goal.offer(whole, kruskal.minimumTree(whole.weigh(even, new double[whole.edges()])));
        double[] minima = new double[whole.scenarios()];
        double[] dearest = new double[whole.scenarios()];
        for (int scenario = 0; scenario < minima.length; scenario++) {
            if (goal.shouldStop()) {
                return Optional.empty();
            }
            int[] tree = kruskal.minimumTree(whole.column(scenario, 1));
            double[] totals = whole.totals(tree);
            goal.consider(whole, tree, totals);
            minima[scenario] = totals[scenario];
            dearest[scenario] = whole.cost(tree[tree.length - 1], scenario);
        }
        Graph graph = withoutProhibitiveEdges(whole, minima, dearest, goal);
        Frontier frontier = new Frontier(network, graph, minima, goal);
        Relaxation relaxation = new Relaxation(graph, goal);
        frontier.addAll(List.of(frontier.relax(new int[0], Double.NEGATIVE_INFINITY, relaxation)));
        long work = 0;
        while (!frontier.closed()
                && !goal.shouldStop()
                && !frontier.rankings().complete(frontier.best().ranking())
                && frontier.size() * 2L * minima.length < MOST_NUMBERS_KEPT
                && work < SPLITTING_BUDGET) {
            goal.offerBound(frontier.bound());
            frontier.addAll(frontier.split(frontier.takeBest(), relaxation));
            work += relaxation.takeWork();
        }
        if (!frontier.closed()
                && !goal.shouldStop()
                && frontier.rankings().complete(frontier.best().ranking())) {
            SwapSearch.improve(frontier.price(frontier.best()), SWAP_BUDGET, goal, random);
        }
        return Optional.of(frontier);
    }

    /**
     * Drops the edges that are too dear whatever else the tree holds. People bar an edge with a huge cost, and such a
     * cost would widen every later margin for rounding. The best tree's edges stay, so the graph stays connected.
     */
    private static Graph withoutProhibitiveEdges(Graph graph, double[] minima, double[] dearest, Goal goal) {
        double[] floors = new double[minima.length];
        double suspect = 0;
        for (int scenario = 0; scenario < minima.length; scenario++) {
            suspect =
                    Math.max(suspect, 10 * (Math.abs(minima[scenario]) + graph.nodes() * Math.abs(dearest[scenario])));
        }
        if (Vectors.magnitude(graph.costs()) < suspect / 2) {
            return graph;
        }
        double[] level = new double[minima.length];
        Arrays.fill(level, suspect);
        double tooDear = goal.objective() + Math.abs(goal.objective()) + 1e-6 * goal.average(level);
        BitSet kept = new BitSet();
        for (int edge = 0; edge < graph.edges(); edge++) {
            boolean huge = false;
            for (int scenario = 0; scenario < minima.length; scenario++) {
                floors[scenario] = minima[scenario] + Math.max(0, graph.cost(edge, scenario) - dearest[scenario]);
                huge |= floors[scenario] > suspect;
            }
            kept.set(edge, !huge || goal.average(floors) <= tooDear);
        }
        return graph.keeping(kept);
    }
}
