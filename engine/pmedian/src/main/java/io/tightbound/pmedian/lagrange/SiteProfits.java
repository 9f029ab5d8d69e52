package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;

/**
 * What each site would earn if it were paid a zone's multiplier for each unit served. A congested site keeps the price
 * of its last {@link Filling}: at that price one branch-free pass gives an upper estimate, which is enough to rule out
 * most sites.
 */
final class SiteProfits {
    /** Each site's marginal congestion when it was last filled. */
    final double[] price;

    /** The load that goes with that price. */
    final double[] load;

    final NearZones near;

    private final Network network;
    private final double[] demand;
    private final Filling filling;
    private final double[] conjugate;
    private final double[] marginalShare;
    private long work;

    SiteProfits(Network network) {
        this.network = network;
        demand = network.demand();
        near = new NearZones(network);
        filling = new Filling(network.congestion(), network.zones());
        price = new double[network.sites()];
        load = new double[network.sites()];
        conjugate = new double[network.sites()];
        marginalShare = new double[network.sites()];
    }

    /** Starts every congested site at the price that fills it, without using the lists. */
    void priceAll(double[] multiplier) {
        System.arraycopy(demand, 0, filling.weight, 0, demand.length);
        double guess = 0;
        for (int site = 0; site < price.length; site++) {
            if (!network.congestion().isFree(site)) {
                double[] row = network.distanceTo(site);
                for (int i = 0; i < row.length; i++) {
                    filling.gain[i] = multiplier[i] - row[i];
                }
                filling.solve(site, row.length, guess);
                guess = filling.price;
                price[site] = filling.price;
                load[site] = filling.load;
                conjugate[site] = filling.conjugate;
            }
        }
    }

    /** At least the site's profit, and exactly that if it is free. */
    double estimate(int site, double[] multiplier) {
        int[] zone = near.zone[site];
        double[] distance = near.distance[site];
        int count = near.size[site];
        double level = price[site];
        double surplus = 0;
        for (int k = 0; k < count; k++) {
            double excess = multiplier[zone[k]] - distance[k] - level;
            surplus += demand[zone[k]] * (excess + Math.abs(excess));
        }
        work += count + 8;
        return 0.5 * surplus + conjugate[site];
    }

    double exact(int site, double[] multiplier) {
        if (network.congestion().isFree(site)) {
            return estimate(site, multiplier);
        }
        int attempt = 0;
        do {
            int[] zone = near.zone[site];
            double[] distance = near.distance[site];
            int count = near.size[site];
            for (int k = 0; k < count; k++) {
                filling.gain[k] = multiplier[zone[k]] - distance[k];
                filling.weight[k] = demand[zone[k]];
            }
            filling.solve(site, count, price[site]);
            work += 6L * count + 60;
        } while (!near.reaches(site, filling.price, attempt++));
        price[site] = filling.price;
        load[site] = filling.load;
        conjugate[site] = filling.conjugate;
        marginalShare[site] = filling.marginalShare;
        return filling.profit;
    }

    /** Takes from each zone's unserved share what this site serves, after {@link #exact} at the same multipliers. */
    void serve(int site, double[] multiplier, double[] unserved) {
        int[] zone = near.zone[site];
        double[] distance = near.distance[site];
        int count = near.size[site];
        double level = price[site];
        double marginal = marginalShare[site];
        for (int k = 0; k < count; k++) {
            double gain = multiplier[zone[k]] - distance[k];
            unserved[zone[k]] -=
                    marginal * (1 - Filling.above(level, gain)) + (1 - marginal) * Filling.above(gain, level);
        }
        work += 2L * count;
    }

    long work() {
        return work + near.work();
    }
}
