package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.BasisInverse;
import io.tightbound.owatree.convex.Vectors;
import java.util.Arrays;

/**
 * The p - 1 equations that, with their sum, pin down the multipliers at a vertex of the Lagrangian dual. Each is a tie
 * between the weights of two edges, a wall of the permutahedron, or a loose equation that means nothing and is waiting
 * to be replaced. The ties form a forest on the edges, and only edges in it can be fractional in the primal solution.
 */
final class TieBasis {
    static final int LOOSE = -1;
    static final int WALL = -2;

    final int size;
    /** A tie says that weight(first) - weight(second) = 0. Otherwise both hold {@link #LOOSE} or {@link #WALL}. */
    final int[] first;

    final int[] second;
    private final BasisInverse inverse;

    TieBasis(int multipliers) {
        this.size = multipliers - 1;
        this.first = new int[size];
        this.second = new int[size];
        this.inverse = new BasisInverse(size, multipliers);
        loosen();
    }

    private void loosen() {
        Arrays.fill(first, LOOSE);
        Arrays.fill(second, LOOSE);
        for (int j = 0; j < size; j++) {
            Arrays.fill(direction(j), 0);
            direction(j)[j] = 1;
            direction(j)[size] = -1;
        }
    }

    void copyFrom(TieBasis other) {
        System.arraycopy(other.first, 0, first, 0, size);
        System.arraycopy(other.second, 0, second, 0, size);
        inverse.copyFrom(other.inverse);
    }

    int ties() {
        int ties = 0;
        for (int edge : first) {
            ties += edge >= 0 ? 1 : 0;
        }
        return ties;
    }

    double[] direction(int equation) {
        return inverse.direction(equation);
    }

    /** The squared length of the direction that makes an edge heavier by 1 than those tied to it. */
    double squaredLength(int edge, double[] scratch) {
        Arrays.fill(scratch, 0);
        for (int j = 0; j < size; j++) {
            if (first[j] == edge || second[j] == edge) {
                Vectors.add(scratch, first[j] == edge ? 1 : -1, direction(j), 0);
            }
        }
        return Vectors.dot(scratch, scratch);
    }

    /**
     * Takes an edge out of the forest, while the edges that were tied through it stay tied to each other. Returns the
     * equation that this leaves loose, or -1 if the edge had no tie.
     */
    int untie(int edge) {
        int freed = -1;
        int mate = -1;
        double sign = 0;
        for (int j = 0; j < size; j++) {
            if (first[j] != edge && second[j] != edge) {
                continue;
            }
            if (freed < 0) {
                freed = j;
                sign = first[j] == edge ? 1 : -1;
                mate = first[j] + second[j] - edge;
                first[j] = LOOSE;
                second[j] = LOOSE;
            } else if (first[j] == edge) {
                Vectors.add(direction(freed), sign, direction(j), 0);
                first[j] = mate;
            } else {
                Vectors.add(direction(freed), -sign, direction(j), 0);
                second[j] = mate;
            }
        }
        return freed;
    }

    /** Puts a tie, or a wall if both ends are {@link #WALL}, in an equation's place. */
    void replace(int equation, int one, int other, double[] normal) {
        if (inverse.replace(equation, normal)) {
            first[equation] = one;
            second[equation] = other;
        } else {
            loosen();
        }
    }
}
