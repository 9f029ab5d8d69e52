package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Makes starts for the swap search from a node's shares, in three ways by turns: the p sites most open, a random
 * rounding that keeps every district's count within one of its share, and the best solution with one neighbourhood
 * replaced by such a rounding.
 */
final class Improver {
    private final Network network;
    private final Incumbent incumbent;
    private final SwapSearch swaps;
    private final int[] layout;
    private final byte[] rootStatus;
    private final SplittableRandom random;
    private int turn;

    Improver(Network network, Incumbent incumbent, Districts districts, byte[] rootStatus, SplittableRandom random) {
        this.network = network;
        this.incumbent = incumbent;
        this.rootStatus = rootStatus;
        this.random = random;
        layout = districts.layout();
        swaps = new SwapSearch(network, incumbent);
    }

    /** One start and its descent. */
    void improve(Node node, double[] priceGuess) {
        double[] merit = switch (turn++ % 3) {
            case 0 -> node.share;
            case 1 -> sample(node.share);
            default -> graft(sample(node.share));
        };
        int[] start = IntStream.range(0, merit.length)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -merit[site]))
                .limit(network.p())
                .mapToInt(Integer::intValue)
                .toArray();
        swaps.improve(start, priceGuess, rootStatus, Long.MAX_VALUE);
    }

    long work() {
        return swaps.work();
    }

    /** Systematic sampling along the layout. A site drawn gets a merit of 1 or more. */
    private double[] sample(double[] share) {
        double[] merit = share.clone();
        double filled = random.nextDouble();
        for (int site : layout) {
            filled += share[site];
            if (filled >= 1) {
                filled--;
                merit[site]++;
            }
        }
        return merit;
    }

    /** The best solution, but the sample along a stretch of the layout where the two open equally many sites. */
    private double[] graft(double[] sample) {
        double[] merit = new double[sample.length];
        for (int site : incumbent.open()) {
            merit[site] = 1;
        }
        int wanted = 2 + random.nextInt(6);
        int changed = 0;
        int surplus = 0;
        int from = random.nextInt(layout.length);
        for (int k = 0; k < layout.length && (changed < 2 * wanted || surplus != 0); k++) {
            int site = layout[(from + k) % layout.length];
            int change = (sample[site] >= 1 ? 1 : 0) - (int) merit[site];
            merit[site] += change;
            surplus += change;
            changed += Math.abs(change);
        }
        return merit;
    }
}
