package io.tightbound.pmedian.allocation;

import io.tightbound.pmedian.PMedianInstance;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * An instance laid out for the solvers: zones without demand are left out, and each site's distances
 * are one contiguous row, fetched when it is first needed. The arrays are shared, never copied, and must not be written to.
 */
public final class Network {
    private final PMedianInstance instance;
    private final int[] instanceZone;
    private final double[] demand;
    private final double[][] distance;
    private final double totalDemand;
    private final Congestion congestion;
    private final boolean congested;

    public Network(PMedianInstance instance) {
        this.instance = instance;
        int[] zones = new int[instance.zones().size()];
        double[] amounts = new double[zones.length];
        int count = 0;
        for (int zone = 0; zone < zones.length; zone++) {
            zones[count] = zone;
            amounts[count] = instance.zones().get(zone).demand();
            count += amounts[count] > 0 ? 1 : 0;
        }
        instanceZone = Arrays.copyOf(zones, count);
        demand = Arrays.copyOf(amounts, count);
        distance = new double[instance.sites().size()][];
        totalDemand = instance.totalDemand();
        double[] coefficient = new double[distance.length];
        boolean any = false;
        for (int site = 0; site < coefficient.length; site++) {
            coefficient[site] = instance.sites().get(site).congestion();
            any |= coefficient[site] > 0;
        }
        congestion = new Congestion(coefficient, instance.exponent(), totalDemand);
        congested = any;
    }

    /** Fetches every site's row, unless told to stop. Threads may share the network once this has returned true. */
    public boolean fetchAll(BooleanSupplier shouldStop) {
        for (int site = 0; site < distance.length; site++) {
            if (distance[site] == null && site % 16 == 15 && shouldStop.getAsBoolean()) {
                return false;
            }
            distanceTo(site);
        }
        return true;
    }

    public int zones() {
        return demand.length;
    }

    public int sites() {
        return distance.length;
    }

    public int p() {
        return instance.p();
    }

    public double[] demand() {
        return demand;
    }

    public double totalDemand() {
        return totalDemand;
    }

    /** The distance from each zone to this site. */
    public double[] distanceTo(int site) {
        double[] row = distance[site];
        return row != null ? row : fetch(site);
    }

    private double[] fetch(int site) {
        double[] row;
        if (demand.length == instance.zones().size()) {
            row = instance.distances().toSite(site);
        } else {
            row = new double[demand.length];
            for (int zone = 0; zone < row.length; zone++) {
                row[zone] = instance.distances().between(instanceZone[zone], site);
            }
        }
        distance[site] = row;
        return row;
    }

    /** Lowers each zone's entry to its distance to this site plus the price, if that is less. */
    public void lowerToSite(double[] least, int site, double price) {
        Depots.lower(least, distanceTo(site), price);
    }

    public Congestion congestion() {
        return congestion;
    }

    /** Whether any site is congested. If none is, this is a plain p-median problem. */
    public boolean isCongested() {
        return congested;
    }

    PMedianInstance instance() {
        return instance;
    }

    /** The index in the instance of one of the network's zones. */
    public int instanceZone(int zone) {
        return instanceZone[zone];
    }
}
