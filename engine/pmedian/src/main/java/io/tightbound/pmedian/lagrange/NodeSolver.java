package io.tightbound.pmedian.lagrange;

import io.tightbound.core.Statistics;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/** One thread's means to bound a node, and to finish it off when its fixings leave a single set of sites. */
final class NodeSolver {
    private static final Ascent.Effort THOROUGH = new Ascent.Effort(30, 30, 2, 0.1, 0.1);
    private static final Ascent.Effort QUICK = new Ascent.Effort(15, 5, 1, 0.2, 0.3);

    private final Network network;
    private final Incumbent incumbent;
    private final Relaxation relaxation;
    private final Ascent ascent;
    private final Allocator allocator;
    private long nodes;

    NodeSolver(Network network, Incumbent incumbent) {
        this.network = network;
        this.incumbent = incumbent;
        relaxation = new Relaxation(network);
        ascent = new Ascent(network, relaxation, incumbent);
        allocator = new Allocator(network, incumbent::shouldStop);
    }

    /** Bounds the root with care, for at most this much more work, and publishes the bound. */
    void boundRoot(Node root, long budget) {
        root.stepFactor = Double.POSITIVE_INFINITY;
        bound(root, THOROUGH, relaxation.work() + budget);
        root.stepFactor = Double.POSITIVE_INFINITY;
        incumbent.offerBound(root.bound);
    }

    void boundChild(Node node) {
        nodes++;
        bound(node, QUICK, Long.MAX_VALUE);
    }

    /** The sites' marginal congestion at the last node: a good start for an allocation. */
    double[] prices() {
        return relaxation.profits.price;
    }

    long work() {
        return relaxation.work();
    }

    void report(Statistics statistics) {
        statistics.add(Statistics.NODES, (double) nodes);
        statistics.add(Statistics.ITERATIONS, (double) ascent.steps());
    }

    private void bound(Node node, Ascent.Effort effort, long workLimit) {
        if (node.bound >= incumbent.cutoff()) {
            return;
        }
        ascent.raise(node, effort, workLimit);
        if (node.bound >= incumbent.cutoff()) {
            return;
        }
        if (allocator.solve(Arrays.copyOf(relaxation.order, network.p()), prices(), incumbent.cost())) {
            incumbent.offer(allocator);
        }
        // An allocation that was cut short proves too little to give the node up, and the job may yet be resumed.
        if (relaxation.isDecided() && incumbent.shouldStop()) {
            node.bound = Math.max(node.bound, allocator.bound());
        } else if (relaxation.isDecided()) {
            incumbent.giveUp(Math.max(node.bound, allocator.bound()));
            node.bound = Double.POSITIVE_INFINITY;
        }
    }
}
