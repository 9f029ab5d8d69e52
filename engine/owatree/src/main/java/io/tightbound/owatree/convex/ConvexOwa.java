package io.tightbound.owatree.convex;

import io.tightbound.core.search.IndexSort;
import java.util.Arrays;

/**
 * An ordered weighted average whose weights never rise and add up to 1. It is the largest product of its argument with
 * a point of the permutahedron, the convex hull of the weights' permutations, so every such point is a valid vector of
 * Lagrange multipliers. The permutahedron's walls say that any k multipliers add up to at least the k smallest weights.
 * An object has working space, and serves one thread.
 */
public final class ConvexOwa {
    /** How far multipliers may stand outside a wall. */
    private static final double TOLERANCE = 1e-13;

    private final double[] weights;
    private final int size;
    private final boolean largestOnly;
    private final boolean boxed;
    private final int[] order;
    private final double[] point;

    public ConvexOwa(double[] weights) {
        this.weights = weights;
        this.size = weights.length;
        this.largestOnly = size == 1 || weights[1] == 0;
        this.order = IndexSort.identity(size);
        this.point = new double[size];
        int between = 0;
        for (double weight : weights) {
            between += weight < weights[0] && weight > weights[size - 1] ? 1 : 0;
        }
        this.boxed = between <= 1;
    }

    public double value(double[] totals) {
        if (largestOnly) {
            double largest = totals[0];
            for (double total : totals) {
                largest = total > largest ? total : largest;
            }
            return largest;
        }
        IndexSort.sort(order, 0, size, totals);
        double value = 0;
        for (int rank = 0; rank < size; rank++) {
            value += weights[rank] * totals[order[size - 1 - rank]];
        }
        return value;
    }

    public double weight(int rank) {
        return weights[rank];
    }

    /** Whether the permutahedron has no walls but a least and a largest value for each multiplier. */
    public boolean boxed() {
        return boxed;
    }

    /** Whether this is the plain maximum. */
    public boolean largestOnly() {
        return largestOnly;
    }

    /** Writes the corner whose product with a vector is largest. Returns the position of the vector's largest entry. */
    public int cornerToward(double[] vector, double[] corner) {
        IndexSort.sort(order, 0, size, vector);
        for (int rank = 0; rank < size; rank++) {
            corner[order[size - 1 - rank]] = weights[rank];
        }
        return order[size - 1];
    }

    public double[] centre() {
        double[] centre = new double[size];
        Arrays.fill(centre, 1.0 / size);
        return centre;
    }

    /**
     * Finds a wall {@code normal · multipliers >= level} that a point is outside of. Writes the normal and returns the
     * level, or returns NaN if there is none.
     */
    public double separate(double[] multipliers, double[] normal) {
        int worst = -1;
        double deepest = TOLERANCE;
        for (int i = 0; i < size; i++) {
            double below = weights[size - 1] - multipliers[i];
            double above = largestOnly ? 0 : multipliers[i] - weights[0];
            if (below > deepest || above > deepest) {
                deepest = Math.max(below, above);
                worst = i;
            }
        }
        if (worst < 0) {
            return boxed ? Double.NaN : separateSubset(multipliers, normal);
        }
        Arrays.fill(normal, 0);
        boolean low = multipliers[worst] < weights[size - 1];
        normal[worst] = low ? 1 : -1;
        return low ? weights[size - 1] : -weights[0];
    }

    private double separateSubset(double[] multipliers, double[] normal) {
        IndexSort.sort(order, 0, size, multipliers);
        double level = 0;
        double sum = 0;
        double deepest = TOLERANCE;
        double deepestLevel = Double.NaN;
        int count = 0;
        for (int k = 0; k < size - 2; k++) {
            level += weights[size - 1 - k];
            sum += multipliers[order[k]];
            if (level - sum > deepest) {
                deepest = level - sum;
                deepestLevel = level;
                count = k + 1;
            }
        }
        if (count > 0) {
            Arrays.fill(normal, 0);
            for (int k = 0; k < count; k++) {
                normal[order[k]] = 1;
            }
        }
        return deepestLevel;
    }

    /**
     * The longest step along a direction, up to {@code most}, that stays inside. If it is shorter than that, the wall
     * that stops it is written to {@code normal}. The direction's entries must add up to 0.
     */
    public double longestStep(double[] multipliers, double[] direction, double most, double[] normal) {
        double step = most;
        while (step > 0) {
            for (int i = 0; i < size; i++) {
                point[i] = multipliers[i] + step * direction[i];
            }
            double level = separate(point, normal);
            if (Double.isNaN(level)) {
                return step;
            }
            double shorter = (level - Vectors.dot(normal, multipliers)) / Vectors.dot(normal, direction);
            step = shorter > 0 && shorter < step ? shorter : 0;
        }
        return 0;
    }
}
