package io.tightbound.pmedian.lagrange;

import io.tightbound.core.Statistics;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/**
 * One thread's means to bound a node, and to finish it off when its fixings leave a single set of sites. The
 * {@link PrimalDual} sweeps come first. Where they do not settle, as on badly scaled data, the slower {@link Ascent}
 * takes over the node, and if that happens often, all later nodes.
 */
final class NodeSolver {
    private static final Ascent.Effort THOROUGH = new Ascent.Effort(30, 30, 2, 0.1, 0.1);
    private static final Ascent.Effort QUICK = new Ascent.Effort(15, 5, 1, 0.2, 0.3);

    /** With many sites to open, one branching closes little of the gap, and a rough bound would not show it. */
    private static final double ACCURACY_TIMES_P = 14;

    private static final double ROUGHEST = 0.5;
    private static final double FAILURES_PER_SUCCESS = 0.2;

    /** The work of allocating to roundings of clearly fractional plans, relative to that of bounding. */
    private static final double ROUNDING_SHARE = 0.05;

    private final Network network;
    private final Incumbent incumbent;
    private final Relaxation relaxation;
    private final Ascent ascent;
    private final PrimalDual primalDual;
    private final Allocator allocator;
    private final PrimalDual.Effort firstEffort;
    private final PrimalDual.Effort rootEffort;
    private final PrimalDual.Effort childEffort;

    /** Hashes of the roundings tried lately. */
    private final long[] tried = new long[256];

    private long nodes;
    private long successes;
    private long failures;

    NodeSolver(Network network, Incumbent incumbent, double scale) {
        this.network = network;
        this.incumbent = incumbent;
        relaxation = new Relaxation(network);
        ascent = new Ascent(network, relaxation, incumbent);
        primalDual = new PrimalDual(network, relaxation, incumbent, scale);
        allocator = new Allocator(network, incumbent::shouldStop);
        double accuracy = Math.min(ROUGHEST, ACCURACY_TIMES_P / network.p());
        double rootAccuracy = Math.max(0.05, accuracy / 4);
        firstEffort = new PrimalDual.Effort(6, 32, rootAccuracy, 0.1, 0.15);
        rootEffort = new PrimalDual.Effort(6, 32, rootAccuracy, 0.2, 0.15);
        childEffort = new PrimalDual.Effort(5, 16, Math.max(0.05, accuracy), 0.85, 0.45);
    }

    /** Bounds the root with care, for at most this much more work, and publishes the bound. */
    void boundRoot(Node root, long budget) {
        long limit = work() + budget;
        double before;
        // A better solution narrows the gap, which calls for a more accurate bound and lets it fix more.
        do {
            before = incumbent.cost();
            root.stepFactor = Double.POSITIVE_INFINITY;
            bound(root, root.bound > 0 ? rootEffort : firstEffort, THOROUGH, limit);
            incumbent.offerBound(root.bound);
        } while (incumbent.cost() < before && work() < limit && !incumbent.shouldStop());
        root.stepFactor = Double.POSITIVE_INFINITY;
    }

    /** Sets a child's estimate, far more cheaply than its bound as long as the sweeps can be trusted. */
    void probe(Node node) {
        if (!trustsSweeps()) {
            boundChild(node);
        } else if (node.bound < incumbent.cutoff()) {
            primalDual.probe(node);
        }
    }

    /** Bounds a child, unless its probe did. */
    void boundChild(Node node) {
        if (node.share.length == 0) {
            nodes++;
            bound(node, childEffort, QUICK, Long.MAX_VALUE);
        }
    }

    /** A set of sites from {@link PrimalDual#dive}, or the node's plain rounding if the sweeps cannot be trusted. */
    int[] dive(Node node, double[] watershed, double[] price) {
        return (trustsSweeps() ? primalDual.dive(node, watershed, price) : node).mostOpen(network.p());
    }

    boolean trustsSweeps() {
        return (double) failures <= 1 + FAILURES_PER_SUCCESS * (double) successes;
    }

    /** The sites' marginal congestion at the last node: a good start for an allocation. */
    double[] prices() {
        return relaxation.profits.price;
    }

    long work() {
        return primalDual.work();
    }

    void report(Statistics statistics) {
        statistics.add(Statistics.NODES, (double) nodes);
        statistics.add(Statistics.ITERATIONS, (double) (primalDual.steps() + ascent.steps()));
    }

    private void bound(Node node, PrimalDual.Effort effort, Ascent.Effort fallback, long workLimit) {
        if (node.bound >= incumbent.cutoff()) {
            return;
        }
        if (trustsSweeps() && primalDual.raise(node, effort, workLimit)) {
            successes++;
        } else {
            failures++;
            ascent.raise(node, fallback, workLimit - (work() - relaxation.work()));
            node.estimate = node.bound;
        }
        if (node.bound >= incumbent.cutoff()) {
            return;
        }
        if (relaxation.isDecided()) {
            finishOff(node);
        } else if (nodes == 0 || allocator.work() <= ROUNDING_SHARE * (double) work() || node.isNearlyWhole()) {
            int[] open = node.mostOpen(network.p());
            if (!isRepeat(open)) {
                allocate(open);
            }
        }
    }

    private void finishOff(Node node) {
        allocate(Arrays.copyOf(relaxation.order, network.p()));
        node.bound = Math.max(node.bound, allocator.bound());
        // An allocation that was cut short proves too little to give the node up, and the job may yet be resumed.
        if (!incumbent.shouldStop()) {
            incumbent.giveUp(node.bound);
            node.bound = Double.POSITIVE_INFINITY;
        }
    }

    private void allocate(int[] open) {
        if (allocator.solve(open, prices(), incumbent.cost())) {
            incumbent.offer(allocator);
        }
    }

    /** Whether this set of sites was tried lately. A clash of hashes only skips a heuristic's try. */
    private boolean isRepeat(int[] open) {
        long hash = 0;
        for (int site : open) {
            long mixed = (site + 1L) * 0x9E3779B97F4A7C15L;
            hash += mixed * (mixed >>> 29);
        }
        int slot = (int) (hash >>> 56);
        boolean repeat = tried[slot] == hash;
        tried[slot] = hash;
        return repeat;
    }
}
