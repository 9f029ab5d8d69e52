package io.tightbound.knapsack.auto;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Option;
import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackSolution;
import io.tightbound.knapsack.auto.Shortlist.LevelBound;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * For one level, profit is linear revenue less a convex function of load, so the tools of the plain knapsack apply:
 * {@link Presolve}, then {@link Greedy} solutions, then an {@link ExpandingCore} for each level, best bound first.
 */
public final class AutoMethod implements Method<KnapsackInstance, KnapsackSolution> {
    /** So few are settled in presolve, in less time than it takes to pass the job to another service. */
    private static final int FEW_CUSTOMERS = 12;

    private static final Option<Integer> MEMORY = Option.integer(
            "memory", "megabytes for states; beyond them the search goes on depth-first", 256, 0, 16_384);

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "continuous bounds, a greedy solution, and dynamic programming on an expanding core";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MEMORY);
    }

    @Override
    public Set<Stage> stages() {
        return EnumSet.allOf(Stage.class);
    }

    @Override
    public void run(Stage stage, Search<KnapsackInstance, KnapsackSolution> search) {
        Shortlist shortlist = search.findings(Shortlist.class).orElseGet(() -> Presolve.run(search));
        search.keep(shortlist);
        if (search.shouldStop() || (stage == Stage.PRESOLVE && shortlist.customers().length > FEW_CUSTOMERS)) {
            return;
        }
        Ranking ranking = Ranking.of(search.instance(), shortlist.customers());
        if (stage != Stage.MILP) {
            fillGreedily(search, shortlist.levels(), ranking);
        }
        if (stage != Stage.HEURISTIC) {
            closeGap(search, shortlist.levels(), ranking);
        }
    }

    private static void fillGreedily(
            Search<KnapsackInstance, KnapsackSolution> search, List<LevelBound> levels, Ranking ranking) {
        for (LevelBound level : levels) {
            if (level.bound() <= search.objective() || search.shouldStop()) {
                return;
            }
            Relaxation relaxation = Relaxation.of(search.instance(), level.level(), ranking);
            Incumbent incumbent = new Incumbent(search, relaxation);
            Greedy.improve(relaxation, incumbent);
            incumbent.offer();
        }
    }

    private static void closeGap(
            Search<KnapsackInstance, KnapsackSolution> search, List<LevelBound> levels, Ranking ranking) {
        Effort effort = new Effort();
        double searched = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < levels.size() && !search.shouldStop(); i++) {
            LevelBound level = levels.get(i);
            Relaxation relaxation = Relaxation.of(search.instance(), level.level(), ranking);
            searched = Math.max(searched, Math.min(level.bound(), searchLevel(search, relaxation, effort)));
            double waiting = i + 1 < levels.size() ? levels.get(i + 1).bound() : Double.NEGATIVE_INFINITY;
            search.offerRemainingBound(Math.max(searched, waiting));
        }
        effort.report(search.statistics());
    }

    /** Returns a bound on the level's solutions that beat the incumbent. */
    private static double searchLevel(
            Search<KnapsackInstance, KnapsackSolution> search, Relaxation relaxation, Effort effort) {
        effort.countLevel();
        int maxStates = ExpandingCore.statesWithin(search.options().get(MEMORY));
        Incumbent incumbent = new Incumbent(search, relaxation);
        double unexplored = new ExpandingCore(relaxation, incumbent, maxStates, effort).run();
        incumbent.offer();
        double bound = incumbent.profitBound(Math.max(unexplored, incumbent.refuted()));
        if (incumbent.stopped() || incumbent.discards(incumbent.refuted())) {
            return bound;
        }
        // A refuted state may have displaced the true optimum. With no states, nothing is displaced.
        Incumbent again = new Incumbent(search, relaxation);
        unexplored = new ExpandingCore(relaxation, again, 0, effort).run();
        again.offer();
        return again.stopped() ? bound : Math.min(bound, again.profitBound(unexplored));
    }
}
