package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.List;

/**
 * The root node, with the unit in which the sweeps' penalties are measured.
 *
 * @param scale a typical difference in cost between a zone's two best open sites, always above 0
 */
record Root(Node node, double scale) {
    /** Under heavy congestion zones hardly mind where they go, and the scale follows what one zone does to a price. */
    private static final double STIFFNESS_WEIGHT = 0.3;

    /** Starts from a solution. At the optimum a multiplier usually lies between what its zone pays and what it would pay at its next site. */
    static Root of(Network network, int[] open, double[] price) {
        Catchments catchments = new Catchments(network);
        catchments.rebuild(open, price);
        double[] demand = network.demand();
        double typical = 0;
        for (double paid : catchments.first) {
            typical += paid / demand.length;
        }
        double[] multiplier = new double[demand.length];
        double scale = 0;
        for (int zone = 0; zone < demand.length; zone++) {
            double regret = Math.min(catchments.second[zone] - catchments.first[zone], 3 * typical);
            multiplier[zone] = catchments.first[zone] + 0.5 * regret;
            scale += regret / demand.length;
        }
        // Where a site serves many zones its neighbours are near copies of it, and far smaller differences decide.
        scale *= Math.max(0.15, 1 / (1 + demand.length / (25.0 * open.length)));
        double stiffness = 0;
        for (int site : open) {
            stiffness += network.congestion().exponent() * price[site] / demand.length;
        }
        Node root = new Node(new byte[network.sites()], List.of(), multiplier, 0);
        root.fractions = wholePlan(network, open, price, catchments, multiplier);
        return new Root(root, Math.max(scale, Math.max(STIFFNESS_WEIGHT * stiffness + 1e-4 * typical, 1e-100)));
    }

    private static Fractions wholePlan(
            Network network, int[] open, double[] price, Catchments catchments, double[] multiplier) {
        double[] demand = network.demand();
        double[] load = new double[open.length];
        int[] end = new int[open.length];
        double earned = 0;
        for (int zone = 0; zone < demand.length; zone++) {
            load[catchments.slot[zone]] += demand[zone];
            end[catchments.slot[zone]]++;
            earned += demand[zone] * (multiplier[zone] - catchments.first[zone]);
        }
        float[] opening = new float[open.length];
        int filled = 0;
        for (int slot = 0; slot < open.length; slot++) {
            int site = open[slot];
            load[slot] = price[site] > 0 ? network.congestion().loadAt(site, price[site]) : load[slot];
            earned += network.congestion().conjugateAt(price[site], load[slot]);
            opening[slot] = 1;
            int length = end[slot];
            end[slot] = filled;
            filled += length;
        }
        int[] zones = new int[demand.length];
        float[] uptake = new float[demand.length];
        for (int zone = 0; zone < demand.length; zone++) {
            zones[end[catchments.slot[zone]]++] = zone;
            uptake[zone] = 1;
        }
        return new Fractions(open, opening, load, end, zones, uptake, multiplier, earned / open.length);
    }
}
