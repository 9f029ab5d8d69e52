package io.tightbound.owatree.convex;

/** Arithmetic on short dense vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] one, double[] other) {
        return dot(one, other, 0);
    }

    /** The product of a vector and the stretch of a table that starts at {@code offset}. */
    public static double dot(double[] vector, double[] table, int offset) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += vector[i] * table[offset + i];
        }
        return sum;
    }

    /** Adds to a vector a multiple of the stretch of a table that starts at {@code offset}. */
    public static void add(double[] vector, double factor, double[] table, int offset) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] += factor * table[offset + i];
        }
    }

    /** The largest absolute value. */
    public static double magnitude(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }
}
