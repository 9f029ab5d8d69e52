package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/**
 * Local search that swaps one open site for a closed one, for p of 2 or more. With the other sites' prices held still,
 * one pass over the zones bounds the change in cost of every swap that brings a given site in. Without congestion that
 * bound is exact, and this is Whitaker's fast interchange. With it, the most promising swaps go to the allocator.
 */
final class SwapSearch {
    private static final double LEAST_GAIN = 1e-11;
    private static final int TRIALS = 2;

    private final Network network;
    private final Incumbent incumbent;
    private final Allocator allocator;
    private final Catchments catchments;
    private final Filling filling;
    private final double[] price;
    private final double[] change;
    private final double[] overlap;
    private final int[] near;
    private final boolean[] isOpen;
    private int[] open = new int[0];
    private double cost;
    private int cursor;
    private long work;

    SwapSearch(Network network, Incumbent incumbent) {
        this.network = network;
        this.incumbent = incumbent;
        allocator = new Allocator(network, incumbent::shouldStop);
        catchments = new Catchments(network);
        filling = new Filling(network.congestion(), network.zones());
        price = new double[network.sites()];
        change = new double[network.p()];
        overlap = new double[network.p()];
        near = new int[network.zones()];
        isOpen = new boolean[network.sites()];
    }

    /**
     * Swaps until nothing improves, offers the result, and returns its cost.
     *
     * @param sites the open sites, changed in place
     * @param status only sites that are not closed here are brought in
     * @param workLimit the {@link #work} at which to stop early
     */
    double improve(int[] sites, double[] priceGuess, byte[] status, long workLimit) {
        open = sites;
        Arrays.fill(isOpen, false);
        for (int site : open) {
            isOpen[site] = true;
        }
        System.arraycopy(priceGuess, 0, price, 0, price.length);
        allocator.solve(open, price, Double.POSITIVE_INFINITY);
        adoptAllocation();
        for (int idle = 0; idle < price.length && work() < workLimit && !incumbent.shouldStop(); idle++) {
            cursor = (cursor + 1) % price.length;
            if (!isOpen[cursor] && status[cursor] != Node.CLOSED) {
                boolean swapped = network.isCongested() ? tryCongested(cursor) : tryPlain(cursor);
                idle = swapped ? 0 : idle;
            }
        }
        if (!network.isCongested() && cost < incumbent.cost()) {
            allocator.solve(open, price, Double.POSITIVE_INFINITY);
            incumbent.offer(allocator);
        }
        return cost;
    }

    long work() {
        return work + allocator.work();
    }

    private boolean tryPlain(int site) {
        double[] row = network.distanceTo(site);
        double[] demand = network.demand();
        System.arraycopy(catchments.closingCost, 0, change, 0, change.length);
        double saving = 0;
        for (int zone = 0; zone < row.length; zone++) {
            if (row[zone] < catchments.second[zone]) {
                double nearer = Math.max(0, catchments.first[zone] - row[zone]);
                saving += demand[zone] * nearer;
                change[catchments.slot[zone]] -= demand[zone] * (catchments.second[zone] - row[zone] - nearer);
            }
        }
        work += 2L * row.length + change.length;
        int position = leastChange();
        // Closing costs can dwarf the total, and then so does their rounding error.
        if (change[position] - saving >= -LEAST_GAIN * (cost + catchments.closingCost[position])) {
            return false;
        }
        cost += change[position] - saving;
        swap(position, site);
        catchments.replace(open, price, position);
        work += 10L * row.length;
        return true;
    }

    private boolean tryCongested(int site) {
        boundSwaps(site);
        for (int trial = 0; trial < TRIALS; trial++) {
            int position = trial == 0 ? mostOverlapping() : leastChange();
            if (change[position] < -LEAST_GAIN * cost) {
                int leaving = open[position];
                swap(position, site);
                double needed = cost * (1 - LEAST_GAIN);
                if (allocator.solve(open, price, needed) && allocator.cost() < needed) {
                    adoptAllocation();
                    return true;
                }
                swap(position, leaving);
            }
            change[position] = Double.POSITIVE_INFINITY;
        }
        return false;
    }

    /** Sets {@link #change} to a lower bound for each swap that brings this site in. */
    private void boundSwaps(int site) {
        double[] row = network.distanceTo(site);
        double[] demand = network.demand();
        for (int zone = 0; zone < row.length; zone++) {
            filling.gain[zone] = catchments.first[zone] - row[zone];
        }
        System.arraycopy(demand, 0, filling.weight, 0, demand.length);
        filling.solve(site, row.length, price[site]);
        price[site] = filling.price;
        Arrays.fill(overlap, 0);
        for (int position = 0; position < change.length; position++) {
            change[position] = catchments.closingCost[position] - filling.profit;
        }
        // Closing a neighbour can only raise this site's price, so zones that gain less than it never come.
        int count = 0;
        for (int zone = 0; zone < row.length; zone++) {
            if (catchments.second[zone] - row[zone] > price[site]) {
                overlap[catchments.slot[zone]] += demand[zone];
                filling.weight[count] = demand[zone];
                near[count++] = zone;
            }
        }
        for (int position = 0; position < change.length; position++) {
            if (overlap[position] > 0) {
                change[position] = catchments.closingCost[position] - profitInPlaceOf(position, site, count);
            }
        }
        work += 6L * row.length;
    }

    private double profitInPlaceOf(int position, int site, int count) {
        double[] row = network.distanceTo(site);
        for (int k = 0; k < count; k++) {
            int zone = near[k];
            double paying = catchments.slot[zone] == position ? catchments.second[zone] : catchments.first[zone];
            filling.gain[k] = paying - row[zone];
        }
        filling.solve(site, count, price[site]);
        work += 8L * count;
        return filling.profit;
    }

    private int leastChange() {
        int best = 0;
        for (int position = 1; position < change.length; position++) {
            best = change[position] < change[best] ? position : best;
        }
        return best;
    }

    /** The bound is tightest for a move to a site next door, since that disturbs the other prices least. */
    private int mostOverlapping() {
        int best = 0;
        for (int position = 1; position < overlap.length; position++) {
            best = overlap[position] > overlap[best] ? position : best;
        }
        return best;
    }

    private void swap(int position, int site) {
        isOpen[open[position]] = false;
        isOpen[site] = true;
        open[position] = site;
    }

    private void adoptAllocation() {
        cost = allocator.cost();
        allocator.copyPrices(price);
        catchments.rebuild(open, price);
        incumbent.offer(allocator);
        work += 2L * network.zones() * network.p();
    }
}
