package io.tightbound.pmedian.lagrange;

import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Greedy;
import io.tightbound.pmedian.allocation.Network;
import java.util.Optional;

/** One run of one of {@code auto}'s stages. Effort is counted in steps of work, not seconds, so that runs repeat. */
final class AutoStage {
    /** About a second. Presolve serves a queue, so its ascent gets no more than this. */
    private static final long PRESOLVE_WORK = 1_000_000_000L;

    private static final long ASCENT_WORK = 5 * PRESOLVE_WORK;
    private static final int MOST_ROUNDS = 20;

    /** A round must close this part of the gap to earn another. */
    private static final double USEFUL_PROGRESS = 0.05;

    private final Search<PMedianInstance, PMedianSolution> search;
    private final Network network;
    private final Incumbent incumbent;

    AutoStage(Search<PMedianInstance, PMedianSolution> search) {
        this.search = search;
        network = new Network(search.instance());
        incumbent = new Incumbent(search, network);
    }

    void run(Stage stage) {
        Optional<Root> start = search.findings(RootFindings.class)
                .map(findings -> findings.restore(network.sites(), incumbent))
                .or(this::begin);
        if (start.isEmpty() || !network.fetchAll(search::shouldStop)) {
            return;
        }
        Node root = start.get().node();
        double scale = start.get().scale();
        NodeSolver solver = new NodeSolver(network, incumbent, scale);
        long budget = stage == Stage.PRESOLVE ? PRESOLVE_WORK : ASCENT_WORK;
        solver.boundRoot(root, budget);
        if (stage != Stage.MILP && isOpen(root)) {
            improve(root, solver, stage, budget);
        }
        search.keep(RootFindings.of(root, scale, incumbent));
        search.statistics().set(Statistics.ROOT_BOUND, Math.min(root.bound, incumbent.givenUp()));
        search.statistics().set("sitesFixedOpen", root.count(Node.OPEN));
        search.statistics().set("sitesFixedClosed", root.count(Node.CLOSED));
        solver.report(search.statistics());
        if (stage == Stage.MILP && isOpen(root)) {
            new BranchAndBound(search, network, incumbent, root, scale).run();
        }
    }

    /** Finds a first solution for the relaxation to start from. There is no root if that settles it or time is up. */
    private Optional<Root> begin() {
        search.offerBound(0);
        Allocator allocator = new Allocator(network, incumbent::shouldStop);
        boolean complete = network.fetchAll(search::shouldStop);
        int[] open = Greedy.choose(network, search::shouldStop);
        allocator.solve(open);
        incumbent.offer(allocator);
        // Greedy is exact for one site, and with all sites open there is nothing to choose.
        boolean onlyChoice = network.p() == network.sites() || (network.p() == 1 && complete);
        if (onlyChoice || search.shouldStop()) {
            incumbent.offerBound(onlyChoice ? allocator.bound() : 0);
            return Optional.empty();
        }
        double[] price = new double[network.sites()];
        // The user's start may be better.
        if (incumbent.cost() < allocator.cost() * (1 - 1e-9)) {
            open = incumbent.open();
            allocator.solve(open);
        }
        allocator.copyPrices(price);
        return Optional.of(Root.of(network, open, price));
    }

    /** A better solution lets the ascent fix more sites, and its new shares lead to better solutions. Presolve
     * makes the one dive that needs no random preferences. */
    private void improve(Node root, NodeSolver solver, Stage stage, long budget) {
        int rounds = stage == Stage.PRESOLVE ? 1 : MOST_ROUNDS;
        Improver improver = new Improver(network, incumbent, solver, root.status, search.random());
        for (int round = 0; round < rounds && isOpen(root); round++) {
            double gap = incumbent.cost() - root.bound;
            double before = incumbent.cost();
            improver.improve(root, stage == Stage.HEURISTIC);
            if (incumbent.cost() < before) {
                solver.boundRoot(root, budget);
            }
            if (incumbent.cost() - root.bound > (1 - USEFUL_PROGRESS) * gap) {
                break;
            }
        }
    }

    /** Whether anything is left to search, and time to search it. */
    private boolean isOpen(Node root) {
        incumbent.offerBound(root.bound);
        return root.bound < incumbent.cutoff() && !search.shouldStop();
    }
}
