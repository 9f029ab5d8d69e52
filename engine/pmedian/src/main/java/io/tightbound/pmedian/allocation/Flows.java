package io.tightbound.pmedian.allocation;

import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.PMedianSolution.Assignment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Collects flows from a {@link Network}'s zones to open sites, and turns them into a solution of the instance. */
public final class Flows {
    private final Network network;
    private final int[] open;
    private final List<Assignment> amounts = new ArrayList<>();
    private final double[] sent;

    public Flows(Network network, int[] open) {
        this.network = network;
        this.open = IntStream.of(open).sorted().toArray();
        sent = new double[network.instance().zones().size()];
    }

    /** Only the proportions between one zone's amounts matter. */
    public void add(int zone, int site, double amount) {
        if (amount > 0) {
            amounts.add(new Assignment(network.instanceZone(zone), site, amount));
            sent[network.instanceZone(zone)] += amount;
        }
    }

    /** The solution, in which a zone that sent nothing goes to its nearest open site. */
    public PMedianSolution toSolution() {
        List<Assignment> assignments = new ArrayList<>();
        for (Assignment part : amounts) {
            assignments.add(new Assignment(part.zone(), part.site(), part.share() / sent[part.zone()]));
        }
        for (int zone = 0; zone < sent.length; zone++) {
            if (sent[zone] == 0) {
                assignments.add(new Assignment(zone, nearestOpen(zone), 1));
            }
        }
        assignments.sort(Comparator.comparingInt(Assignment::zone).thenComparingInt(Assignment::site));
        return new PMedianSolution(IntStream.of(open).boxed().toList(), assignments);
    }

    private int nearestOpen(int zone) {
        PMedianInstance instance = network.instance();
        int nearest = open[0];
        for (int site : open) {
            if (instance.distances().between(zone, site) < instance.distances().between(zone, nearest)) {
                nearest = site;
            }
        }
        return nearest;
    }
}
