package io.tightbound.pmedian.lagrange;

import io.tightbound.core.Search;
import io.tightbound.core.search.Divisors;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Network;
import java.util.concurrent.atomic.DoubleAccumulator;

/**
 * The search as the threads of one stage share it: the best cost, the cutoff that follows from it, and the weakest
 * bound of anything given up. When every cost is a multiple of some whole number, bounds are rounded up to one.
 */
final class Incumbent {
    /** A bound this close to the best cost differs from it only by rounding. */
    private static final double ROUNDING = 2e-12;

    private static final double LARGEST_WHOLE = 0x1p40;

    private final Search<PMedianInstance, PMedianSolution> search;
    private final double grain;
    private final DoubleAccumulator givenUp = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);

    Incumbent(Search<PMedianInstance, PMedianSolution> search, Network network) {
        this.search = search;
        grain = network.isCongested() || !network.fetchAll(search::shouldStop) ? 0 : grainOf(network);
    }

    double cost() {
        return search.objective();
    }

    int[] open() {
        return search.best().orElseThrow().open().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    boolean shouldStop() {
        return search.shouldStop();
    }

    /** Whatever has a bound this high may be given up. */
    double cutoff() {
        double cutoff = Math.min(search.cutoff(), cost() * (1 - ROUNDING));
        return grain == 0 ? cutoff : Math.min(cutoff, (Math.ceil(cutoff / grain) - 0.999) * grain);
    }

    /** Offers the allocator's last solution. */
    void offer(Allocator allocator) {
        if (allocator.cost() < cost() * (1 - ROUNDING / 10)) {
            search.offer(allocator.solution());
        }
    }

    /** Records that solutions which cost at least this much are no longer searched. */
    void giveUp(double bound) {
        givenUp.accumulate(bound);
    }

    /** The least cost that anything given up can have. */
    double givenUp() {
        return Math.min(givenUp.get(), cost());
    }

    /** Publishes the bound of what is still to be searched, or that of what was given up if it is weaker. */
    void offerBound(double remaining) {
        double bound = Math.max(0, Math.min(remaining, givenUp.get()));
        if (grain > 0) {
            bound = Math.ceil(bound / grain - 1e-4) * grain;
        }
        search.offerRemainingBound(bound >= cost() * (1 - ROUNDING) ? Double.POSITIVE_INFINITY : bound);
    }

    /** A whole number that divides every demand × distance, or 0. */
    private static double grainOf(Network network) {
        long demands = divisor(0, network.demand());
        long distances = 0;
        for (int site = 0; site < network.sites() && demands > 0 && distances >= 0; site++) {
            distances = divisor(distances, network.distanceTo(site));
        }
        return demands > 0 && distances > 0 ? (double) demands * distances : 0;
    }

    /** The greatest common divisor of {@code known} and the values, or −1 if one is not whole. */
    private static long divisor(long known, double[] values) {
        long divisor = known;
        for (double value : values) {
            if (value != Math.rint(value) || value > LARGEST_WHOLE) {
                return -1;
            }
            divisor = divisor == 1 ? 1 : Divisors.gcd(divisor, (long) value);
        }
        return divisor;
    }
}
