package io.tightbound.owatree.auto;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.owatree.graph.Connectivity;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Solves any pattern of weights exactly, with no ordering variables and no MILP solver. The objective is split into
 * convex pieces by ranking the scenarios, and in a piece every vector of multipliers gives a bound for the price of one
 * minimum spanning tree.
 */
public final class AutoMethod implements Method<Network, Tree> {
    /** Times the cube of the number of scenarios: with few of them, the first passes find better trees sooner. */
    private static final long SWAP_BUDGET = 100;

    private static final long LARGEST_SWAP_BUDGET = 1_000_000;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "Lagrangian bounds from minimum spanning trees, edge swaps, and branch and bound";
    }

    @Override
    public Set<Stage> stages() {
        return EnumSet.allOf(Stage.class);
    }

    @Override
    public void run(Stage stage, Search<Network, Tree> search) {
        Optional<Findings> kept = search.findings(Findings.class);
        Goal goal = new Goal(search, kept.map(Findings::unit).orElseGet(() -> Grid.unit(search.instance())));
        Optional<Frontier> opened = kept.map(findings -> Frontier.restore(search.instance(), findings, goal))
                .or(() -> presolve(search, goal));
        if (opened.isEmpty()) {
            return;
        }
        Frontier frontier = opened.get();
        if (stage == Stage.HEURISTIC) {
            new Improver(frontier, goal, search.random())
                    .improve(Math.min(
                            LARGEST_SWAP_BUDGET,
                            SWAP_BUDGET * (long) Math.pow(search.instance().scenarios(), 3)));
        }
        if (stage == Stage.MILP) {
            new Deepening(search, frontier, goal).run();
        } else {
            frontier.fixEdges();
            search.statistics()
                    .set("edgesLeft", frontier.closed() ? 0 : frontier.graph().edges());
            search.keep(frontier.findings());
        }
        goal.offerBound(frontier.bound());
    }

    private static Optional<Frontier> presolve(Search<Network, Tree> search, Goal goal) {
        Network network = search.instance();
        Graph graph = Graph.of(network);
        search.statistics().add(Statistics.NODES, 0);
        Optional<String> gap = Connectivity.gap(network, graph);
        if (gap.isPresent()) {
            search.proveInfeasible(gap.get());
            return Optional.empty();
        }
        if (network.nodes() == 1) {
            search.offer(new Tree(new int[0]));
            search.proveOptimal();
            return Optional.empty();
        }
        Optional<Frontier> frontier = Presolve.run(network, graph, goal, search.random());
        frontier.ifPresent(opened -> {
            goal.offerBound(opened.bound());
            search.statistics().set(Statistics.ROOT_BOUND, search.bound());
        });
        return frontier;
    }
}
