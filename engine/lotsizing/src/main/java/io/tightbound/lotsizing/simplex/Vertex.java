package io.tightbound.lotsizing.simplex;

import java.util.Arrays;

/** What the {@link DualSimplex} knows of its basic solution. */
final class Vertex {

    private static final double LEAST_WEIGHT = 1e-4;

    /** By slot: the basic column's value and bounds, and the squared length of its row of the inverse. */
    double[] value = new double[0];

    double[] least = new double[0];
    double[] most = new double[0];
    double[] weight = new double[0];

    /** By column: 1 at its lower bound, -1 at its upper, and 0 if it is basic or fixed. */
    double[] direction = new double[0];

    double[] reduced = new double[0];
    double objective;

    void fit(int slots, int columns) {
        if (value.length < slots) {
            value = new double[slots];
            least = new double[slots];
            most = new double[slots];
            weight = new double[slots];
        }
        if (direction.length < columns) {
            direction = Arrays.copyOf(direction, columns);
            reduced = Arrays.copyOf(reduced, columns);
        }
    }

    void copy(Vertex other, int slots, int columns) {
        fit(other.value.length, other.direction.length);
        System.arraycopy(other.value, 0, value, 0, slots);
        System.arraycopy(other.least, 0, least, 0, slots);
        System.arraycopy(other.most, 0, most, 0, slots);
        System.arraycopy(other.weight, 0, weight, 0, slots);
        System.arraycopy(other.direction, 0, direction, 0, columns);
        System.arraycopy(other.reduced, 0, reduced, 0, columns);
        objective = other.objective;
    }

    void place(int slot, double basicValue, double lower, double upper, double rowWeight) {
        value[slot] = basicValue;
        least[slot] = lower;
        most[slot] = upper;
        weight[slot] = Math.max(LEAST_WEIGHT, rowWeight);
    }

    /** The slot furthest outside its bounds for its weight, or -1. */
    int mostInfeasible(int slots) {
        int best = -1;
        double bestScore = 0;
        for (int slot = 0; slot < slots; slot++) {
            double outside = Math.max(least[slot] - value[slot], value[slot] - most[slot]);
            double excess = outside + Math.abs(outside);
            if (excess * excess > bestScore * weight[slot] && outside > DualSimplex.FEASIBLE) {
                best = slot;
                bestScore = excess * excess / weight[slot];
            }
        }
        return best;
    }

    /** Moves along an entering column; {@code products} are those of the inverse's rows with the pivot's row. */
    void move(int slots, double step, double[] column, double[] products, double pivotWeight, double pivot) {
        double scale = 1 / pivot;
        for (int slot = 0; slot < slots; slot++) {
            double ratio = column[slot] * scale;
            value[slot] -= step * column[slot];
            weight[slot] = Math.max(LEAST_WEIGHT, weight[slot] + ratio * (ratio * pivotWeight - 2 * products[slot]));
        }
    }
}
