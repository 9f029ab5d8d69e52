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
 * keeps the walks, their connectivity and the capacity. Unless the instance is small, one {@link Dive} comes between the
 * root and the rest of the {@link Tree}. The search must already have a plan.
 */
public final class BranchAndPrice implements Tactic {

    /** With fewer pairs of an item and a period, the root is solved at once, and plunges find plans as soon as a dive. */
    private static final int SMALL_CELLS = 60;

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final OpenNodes open;
    private final ColumnGeneration relaxation;
    private final Tree tree;
    private final Dive dive;
    private final boolean leads;

    public BranchAndPrice(Search<Line, Plan> search, NetProblem problem) {
        this(search, problem, new OpenNodes(), true);
    }

    private BranchAndPrice(Search<Line, Plan> search, NetProblem problem, OpenNodes open, boolean leads) {
        this.search = search;
        this.problem = problem;
        this.open = open;
        this.leads = leads;
        Restrictions all = new Restrictions(problem, problem.toModelCost(search.objective()));
        relaxation = new ColumnGeneration(search, problem, all);
        PseudoCosts pseudoCosts = new PseudoCosts(problem, ColumnGeneration.lotCost(search, problem));
        tree = new Tree(open, all, relaxation, pseudoCosts, () -> problem.toModelCost(search.cutoff()));
        dive = new Dive(search, problem, all, relaxation);
        if (!isSmall()) {
            search.offerRemainingBound(problem.toUserCost(relaxation.quickBound(all)));
        }
    }

    /** Whether the master problem is of a size that can be held and solved. */
    public static boolean suits(NetProblem problem) {
        double cells = (double) problem.items() * problem.periods();
        return cells <= 20_000 && cells * problem.items() <= 2e6;
    }

    /** A search for another thread, which takes nodes from the same tree. Call it after a first advance. */
    public Tactic partner() {
        return new BranchAndPrice(search, problem, open, false);
    }

    @Override
    public double advance(double work) {
        double before = relaxation.work();
        long nodes = tree.solvedNodes();
        long solves = relaxation.solves();
        boolean hasNode = true;
        while (hasNode && relaxation.work() < before + work && !search.shouldStop()) {
            boolean atRoot = isAtRoot();
            if (atRoot || isBranching() || !leads) {
                hasNode = tree.step(before + work);
                search.offerRemainingBound(problem.toUserCost(open.bound()));
            } else {
                dive.step(before + work);
            }
            if (atRoot) {
                search.statistics().set(Statistics.ROOT_BOUND, search.bound());
            }
        }
        search.statistics().add(Statistics.NODES, (double) (tree.solvedNodes() - nodes));
        search.statistics().add(Statistics.ITERATIONS, (double) (relaxation.solves() - solves));
        return relaxation.work() - before;
    }

    public boolean isAtRoot() {
        return leads && tree.solvedNodes() == 0;
    }

    /** Whether the root and the dive are done. Until then its progress says little about its worth. */
    public boolean isBranching() {
        return tree.solvedNodes() > 0 && (isSmall() || dive.isFinished());
    }

    private boolean isSmall() {
        return problem.items() * problem.periods() < SMALL_CELLS;
    }

    @Override
    public boolean isExhausted() {
        return open.isFinished();
    }
}
