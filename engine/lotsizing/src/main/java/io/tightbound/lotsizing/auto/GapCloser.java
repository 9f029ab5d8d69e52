package io.tightbound.lotsizing.auto;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.anneal.Reannealing;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.price.Ascent;
import io.tightbound.lotsizing.price.BranchAndPrice;
import io.tightbound.lotsizing.walk.RelaxAndFix;
import io.tightbound.lotsizing.walk.WalkModel;

/**
 * The last stage of {@link Auto}. Branch and price shares the time with the plan searches. The walk model goes to HiGHS
 * whole when there is no plan to start from, when capacity rather than minimum batches shapes the lots, and when branch
 * and price leaves a gap.
 */
final class GapCloser {

    /** Beyond so many coefficients HiGHS needs too much memory, and beyond the second too long to be worth a try. */
    private static final double LARGEST_WALK_MODEL = 3e6;

    private static final double SMALL_WALK_MODEL = 3e5;

    /** The tree works alone for so long before other threads join, and then for so long before other tactics do. */
    private static final double ALONE = 0.01;

    private static final double HEAD_START = 0.6;

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final double walkEntries;

    GapCloser(Search<Line, Plan> search, NetProblem problem) {
        this.search = search;
        this.problem = problem;
        walkEntries = WalkModel.entries(problem);
    }

    /** Whether branch and price is tried once there is a plan. */
    static boolean decomposes(NetProblem problem) {
        return BranchAndPrice.suits(problem)
                && !(problem.hasOnePositionPerPeriod() && WalkModel.entries(problem) <= LARGEST_WALK_MODEL);
    }

    void run() {
        boolean walkFits = walkEntries <= LARGEST_WALK_MODEL;
        if (search.best().isEmpty()) {
            findAnyPlan(walkFits);
        }
        if (decomposes(problem) && search.best().isPresent() && !search.shouldStop()) {
            decompose();
        }
        if (search.shouldStop()) {
            return;
        }
        if (walkFits) {
            solveWalkModel(new WalkModel(problem));
            return;
        }
        search.warn("the instance is too large for a stronger bound, so the remaining time goes to the plan");
        Reannealing annealing =
                new Reannealing(search, problem, search.options().seed() + 1);
        for (double work = 1; !search.shouldStop(); work *= 2) {
            annealing.advance(Math.min(work, search.secondsLeft()));
        }
    }

    /** Also the way to a proof that there is none. */
    private void findAnyPlan(boolean walkFits) {
        Reannealing annealing =
                new Reannealing(search, problem, search.options().seed() + 1);
        boolean large = walkEntries > SMALL_WALK_MODEL / 10;
        for (double work = 0.5;
                large && lacksPlan() && (!walkFits || work < search.options().timeLimit() / 10);
                work *= 2) {
            annealing.advance(work);
        }
        if (walkFits && large && lacksPlan()) {
            RelaxAndFix.run(search, problem, search.secondsLeft() / 2);
        }
        if (walkFits && lacksPlan()) {
            WalkModel walk = new WalkModel(problem);
            walk.prove(search, Solve.within(search).stopWhen(() -> search.best().isPresent()));
        }
    }

    private boolean lacksPlan() {
        return search.best().isEmpty() && !search.shouldStop();
    }

    private void decompose() {
        BranchAndPrice tree = new BranchAndPrice(search, problem);
        tree.advance(ALONE);
        if (search.shouldStop() || tree.isExhausted()) {
            return;
        }
        try (SideSearches others = new SideSearches(search, problem, tree)) {
            others.start(search.options().threads() - 1);
            tree.advance(HEAD_START);
            if (search.shouldStop()) {
                return;
            }
            Portfolio portfolio = Portfolio.of(search, problem, tree, 0);
            if (tree.isAtRoot()) {
                portfolio.add("ascent", new Ascent(search, problem), 2);
            }
            boolean compared = walkEntries > SMALL_WALK_MODEL || !lotsFillPeriods();
            while (!search.shouldStop() && others.areRunning() && !tree.isExhausted() && portfolio.advance()) {
                if (!compared && tree.isBranching()) {
                    compared = true;
                    double branched = search.bound();
                    if (new WalkModel(problem).cutRoot(search) > branched) {
                        return;
                    }
                }
            }
        }
    }

    /** Whether the best plan has an item that takes most of a period. An itinerary knows nothing of that limit. */
    private boolean lotsFillPeriods() {
        Line line = search.instance();
        return search.best().orElseThrow().lots().stream()
                .anyMatch(lot -> lot.quantity() * line.items().get(lot.item()).processingTime()
                        > 0.5 * line.periods().get(lot.period()).timeLimit());
    }

    private void solveWalkModel(WalkModel walk) {
        if (walkEntries > SMALL_WALK_MODEL / 3) {
            new Reannealing(search, problem, search.options().seed() + 2)
                    .advance(Math.min(3, search.options().timeLimit() / 10));
        }
        search.statistics().set(Statistics.ROOT_BOUND, walk.cutRoot(search));
        if (!search.shouldStop()) {
            walk.prove(search, WalkModel.withoutRestarts(walk.fromBestPlan(search)));
        }
    }
}
