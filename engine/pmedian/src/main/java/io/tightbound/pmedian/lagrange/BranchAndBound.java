package io.tightbound.pmedian.lagrange;

import io.tightbound.core.Search;
import io.tightbound.core.search.Workers;
import io.tightbound.pmedian.allocation.Network;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Best-first branch and bound from a bounded root, on the job's threads, with dives on the side. */
final class BranchAndBound {
    /** The dives' part of all work. */
    private static final double HEURISTIC_SHARE = 0.08;

    private static final long FRONTIER_BYTES = 256L << 20;

    private final Search<?, ?> search;
    private final Network network;
    private final Incumbent incumbent;
    private final Node root;
    private final Districts districts;
    private final Pseudocosts pseudocosts;
    private final Frontier frontier;
    private final int threads;
    private final double scale;

    BranchAndBound(Search<?, ?> search, Network network, Incumbent incumbent, Node root, double scale) {
        this.search = search;
        this.network = network;
        this.incumbent = incumbent;
        this.root = root;
        this.scale = scale;
        threads = search.options().threads();
        districts = new Districts(network, root.sites(Node.FREE));
        pseudocosts = new Pseudocosts(districts.count());
        long nodeBytes = 8L * network.zones() + 9L * network.sites() + root.fractions.bytes() + 600;
        long bytes = Math.min(FRONTIER_BYTES, Runtime.getRuntime().maxMemory() / 4);
        frontier = new Frontier(incumbent, threads, bytes / nodeBytes);
    }

    void run() {
        frontier.add(root);
        SplittableRandom random = search.random();
        List<SplittableRandom> own =
                Stream.generate(random::split).limit(threads).toList();
        Workers.run(threads, thread -> explore(thread, own.get(thread)), frontier::close);
    }

    private void explore(int thread, SplittableRandom random) {
        try {
            NodeSolver solver = new NodeSolver(network, incumbent, scale);
            Brancher brancher = new Brancher(network.p(), districts, pseudocosts, solver, incumbent);
            Improver improver = new Improver(network, incumbent, solver, root.status, random);
            for (Node node = frontier.take(thread); node != null; node = frontier.take(thread)) {
                if (node.bound >= incumbent.cutoff()) {
                    incumbent.giveUp(node.bound);
                } else {
                    brancher.split(node).forEach(this::keep);
                    if (improver.work() < HEURISTIC_SHARE * (double) solver.work()) {
                        improver.improve(node, true);
                    }
                }
                frontier.release(thread);
            }
            solver.report(search.statistics());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            frontier.close();
        }
    }

    private void keep(Node child) {
        if (child.bound >= incumbent.cutoff()) {
            incumbent.giveUp(child.bound);
        } else {
            frontier.add(child);
        }
    }
}
