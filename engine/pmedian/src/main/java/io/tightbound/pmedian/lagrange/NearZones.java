package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/**
 * For each site, the zones that it may find worth serving, packed into short contiguous arrays. Each zone has a cap
 * above its multiplier and each site a floor below its price; a list holds the zones with cap − distance > floor.
 * When a multiplier passes its cap, or a price its floor, the lists grow, so nothing is ever missed.
 */
final class NearZones {
    /** The room between a multiplier and its cap, relative to how far the multiplier reaches. */
    private static final double SLACK = 0.22;

    final int[][] zone;
    final double[][] distance;
    final int[] size;

    private final Network network;
    private final double[] cap;
    private final double[] margin;
    private final double[] floor;
    private final boolean[] listed;
    private final int[] found;
    private double siteMargin;
    private long work;

    NearZones(Network network) {
        this.network = network;
        zone = new int[network.sites()][];
        distance = new double[network.sites()][];
        Arrays.fill(zone, new int[0]);
        Arrays.fill(distance, new double[0]);
        found = new int[network.zones() + 1];
        size = new int[network.sites()];
        cap = new double[network.zones()];
        margin = new double[network.zones()];
        floor = new double[network.sites()];
        listed = new boolean[network.sites()];
    }

    /** Draws the caps tight round the multipliers, and lists the first {@code count} of these sites anew. */
    void rebuild(double[] multiplier, double[] price, int[] sites, int count) {
        Arrays.fill(margin, Double.POSITIVE_INFINITY);
        for (int k = 0; k < count; k++) {
            network.lowerToSite(margin, sites[k], price[sites[k]]);
        }
        double reach = 0;
        for (int i = 0; i < cap.length; i++) {
            margin[i] = SLACK * Math.max(0, multiplier[i] - margin[i]);
            reach += margin[i] / cap.length;
        }
        for (int i = 0; i < cap.length; i++) {
            margin[i] = Math.max(0.75 * margin[i] + 0.25 * reach, 1e-9 * Math.abs(multiplier[i]));
            cap[i] = multiplier[i] + margin[i];
        }
        siteMargin = reach;
        Arrays.fill(listed, false);
        for (int k = 0; k < count; k++) {
            list(sites[k], price[sites[k]] - siteMargin);
        }
    }

    /** Keeps lists for exactly the sites that are not closed. */
    void follow(byte[] status, double[] price) {
        for (int site = 0; site < listed.length; site++) {
            if (status[site] == Node.CLOSED) {
                listed[site] = false;
            } else if (!listed[site]) {
                list(site, price[site] - siteMargin);
            }
        }
    }

    /** Raises the caps that these multipliers pass. */
    void cover(double[] multiplier) {
        for (int i = 0; i < cap.length; i++) {
            if (multiplier[i] > cap[i]) {
                raiseCap(i, multiplier[i] + margin[i]);
            }
        }
    }

    /** Whether the site's list is complete at this price. If it is not, it is made longer, perhaps not yet enough. */
    boolean reaches(int site, double price, int attempt) {
        if (price >= floor[site]) {
            return true;
        }
        double step = Math.scalb(Math.max(siteMargin, 1e-6 * floor[site]), attempt);
        list(site, Math.max(price - siteMargin, floor[site] - step));
        return false;
    }

    long work() {
        return work;
    }

    private void raiseCap(int i, double raised) {
        for (int site = 0; site < listed.length; site++) {
            if (listed[site]) {
                double length = network.distanceTo(site)[i];
                if (raised - length > floor[site] && !(cap[i] - length > floor[site])) {
                    append(site, i, length);
                }
            }
        }
        cap[i] = raised;
        work += 4L * listed.length;
    }

    private void list(int site, double lowestPrice) {
        double level = Math.max(0, lowestPrice);
        double[] row = network.distanceTo(site);
        floor[site] = level;
        listed[site] = true;
        int count = 0;
        for (int i = 0; i < row.length; i++) {
            found[count] = i;
            count += Filling.above(cap[i] - row[i], level);
        }
        if (count > zone[site].length) {
            zone[site] = new int[Math.min(row.length, count + count / 4)];
            distance[site] = new double[zone[site].length];
        }
        System.arraycopy(found, 0, zone[site], 0, count);
        double[] lengths = distance[site];
        for (int k = 0; k < count; k++) {
            lengths[k] = row[found[k]];
        }
        size[site] = count;
        work += row.length + 3L * count;
    }

    private void append(int site, int i, double length) {
        int at = size[site]++;
        if (at == zone[site].length) {
            zone[site] = Arrays.copyOf(zone[site], Math.min(cap.length, at + at / 2 + 4));
            distance[site] = Arrays.copyOf(distance[site], zone[site].length);
        }
        zone[site][at] = i;
        distance[site][at] = length;
    }
}
