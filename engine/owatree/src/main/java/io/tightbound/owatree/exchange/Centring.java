package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.Vectors;
import java.util.Arrays;

/**
 * Seeks the multipliers that leave the fewest trees within the limit, which are not those of the best bound. Weigh each
 * set of {@link Swaps} by exp(-β × its cost): by Chernoff's bound the count is least where the mean image is balanced
 * at the limit. Newton's method goes there, with each swap's chance taken from belief propagation on the matchings. Any
 * point of the permutahedron is valid, so none of this needs to be exact.
 */
final class Centring {
    /** A step costs the cube of the number of multipliers. */
    static final int MOST_MULTIPLIERS = 32;

    private static final int STEPS = 3;
    private static final int SWEEPS = 4;
    /** No step changes the logarithm of a typical swap's weight by more than about this, along one line. */
    private static final double TRUST = 1;

    private final Swaps swaps;
    private final ConvexOwa average;
    private final int size;
    private final double[] multipliers;
    private final double[] gradient;
    private final double[][] curvature;
    private final double[] odds;
    /** For each swap, the chance that no other takes its slot, and its row. */
    private final double[] slotFree;

    private final double[] rowFree;
    private double beta;

    private Centring(Swaps swaps, ConvexOwa average) {
        this.swaps = swaps;
        this.average = average;
        this.size = swaps.core.size;
        this.multipliers = swaps.multipliers.clone();
        this.gradient = new double[size];
        this.curvature = new double[size][size];
        this.odds = new double[swaps.count];
        this.slotFree = new double[swaps.count];
        this.rowFree = new double[swaps.count];
        this.beta = (size + 2) / swaps.slack;
        Arrays.fill(rowFree, 1);
    }

    /** A point of the permutahedron, for swaps whose slack is measured from this limit. */
    static double[] multipliers(Swaps swaps, ConvexOwa average, double limit) {
        Centring centring = new Centring(swaps, average);
        for (int step = 0; step < STEPS; step++) {
            centring.measure(limit);
            centring.step();
        }
        return centring.multipliers;
    }

    private void measure(double limit) {
        for (int swap = 0; swap < swaps.count; swap++) {
            odds[swap] = Math.exp(Math.min(20, -beta * Vectors.dot(multipliers, swaps.change, swap * size)));
        }
        for (int round = 0; round < 3; round++) {
            propagate(swaps.slot, swaps.slots, rowFree, slotFree);
            propagate(swaps.row, swaps.rows, slotFree, rowFree);
        }
        for (int i = 0; i < size; i++) {
            gradient[i] = limit - swaps.totals[i];
            Arrays.fill(curvature[i], 0);
        }
        for (int swap = 0; swap < swaps.count; swap++) {
            double chance = 1 - 1 / (1 + odds[swap] * slotFree[swap] * rowFree[swap]);
            Vectors.add(gradient, -chance, swaps.change, swap * size);
            for (int i = 0; i < size && chance > 1e-3; i++) {
                Vectors.add(
                        curvature[i], chance * (1 - chance) * swaps.change[swap * size + i], swaps.change, swap * size);
            }
        }
    }

    private void propagate(int[] place, int places, double[] otherFree, double[] free) {
        double[] demand = new double[places];
        for (int swap = 0; swap < swaps.count; swap++) {
            demand[place[swap]] += odds[swap] * otherFree[swap];
        }
        for (int swap = 0; swap < swaps.count; swap++) {
            free[swap] = 1 / (1 + demand[place[swap]] - odds[swap] * otherFree[swap]);
        }
    }

    /** Lowers the quadratic model by scaling all of β × the multipliers, and then by trades between two of them. */
    private void step() {
        double[] bend = new double[size];
        for (int i = 0; i < size; i++) {
            bend[i] = Vectors.dot(curvature[i], multipliers);
        }
        double wanted = -Vectors.dot(gradient, multipliers) / Vectors.dot(bend, multipliers);
        double rise = Double.isFinite(wanted) ? Math.max(-beta / 3, Math.min(beta / 2, wanted)) : 0;
        beta += rise;
        Vectors.add(gradient, rise, bend, 0);
        double[] line = new double[size];
        double[] wall = new double[size];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int one = 0; one < size; one++) {
                for (int other = 0; other < one; other++) {
                    boolean falls = gradient[one] < gradient[other];
                    trade(falls ? one : other, falls ? other : one, line, wall);
                }
            }
        }
    }

    private void trade(int gaining, int losing, double[] line, double[] wall) {
        double bend = curvature[gaining][gaining] + curvature[losing][losing] - 2 * curvature[gaining][losing];
        double wanted = Math.min((gradient[losing] - gradient[gaining]) / bend, TRUST / Math.sqrt(bend)) / beta;
        if (wanted > 0) {
            line[gaining] = 1;
            line[losing] = -1;
            double step = average.longestStep(multipliers, line, Math.min(1, wanted), wall);
            line[gaining] = 0;
            line[losing] = 0;
            multipliers[gaining] += step;
            multipliers[losing] -= step;
            Vectors.add(gradient, step * beta, curvature[gaining], 0);
            Vectors.add(gradient, -step * beta, curvature[losing], 0);
        }
    }
}
