package io.tightbound.owatree.auto;

import io.tightbound.core.search.Divisors;
import io.tightbound.owatree.convex.Vectors;
import io.tightbound.owatree.model.Network;

/** Finds a unit of which every tree's objective is a multiple, so that bounds can be rounded up. */
final class Grid {
    private static final int MOST_DECIMALS = 6;
    /** With more units than this in an objective, rounding errors come near one unit. */
    private static final double MOST_UNITS = 1e10;

    private Grid() {}

    /** The unit, or 0 if there is none that can be trusted. */
    static double unit(Network network) {
        double[] weights = network.weights();
        double smallest = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (double weight : weights) {
            smallest = weight > 0 ? Math.min(smallest, weight) : smallest;
            sum += weight;
        }
        if (sum == 0) {
            return 0;
        }
        double ofWeights = Math.max(commonUnit(weights, 1), commonUnit(weights, smallest));
        double unit = ofWeights * commonUnit(network.costs(), 1);
        double largest = sum * Vectors.magnitude(network.costs()) * network.nodes();
        return unit > Double.MIN_NORMAL && largest <= unit * MOST_UNITS ? unit : 0;
    }

    /** The greatest common divisor of the values, if each is the base times a short decimal; else 0. */
    private static double commonUnit(double[] values, double base) {
        double scale = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            long divisor = divisor(values, scale / base);
            if (divisor >= 0) {
                return divisor * base / scale;
            }
            scale *= 10;
        }
        return 0;
    }

    private static long divisor(double[] values, double factor) {
        long divisor = 0;
        for (double value : values) {
            double scaled = Math.abs(value * factor);
            double whole = Math.rint(scaled);
            if (!(scaled < 1e15 && Math.abs(scaled - whole) <= 1e-15 * scaled)) {
                return -1;
            }
            divisor = Divisors.gcd(divisor, (long) whole);
        }
        return divisor;
    }
}
