package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/**
 * A fractional plan on the few sites and zones that matter at present. Site j sends opening(j) × uptake(i, j) of zone
 * i's demand, with both factors between 0 and 1. The entries of a site are one contiguous run of the flat arrays.
 */
final class WorkingSet {
    /** The sites, by slot. */
    final int[] site;

    final double[] opening;

    /** What the site would serve if it were fully open. */
    final double[] load;

    /** A slot's entries are those from its start to the next slot's. */
    final int[] start;

    int[] zone;
    double[] distance;
    double[] uptake;
    int count;

    private final Network network;
    private final int[] listedAt;
    private int stamp;
    private int size;

    WorkingSet(Network network) {
        this.network = network;
        site = new int[network.sites()];
        opening = new double[network.sites()];
        load = new double[network.sites()];
        start = new int[network.sites() + 1];
        listedAt = new int[network.zones()];
        zone = new int[8 * network.zones()];
        distance = new double[zone.length];
        uptake = new double[zone.length];
    }

    void clear() {
        count = 0;
        size = 0;
        stamp = 0;
        Arrays.fill(listedAt, 0);
    }

    int size() {
        return size;
    }

    /** Begins the next site's run, which {@link #endSite} completes. */
    void beginSite(int next, double itsOpening, double itsLoad) {
        if (size + listedAt.length >= zone.length) {
            zone = Arrays.copyOf(zone, 2 * zone.length);
            distance = Arrays.copyOf(distance, zone.length);
            uptake = Arrays.copyOf(uptake, zone.length);
        }
        site[count] = next;
        opening[count] = itsOpening;
        load[count] = itsLoad;
        stamp++;
    }

    /** Takes over the zones that a slot of another set serves. */
    void copyServed(WorkingSet from, int slot) {
        int at = size;
        for (int k = from.start[slot]; k < from.start[slot + 1]; k++) {
            int served = Filling.above(from.uptake[k], 1e-9);
            zone[at] = from.zone[k];
            distance[at] = from.distance[k];
            uptake[at] = from.uptake[k];
            listedAt[from.zone[k]] = stamp * served;
            at += served;
        }
        size = at;
    }

    void copyServed(Fractions from, int slot) {
        double[] row = network.distanceTo(site[count]);
        for (int k = slot == 0 ? 0 : from.end()[slot - 1]; k < from.end()[slot]; k++) {
            int served = from.zones()[k];
            zone[size] = served;
            distance[size] = row[served];
            uptake[size++] = from.uptake()[k];
            listedAt[served] = stamp;
        }
    }

    /** Adds the near zones that gain the site more than this level, as yet unserved. */
    void endSite(NearZones near, double[] multiplier, double level) {
        int[] nearZone = near.zone[site[count]];
        double[] nearDistance = near.distance[site[count]];
        int length = near.size[site[count]];
        int at = size;
        for (int k = 0; k < length; k++) {
            int i = nearZone[k];
            zone[at] = i;
            distance[at] = nearDistance[k];
            uptake[at] = 0;
            at += Filling.above(multiplier[i] - nearDistance[k], level) & ((listedAt[i] - stamp) >>> 31);
        }
        size = at;
        start[++count] = at;
    }

    Fractions pack(double[] multiplier, double rent) {
        float[] openings = new float[count];
        int[] end = new int[count];
        int[] zones = new int[size + 1];
        float[] uptakes = new float[size + 1];
        int at = 0;
        for (int slot = 0; slot < count; slot++) {
            openings[slot] = (float) opening[slot];
            int last = opening[slot] > 0 ? start[slot + 1] : 0;
            for (int k = start[slot]; k < last; k++) {
                zones[at] = zone[k];
                uptakes[at] = (float) uptake[k];
                at += Filling.above(uptake[k], 1e-9);
            }
            end[slot] = at;
        }
        return new Fractions(
                Arrays.copyOf(site, count),
                openings,
                Arrays.copyOf(load, count),
                end,
                Arrays.copyOf(zones, at),
                Arrays.copyOf(uptakes, at),
                multiplier,
                rent);
    }
}
