package io.tightbound.pmedian.allocation;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;

/**
 * Opens sites one at a time by their saving in travel, less the congestion cost of an even share of the demand. Savings
 * only fall as sites open, so a stale one is an upper bound and few need working out again (Minoux's lazy greedy).
 */
public final class Greedy {
    private record Candidate(int site, double saving, int round) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return saving == other.saving ? Integer.compare(site, other.site) : Double.compare(other.saving, saving);
        }
    }

    private Greedy() {}

    /** When told to stop, it takes the remaining sites by their stale savings, or any sites if none is known yet. */
    public static int[] choose(Network network, BooleanSupplier shouldStop) {
        int[] open = new int[network.p()];
        if (!network.fetchAll(shouldStop)) {
            Arrays.setAll(open, site -> site);
            return open;
        }
        open[0] = bestSingleSite(network);
        double[] nearest = network.distanceTo(open[0]).clone();
        PriorityQueue<Candidate> queue = new PriorityQueue<>();
        for (int site = 0; site < network.sites(); site++) {
            if (site != open[0]) {
                queue.add(new Candidate(site, saving(network, nearest, site), 1));
            }
        }
        for (int round = 1; round < open.length; ) {
            Candidate best = queue.remove();
            if (best.round() == round || shouldStop.getAsBoolean()) {
                open[round++] = best.site();
                network.lowerToSite(nearest, best.site(), 0);
            } else {
                queue.add(new Candidate(best.site(), saving(network, nearest, best.site()), round));
            }
        }
        return open;
    }

    /** For p = 1 this is the optimum. */
    private static int bestSingleSite(Network network) {
        double[] demand = network.demand();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int site = 0; site < network.sites(); site++) {
            double cost = evenCongestion(network, site);
            double[] row = network.distanceTo(site);
            for (int zone = 0; zone < row.length; zone++) {
                cost += demand[zone] * row[zone];
            }
            if (cost < least) {
                least = cost;
                best = site;
            }
        }
        return best;
    }

    private static double saving(Network network, double[] nearest, int site) {
        double[] row = network.distanceTo(site);
        double[] demand = network.demand();
        double doubled = 0;
        for (int zone = 0; zone < row.length; zone++) {
            double nearer = nearest[zone] - row[zone];
            doubled += demand[zone] * (nearer + Math.abs(nearer));
        }
        return doubled / 2 - evenCongestion(network, site);
    }

    private static double evenCongestion(Network network, int site) {
        return network.congestion().cost(site, network.totalDemand() / network.p());
    }
}
