package io.tightbound.knapsack.auto;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackSolution;
import io.tightbound.knapsack.auto.Shortlist.LevelBound;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds each level by its {@link Relaxation} and offers its break solution. It then drops the levels that cannot beat
 * the incumbent, and the customers whom no remaining level can serve without losing more than its gap (the test of
 * Dembo and Hammer). It takes O(n) for the ranking and for each level whose bound beats the incumbent.
 */
final class Presolve {
    private static final Comparator<LevelBound> BEST_FIRST =
            Comparator.comparingDouble(LevelBound::bound).reversed();

    private final Search<KnapsackInstance, KnapsackSolution> search;
    private final KnapsackInstance instance;
    private final Ranking ranking;

    private Presolve(Search<KnapsackInstance, KnapsackSolution> search) {
        this.search = search;
        instance = search.instance();
        ranking = Ranking.of(instance);
    }

    static Shortlist run(Search<KnapsackInstance, KnapsackSolution> search) {
        search.offer(KnapsackSolution.closed());
        Presolve presolve = new Presolve(search);
        List<LevelBound> levels = presolve.boundLevels();
        Shortlist shortlist = new Shortlist(levels, presolve.fixCustomers(levels));
        search.offerRemainingBound(
                levels.isEmpty() ? Double.NEGATIVE_INFINITY : levels.get(0).bound());
        Statistics statistics = search.statistics();
        statistics.set(Statistics.ROOT_BOUND, search.bound());
        statistics.set("levelsLeft", levels.size());
        statistics.set("customersLeft", shortlist.customers().length);
        return shortlist;
    }

    private List<LevelBound> boundLevels() {
        List<LevelBound> quickBounds = IntStream.range(0, instance.levels().size())
                .mapToObj(level -> Relaxation.quick(instance, level, ranking))
                .map(quick -> new LevelBound(quick.level(), quick.baseProfit() + quick.bound()))
                .sorted(BEST_FIRST)
                .toList();
        List<LevelBound> bounds = new ArrayList<>();
        for (LevelBound quick : quickBounds) {
            bounds.add(quick.bound() <= search.objective() || search.shouldStop() ? quick : tighten(quick.level()));
        }
        return bounds.stream()
                .filter(level -> level.bound() > search.objective())
                .sorted(BEST_FIRST)
                .toList();
    }

    private LevelBound tighten(int level) {
        Relaxation relaxation = Relaxation.of(instance, level, ranking);
        Incumbent incumbent = new Incumbent(search, relaxation);
        if (incumbent.isBeatenBy(relaxation.breakLoad(), 0)) {
            incumbent.accept(relaxation.breakLoad(), 0, new int[0]);
            incumbent.offer();
        }
        return new LevelBound(level, incumbent.profitBound(relaxation.bound()));
    }

    private int[] fixCustomers(List<LevelBound> levels) {
        IntStream ranked = IntStream.range(0, ranking.size()).map(ranking::customer);
        BitSet wanted = new BitSet(instance.customers().size());
        for (LevelBound level : levels) {
            if (search.shouldStop()) {
                return ranked.toArray();
            }
            Relaxation relaxation = Relaxation.of(instance, level.level(), ranking);
            Incumbent incumbent = new Incumbent(search, relaxation);
            Prices prices = relaxation.prices();
            double bound = prices.bound(relaxation.breakLoad(), 0, 0);
            for (int rank = 0; rank < relaxation.ranking().size(); rank++) {
                if (rank < relaxation.breakRank() || incumbent.leavesRoomFor(bound + relaxation.gain(rank, prices))) {
                    wanted.set(relaxation.ranking().customer(rank));
                }
            }
        }
        return ranked.filter(wanted::get).toArray();
    }
}
