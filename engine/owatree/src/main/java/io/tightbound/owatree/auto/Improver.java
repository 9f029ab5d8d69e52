package io.tightbound.owatree.auto;

import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.convex.Rankings;
import io.tightbound.owatree.exchange.SwapSearch;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Chooses where to run the edge-swap search: in the complete rankings of smallest bound and, while rankings are still
 * to be split, in those next to the best tree's.
 */
final class Improver {
    private static final int REGIONS = 3;
    private static final double TOLERANCE = 0.01;

    private final Frontier frontier;
    private final Goal goal;
    private final SplittableRandom random;

    Improver(Frontier frontier, Goal goal, SplittableRandom random) {
        this.frontier = frontier;
        this.goal = goal;
        this.random = random;
    }

    /** Searches for about so many units of work. */
    void improve(long budget) {
        Rankings rankings = frontier.rankings();
        List<Region> open = frontier.open();
        List<Region> best = open.stream()
                .filter(region -> rankings.complete(region.ranking()))
                .limit(REGIONS)
                .toList();
        for (Region region : best) {
            if (!goal.shouldStop()) {
                SwapSearch.improve(frontier.price(region), budget / best.size(), goal, random);
            }
        }
        if (open.stream().anyMatch(region -> !rankings.complete(region.ranking()))) {
            tryNearbyRankings(budget);
        }
    }

    private void tryNearbyRankings(long budget) {
        Relaxation relaxation = new Relaxation(frontier.graph(), goal);
        long work = 0;
        int changes = 0;
        while (work < budget && !goal.shouldStop()) {
            double before = goal.objective();
            double[] totals = goal.totals();
            for (int change = 0; change < changes; change++) {
                int one = random.nextInt(totals.length);
                int other = random.nextInt(totals.length);
                double total = totals[one];
                totals[one] = totals[other];
                totals[other] = total;
            }
            Rankings rankings = frontier.rankings();
            PricedTree start = relaxation.solve(rankings.piece(rankings.of(totals)), TOLERANCE);
            long spent = relaxation.takeWork();
            if (!goal.closes(start.bound())) {
                SwapSearch.improve(start, spent, goal, random);
                spent *= 2;
            }
            work += spent;
            changes = goal.objective() < before ? 0 : 1 + random.nextInt(3);
        }
    }
}
