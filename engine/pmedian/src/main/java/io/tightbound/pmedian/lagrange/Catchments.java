package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/** For a set of open sites with prices: each zone's cheapest and second cheapest, and what closing each would cost. */
final class Catchments {
    /** Each zone's cheapest open site, as a position in the open set. */
    final int[] slot;

    /** Distance + price at the cheapest and at the second cheapest open site. */
    final double[] first;

    final double[] second;

    /** By position in the open set: the rise in cost if that site closed and no price changed. */
    final double[] closingCost;

    private final Network network;
    private final int[] secondSlot;

    Catchments(Network network) {
        this.network = network;
        slot = new int[network.zones()];
        secondSlot = new int[network.zones()];
        first = new double[network.zones()];
        second = new double[network.zones()];
        closingCost = new double[network.p()];
    }

    /** Takes O(zones × p). */
    void rebuild(int[] open, double[] price) {
        Arrays.fill(first, Double.POSITIVE_INFINITY);
        Arrays.fill(second, Double.POSITIVE_INFINITY);
        for (int position = 0; position < open.length; position++) {
            double[] row = network.distanceTo(open[position]);
            double level = price[open[position]];
            for (int zone = 0; zone < row.length; zone++) {
                consider(zone, position, row[zone] + level);
            }
        }
        addUpClosingCosts(open, price);
    }

    /** Catches up after the site at one position was replaced and no price changed, in about O(zones). */
    void replace(int[] open, double[] price, int position) {
        double[] row = network.distanceTo(open[position]);
        for (int zone = 0; zone < row.length; zone++) {
            if (slot[zone] == position || secondSlot[zone] == position) {
                first[zone] = Double.POSITIVE_INFINITY;
                second[zone] = Double.POSITIVE_INFINITY;
                for (int other = 0; other < open.length; other++) {
                    consider(zone, other, network.distanceTo(open[other])[zone] + price[open[other]]);
                }
            } else {
                consider(zone, position, row[zone] + price[open[position]]);
            }
        }
        addUpClosingCosts(open, price);
    }

    private void consider(int zone, int position, double cost) {
        if (cost < second[zone]) {
            boolean cheapest = cost < first[zone];
            second[zone] = cheapest ? first[zone] : cost;
            secondSlot[zone] = cheapest ? slot[zone] : position;
            if (cheapest) {
                first[zone] = cost;
                slot[zone] = position;
            }
        }
    }

    private void addUpClosingCosts(int[] open, double[] price) {
        for (int position = 0; position < open.length; position++) {
            closingCost[position] = network.congestion().conjugate(open[position], price[open[position]]);
        }
        double[] demand = network.demand();
        for (int zone = 0; zone < demand.length; zone++) {
            closingCost[slot[zone]] += demand[zone] * (second[zone] - first[zone]);
        }
    }
}
