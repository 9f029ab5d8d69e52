package io.tightbound.pmedian.allocation;

import io.tightbound.pmedian.PMedianInstance;
import java.util.stream.IntStream;

/**
 * An instance laid out for the solvers: zones without demand are left out, and each site's distances
 * are one contiguous row. The arrays are shared, never copied, and must not be written to.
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
        instanceZone = IntStream.range(0, instance.zones().size())
                .filter(zone -> instance.zones().get(zone).demand() > 0)
                .toArray();
        demand = IntStream.of(instanceZone)
                .mapToDouble(zone -> instance.zones().get(zone).demand())
                .toArray();
        distance = new double[instance.sites().size()][demand.length];
        for (int site = 0; site < distance.length; site++) {
            for (int zone = 0; zone < demand.length; zone++) {
                distance[site][zone] = instance.distances().between(instanceZone[zone], site);
            }
        }
        totalDemand = instance.totalDemand();
        double[] coefficient = instance.sites().stream()
                .mapToDouble(PMedianInstance.Site::congestion)
                .toArray();
        congestion = new Congestion(coefficient, instance.exponent(), totalDemand);
        congested = IntStream.range(0, coefficient.length).anyMatch(site -> coefficient[site] > 0);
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
        return distance[site];
    }

    /** Lowers each zone's entry to its distance to this site plus the price, if that is less. */
    public void lowerToSite(double[] least, int site, double price) {
        Depots.lower(least, distance[site], price);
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
