package io.tightbound.pmedian.lagrange;

import io.tightbound.core.Search;
import io.tightbound.pmedian.allocation.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Best-first branch and bound from a bounded root, on the job's threads, with swap search on the side. */
final class BranchAndBound {
    /** The swap search's work, relative to the relaxation's. */
    private static final double HEURISTIC_SHARE = 0.15;

    private static final long FRONTIER_BYTES = 256L << 20;

    private final Search<?, ?> search;
    private final Network network;
    private final Incumbent incumbent;
    private final Node root;
    private final Districts districts;
    private final Pseudocosts pseudocosts;
    private final Frontier frontier;
    private final int threads;

    BranchAndBound(Search<?, ?> search, Network network, Incumbent incumbent, Node root) {
        this.search = search;
        this.network = network;
        this.incumbent = incumbent;
        this.root = root;
        threads = search.options().threads();
        districts = new Districts(network, root.sites(Node.FREE));
        pseudocosts = new Pseudocosts(districts.count());
        long nodeBytes = 8L * network.zones() + 9L * network.sites() + 600;
        long bytes = Math.min(FRONTIER_BYTES, Runtime.getRuntime().maxMemory() / 4);
        frontier = new Frontier(incumbent, threads, bytes / nodeBytes);
    }

    void run() {
        frontier.add(root);
        SplittableRandom random = search.random();
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int thread = 1; thread < threads; thread++) {
            int index = thread;
            SplittableRandom own = random.split();
            others.add(CompletableFuture.runAsync(() -> explore(index, own), BranchAndBound::startThread));
        }
        explore(0, random);
        try {
            others.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "tightbound-p-median");
        thread.setDaemon(true);
        thread.start();
    }

    private void explore(int thread, SplittableRandom random) {
        try {
            NodeSolver solver = new NodeSolver(network, incumbent);
            Brancher brancher = new Brancher(network.p(), districts, pseudocosts, solver, incumbent);
            Improver improver = new Improver(network, incumbent, districts, root.status, random);
            for (Node node = frontier.take(thread); node != null; node = frontier.take(thread)) {
                if (node.bound >= incumbent.cutoff()) {
                    incumbent.giveUp(node.bound);
                } else {
                    brancher.split(node).forEach(this::keep);
                    if (improver.work() < HEURISTIC_SHARE * (double) solver.work()) {
                        improver.improve(node, solver.prices());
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
