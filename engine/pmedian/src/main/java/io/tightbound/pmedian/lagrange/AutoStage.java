package io.tightbound.pmedian.lagrange;

import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Greedy;
import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One run of one of {@code auto}'s stages. Effort is counted in steps of work, not seconds, so that runs repeat. */
final class AutoStage {
    /** About a second. Presolve serves a queue, so its descent and its ascent get no more than this each. */
    private static final long PRESOLVE_WORK = 1_000_000_000L;

    private static final long ASCENT_WORK = 5 * PRESOLVE_WORK;
    private static final int STARTS_IN_A_ROUND = 3;
    private static final int MOST_ROUNDS = 20;

    /** A round must close this part of the gap to earn another. */
    private static final double USEFUL_PROGRESS = 0.05;

    private final Search<PMedianInstance, PMedianSolution> search;
    private final Network network;
    private final Incumbent incumbent;
    private final NodeSolver solver;

    AutoStage(Search<PMedianInstance, PMedianSolution> search) {
        this.search = search;
        network = new Network(search.instance());
        incumbent = new Incumbent(search, network);
        solver = new NodeSolver(network, incumbent);
    }

    void run(Stage stage) {
        Optional<Node> start = search.findings(RootFindings.class)
                .map(findings -> findings.restore(network.sites(), incumbent))
                .or(this::begin);
        if (start.isEmpty()) {
            return;
        }
        Node root = start.get();
        solver.boundRoot(root, stage == Stage.PRESOLVE ? PRESOLVE_WORK : ASCENT_WORK);
        if (stage == Stage.HEURISTIC && isOpen(root)) {
            improve(root);
        }
        search.keep(RootFindings.of(root, incumbent));
        search.statistics().set(Statistics.ROOT_BOUND, Math.min(root.bound, incumbent.givenUp()));
        search.statistics().set("sitesFixedOpen", root.count(Node.OPEN));
        search.statistics().set("sitesFixedClosed", root.count(Node.CLOSED));
        solver.report(search.statistics());
        if (stage == Stage.MILP && isOpen(root)) {
            new BranchAndBound(search, network, incumbent, root).run();
        }
    }

    /** Finds a first solution for the ascent to aim at. There is no root if that settles it or time is up. */
    private Optional<Node> begin() {
        search.offerBound(0);
        Allocator allocator = new Allocator(network, incumbent::shouldStop);
        int[] open = Greedy.choose(network, search::shouldStop);
        allocator.solve(open);
        incumbent.offer(allocator);
        // Greedy is exact for one site, and with all sites open there is nothing to choose.
        boolean onlyChoice = network.p() == 1 || network.p() == network.sites();
        if (onlyChoice || search.shouldStop()) {
            incumbent.offerBound(onlyChoice ? allocator.bound() : 0);
            return Optional.empty();
        }
        byte[] status = new byte[network.sites()];
        double[] price = new double[network.sites()];
        open = incumbent.open();
        new SwapSearch(network, incumbent).improve(open, price, status, PRESOLVE_WORK);
        allocator.solve(open);
        allocator.copyPrices(price);
        return Optional.of(new Node(status, List.of(), firstMultipliers(open, price), 0));
    }

    /** At the optimum a multiplier usually lies between what its zone pays and what it would pay at its next site. */
    private double[] firstMultipliers(int[] open, double[] price) {
        Catchments catchments = new Catchments(network);
        catchments.rebuild(open, price);
        double typical = Arrays.stream(catchments.first).average().orElse(0);
        double[] multiplier = new double[network.zones()];
        Arrays.setAll(
                multiplier,
                zone -> catchments.first[zone]
                        + 0.3 * Math.min(catchments.second[zone] - catchments.first[zone], 3 * typical));
        return multiplier;
    }

    /** A better solution lets the ascent fix more sites, and its new shares lead to better solutions. */
    private void improve(Node root) {
        Districts districts = new Districts(network, root.sites(Node.FREE));
        Improver improver = new Improver(network, incumbent, districts, root.status, search.random());
        for (int round = 0; round < MOST_ROUNDS && isOpen(root); round++) {
            double gap = incumbent.cost() - root.bound;
            double before = incumbent.cost();
            for (int start = 0; start < STARTS_IN_A_ROUND && isOpen(root); start++) {
                improver.improve(root, solver.prices());
            }
            if (incumbent.cost() < before) {
                solver.boundRoot(root, ASCENT_WORK);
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
