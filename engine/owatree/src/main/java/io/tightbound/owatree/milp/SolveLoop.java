package io.tightbound.owatree.milp;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.graph.Kruskal;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves a formulation with HiGHS: first its linear relaxation, for the root bound, and then the integer model. HiGHS
 * has no lazy constraints, so either is solved again for as long as its solutions break rows that the model lacks.
 * Every such model is a relaxation, so every bound holds.
 */
final class SolveLoop {
    private static final double STRICT_TOLERANCE = 1e-9;

    private final Search<Network, Tree> search;
    private final Graph graph;
    private final TreeModel tree;
    private final double noise;
    private final List<double[]> met = new ArrayList<>();

    /** Takes the size of the model's objective values, by which the solver's rounding scales. */
    SolveLoop(Search<Network, Tree> search, Graph graph, TreeModel tree, double magnitude) {
        this.search = search;
        this.graph = graph;
        this.tree = tree;
        this.noise = 1e-12 * magnitude;
    }

    void solve(Model model) {
        search.statistics().add(Statistics.NODES, 0);
        try (Highs highs = Highs.load(model)) {
            solveRelaxation(highs);
            solveIntegerModel(highs, false);
            // Within its tolerance on z, times the big M, HiGHS may undervalue a tree and stop short of the gap.
            solveIntegerModel(highs, true);
        }
        if (!search.shouldStop()
                && search.secondsLeft() > 0.01 * search.options().timeLimit()) {
            search.warn("HiGHS could not close the gap within its tolerances; try the method auto, which has no big M");
        }
    }

    private void solveRelaxation(Highs highs) {
        Outcome outcome;
        do {
            outcome = highs.solve(Solve.within(search).relaxed());
            if (!outcome.optimal()) {
                return;
            }
            search.statistics().set(Statistics.ROOT_BOUND, outcome.bound());
            offerBound(outcome.bound());
        } while (separate(outcome.values()) > 0);
    }

    private void solveIntegerModel(Highs highs, boolean strict) {
        int cuts = 1;
        while (cuts > 0 && !search.shouldStop()) {
            // The cutoff leaves the best tree in the model, so that the proof does not hang on a tolerance.
            double cutoff = search.objective() + 1e-5 * Math.abs(search.objective()) + 1e6 * noise;
            Solve settings =
                    Solve.within(search).cutoff(cutoff).onSolution(this::offer).onBound(this::offerBound);
            if (strict) {
                settings.option("mip_feasibility_tolerance", STRICT_TOLERANCE).gap(0);
            }
            Outcome outcome = highs.solve(settings);
            search.statistics().add(Statistics.NODES, (double) outcome.nodes());
            search.statistics().add(Statistics.ITERATIONS, 1);
            if (!outcome.optimal()) {
                return;
            }
            offerBound(outcome.bound());
            cuts = met.stream().mapToInt(this::separate).sum();
            met.clear();
        }
    }

    private int separate(double[] values) {
        int cuts = search.shouldStop() ? 0 : tree.separate(values);
        search.statistics().add("cuts", cuts);
        return cuts;
    }

    private void offerBound(double bound) {
        search.offerBound(Math.abs(bound - search.objective()) <= noise ? search.objective() : bound);
    }

    /** Offers the chosen edges. If they hold cycles, the edges of least mean cost join up what is left of them. */
    private void offer(double[] values) {
        met.add(values);
        double[] even = new double[graph.scenarios()];
        Arrays.fill(even, 1);
        double[] weights = graph.weigh(even, new double[graph.edges()]);
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = values[tree.columns()[edge]] > 0.5 ? -1 : weights[edge];
        }
        search.offer(graph.solution(new Kruskal(graph).minimumTree(weights)));
    }
}
