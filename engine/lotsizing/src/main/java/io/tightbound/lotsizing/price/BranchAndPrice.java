package io.tightbound.lotsizing.price;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Tactic;

/**
 * The walk model, decomposed by item (Dantzig and Wolfe). Each item's demand, stock and minimum batches are met exactly
 * by {@link ItemPlanner}, so the bound holds every (l,S) and minimum-batch inequality of a single item; the {@link Master}
 * keeps the walks, their connectivity and the capacity. The root is followed by one {@link Dive}, then by the {@link
 * Tree}. The search must already have a plan.
 */
public final class BranchAndPrice implements Tactic {

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final ColumnGeneration relaxation;
    private final Tree tree;
    private final Dive dive;

    public BranchAndPrice(Search<Line, Plan> search, NetProblem problem) {
        this.search = search;
        this.problem = problem;
        Restrictions all = new Restrictions(problem);
        relaxation = new ColumnGeneration(search, problem, new ItemPlanner(problem), all);
        PseudoCosts pseudoCosts = new PseudoCosts(ColumnGeneration.lotCost(search, problem));
        tree = new Tree(search, problem, all, relaxation, pseudoCosts, () -> problem.toModelCost(search.cutoff()));
        dive = new Dive(search, problem, all, relaxation);
        search.offerBound(problem.toUserCost(relaxation.quickBound(all)));
    }

    /** Whether the master problem is of a size that can be held and solved. */
    public static boolean suits(NetProblem problem) {
        double cells = (double) problem.items() * problem.periods();
        return cells <= 20_000 && cells * problem.items() <= 2e6;
    }

    @Override
    public double advance(double work) {
        double before = relaxation.work();
        while (relaxation.work() < before + work && !tree.isFinished() && !search.shouldStop()) {
            boolean atRoot = tree.isAtRoot();
            if (atRoot || dive.isFinished()) {
                tree.step(before + work);
                search.offerRemainingBound(problem.toUserCost(tree.bound()));
            } else {
                dive.step(before + work);
            }
            if (atRoot) {
                double rootBound = Math.min(search.objective(), problem.toUserCost(tree.bound()));
                search.statistics().set(Statistics.ROOT_BOUND, rootBound);
            }
        }
        return relaxation.work() - before;
    }

    /** Whether the root and the dive are done. Until then its progress says little about its worth. */
    public boolean isBranching() {
        return dive.isFinished();
    }

    @Override
    public boolean isExhausted() {
        return tree.isFinished();
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
