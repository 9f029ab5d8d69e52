package io.tightbound.pmedian.allocation;

import io.tightbound.pmedian.PMedianSolution;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Finds the best allocation of zones to a fixed set of open sites, with a proof. This is the NLP that
 * Şelfun (2011, §4.1.1) hands to Ipopt.
 *
 * <p>At the optimum every zone uses only sites where distance + price is least, a price being the
 * site's marginal congestion cost. The method is an active-set network simplex on a {@link
 * SplitForest}: a zone that has a cheaper site enters, and prices and flows settle. Any prices give the
 * lower bound Σ demand × min(distance + price) − Σ conjugate(price), so the search stops when that
 * meets the cost. A sweep takes O(zones × p), and a handful of sweeps is usual.
 *
 * <p>One object serves many solves, on one thread.
 */
public final class Allocator {
    private static final double TOLERANCE = 1e-13;
    private static final int IDLE_SWEEPS = 20;

    private final Network network;
    private final BooleanSupplier shouldStop;
    private final Depots depots;
    private final SplitForest forest;
    private final double[] cheapest;
    private final double[] load;
    private double cost;
    private double bound;
    private long work;

    public Allocator(Network network) {
        this(network, () -> false);
    }

    /** A solve that is told to stop ends with a feasible allocation and a true bound, which may be far apart. */
    public Allocator(Network network, BooleanSupplier shouldStop) {
        this.network = network;
        this.shouldStop = shouldStop;
        depots = new Depots(network);
        forest = new SplitForest(network, depots);
        cheapest = new double[network.zones()];
        load = new double[network.p()];
    }

    /** Solves for these open sites from nothing. */
    public void solve(int[] open) {
        solve(open, new double[network.sites()], Double.POSITIVE_INFINITY);
    }

    /**
     * Solves for these open sites.
     *
     * @param priceGuess a price for each site of the network, to start from
     * @return false if the bound reached the cutoff first, which leaves only {@link #bound} meaningful
     */
    public boolean solve(int[] open, double[] priceGuess, double cutoff) {
        depots.reset(open);
        for (int depot = 0; depot < depots.count; depot++) {
            forest.price[depot] = priceGuess[depots.site[depot]];
        }
        cost = Double.POSITIVE_INFINITY;
        bound = priceZones();
        if (bound >= cutoff) {
            return false;
        }
        for (int zone = 0; zone < cheapest.length; zone++) {
            forest.home[zone] = cheapestDepot(zone);
        }
        forest.reset();
        int idle = 0;
        double least = Double.POSITIVE_INFINITY;
        while (true) {
            bound = Math.max(bound, priceZones());
            if (bound >= cutoff) {
                return false;
            }
            cost = addUpCost();
            // Rounding can make pivots go round in a circle, so only a new record counts as progress.
            idle = cost < least * (1 - TOLERANCE / 10) ? 0 : idle + 1;
            least = Math.min(least, cost);
            if (cost - bound <= TOLERANCE * cost || idle > IDLE_SWEEPS || !sweep()) {
                return true;
            }
        }
    }

    public double cost() {
        return cost;
    }

    /** No allocation to these sites costs less than this. */
    public double bound() {
        return bound;
    }

    /** A count of the elementary steps made so far, for sharing out effort without a clock. */
    public long work() {
        return work;
    }

    /** Writes the open sites' prices into an array over all sites. */
    public void copyPrices(double[] bySite) {
        for (int site : depots.open()) {
            bySite[site] = 0;
        }
        for (int depot = 0; depot < depots.count; depot++) {
            bySite[depots.site[depot]] = Math.max(0, forest.price[depot]);
        }
    }

    /** The load of each congested site, in an array over all sites. */
    public double[] congestedLoads() {
        double[] bySite = new double[network.sites()];
        for (int depot = 0; depot < depots.count; depot++) {
            bySite[depots.site[depot]] = network.congestion().isFree(depots.site[depot]) ? 0 : load[depot];
        }
        return bySite;
    }

    public PMedianSolution solution() {
        Flows flows = new Flows(network, depots.open());
        for (int zone = 0; zone < cheapest.length; zone++) {
            for (int depot = 0; depot < depots.count; depot++) {
                double amount = forest.flow(zone, depot);
                if (amount > 0) {
                    flows.add(zone, depots.siteFor(zone, depot), amount);
                }
            }
        }
        return flows.toSolution();
    }

    /** Finds each zone's least distance + price, and returns the lower bound that the prices give. */
    private double priceZones() {
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        double value = 0;
        for (int depot = 0; depot < depots.count; depot++) {
            double price = Math.max(0, forest.price[depot]);
            Depots.lower(cheapest, depots.distance[depot], price);
            value -= network.congestion().conjugate(depots.site[depot], price);
        }
        double[] demand = network.demand();
        for (int zone = 0; zone < cheapest.length; zone++) {
            value += demand[zone] * cheapest[zone];
        }
        work += (long) cheapest.length * (network.p() + 8);
        return value;
    }

    /** Pivots on each zone that has a cheaper depot than its own. Returns whether there was any. */
    private boolean sweep() {
        boolean moved = false;
        for (int zone = 0; zone < cheapest.length; zone++) {
            double own = costVia(zone, forest.home[zone]) * (1 - TOLERANCE / 10);
            if (cheapest[zone] < own && !shouldStop.getAsBoolean()) {
                int depot = cheapestDepot(zone);
                if (depot != forest.home[zone] && costVia(zone, depot) < own) {
                    moved |= forest.pivot(zone, depot);
                    work += 30L * depots.count;
                }
            }
        }
        forest.recountWholeLoads();
        return moved;
    }

    private int cheapestDepot(int zone) {
        int best = 0;
        double least = costVia(zone, 0);
        for (int depot = 1; depot < depots.count; depot++) {
            double value = costVia(zone, depot);
            if (value < least) {
                least = value;
                best = depot;
            }
        }
        return best;
    }

    private double costVia(int zone, int depot) {
        return depots.distance[depot][zone] + forest.price[depot];
    }

    private double addUpCost() {
        Arrays.fill(load, 0);
        double total = 0;
        for (int zone = 0; zone < cheapest.length; zone++) {
            boolean split = forest.isSplit(zone);
            int last = split ? depots.count - 1 : forest.home[zone];
            for (int depot = split ? 0 : last; depot <= last; depot++) {
                double amount = forest.flow(zone, depot);
                load[depot] += amount;
                total += amount * depots.distance[depot][zone];
            }
        }
        for (int depot = 0; depot < depots.count; depot++) {
            total += network.congestion().cost(depots.site[depot], load[depot]);
        }
        return total;
    }
}
