package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Network;
import java.util.SplittableRandom;

/**
 * Looks for better solutions by diving from a node's fractional plan, with random preferences among the sites. A swap
 * search is cheap without congestion, and then ends each dive. With it, one costs many dives, so it polishes only once the search has gone on for a while.
 */
final class Improver {
    /** The width of the range that a site's watershed is drawn from. */
    private static final double NOISE = 0.4;

    private static final int DIVES_BEFORE_SWAPS = 4;

    /** The swap search's work, relative to the solver's. */
    private static final double SWAP_SHARE = 0.08;

    /** What the next swap search starts from, and which sites it may bring in. */
    private enum Polish {
        BEST_WITH_PARTLY_OPEN_SITES,
        BEST_WITH_ALL_SITES,
        DIVE_WITH_PARTLY_OPEN_SITES
    }

    private final Network network;
    private final Incumbent incumbent;
    private final NodeSolver solver;
    private final Allocator allocator;
    private final SwapSearch swaps;
    private final byte[] rootStatus;
    private final SplittableRandom random;
    private Polish next = Polish.BEST_WITH_PARTLY_OPEN_SITES;
    private double polishedCost = Double.POSITIVE_INFINITY;
    private long dives;
    private long diveWork;

    Improver(Network network, Incumbent incumbent, NodeSolver solver, byte[] rootStatus, SplittableRandom random) {
        this.network = network;
        this.incumbent = incumbent;
        this.solver = solver;
        this.rootStatus = rootStatus;
        this.random = random;
        allocator = new Allocator(network, incumbent::shouldStop);
        swaps = new SwapSearch(network, incumbent);
    }

    /** One dive from a bounded node, and perhaps a swap search. */
    void improve(Node node, boolean atRandom) {
        double[] watershed = new double[network.sites()];
        double noise = atRandom ? NOISE : 0;
        dives++;
        for (int site = 0; site < watershed.length; site++) {
            watershed[site] = 0.5 + noise * (random.nextDouble() - 0.5);
        }
        long before = solver.work();
        double[] price = solver.prices().clone();
        int[] open = solver.dive(node, watershed, price);
        diveWork += solver.work() - before;
        if (!network.isCongested()) {
            long spent = swaps.work();
            swaps.improve(open, price, partlyOpen(node), Long.MAX_VALUE);
            diveWork += swaps.work() - spent;
        } else if (allocator.solve(open, price, incumbent.cost())) {
            incumbent.offer(allocator);
        }
        long allowance = (long) (SWAP_SHARE * (double) solver.work());
        if ((dives > DIVES_BEFORE_SWAPS || !solver.trustsSweeps()) && swaps.work() < allowance / 2) {
            polish(node, open, price, allowance);
        }
    }

    /** The work of the dives. The swap search has a share of its own. */
    long work() {
        return diveWork + 2 * allocator.work();
    }

    /** A status that closes all the other sites. */
    private static byte[] partlyOpen(Node node) {
        byte[] status = new byte[node.share.length];
        for (int site = 0; site < status.length; site++) {
            status[site] = node.share[site] > 0 ? Node.FREE : Node.CLOSED;
        }
        return status;
    }

    private void polish(Node node, int[] dived, double[] price, long allowance) {
        if (incumbent.cost() < polishedCost) {
            next = Polish.BEST_WITH_PARTLY_OPEN_SITES;
        }
        byte[] status = next == Polish.BEST_WITH_ALL_SITES ? rootStatus : partlyOpen(node);
        if (next == Polish.DIVE_WITH_PARTLY_OPEN_SITES) {
            swaps.improve(dived, price, status, Long.MAX_VALUE);
        } else {
            swaps.improve(incumbent.open(), price, status, allowance);
            if (swaps.work() < allowance) {
                next = next == Polish.BEST_WITH_ALL_SITES
                        ? Polish.DIVE_WITH_PARTLY_OPEN_SITES
                        : Polish.BEST_WITH_ALL_SITES;
            }
        }
        polishedCost = incumbent.cost();
    }
}
