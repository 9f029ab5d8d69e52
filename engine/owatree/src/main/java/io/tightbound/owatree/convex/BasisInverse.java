package io.tightbound.owatree.convex;

/**
 * The inverse of a small simplex basis, held as one direction for each tight constraint: a unit step along it raises
 * that constraint by 1 and leaves the others tight.
 */
public final class BasisInverse {
    private static final double SMALLEST_PIVOT = 1e-11;

    private final double[][] directions;

    /** An inverse of zeros, to be filled through {@link #direction}. */
    public BasisInverse(int constraints, int dimension) {
        this.directions = new double[constraints][dimension];
    }

    public double[] direction(int constraint) {
        return directions[constraint];
    }

    public void copyFrom(BasisInverse other) {
        for (int j = 0; j < directions.length; j++) {
            System.arraycopy(other.directions[j], 0, directions[j], 0, directions[j].length);
        }
    }

    /** Puts a new constraint in an old one's place, in O(p²). Returns false, changing nothing, if that is singular. */
    public boolean replace(int constraint, double[] normal) {
        double[] leaving = directions[constraint];
        double pivot = Vectors.dot(normal, leaving);
        double squares = Vectors.dot(normal, normal) * Vectors.dot(leaving, leaving);
        if (!(pivot * pivot > SMALLEST_PIVOT * SMALLEST_PIVOT * squares)) {
            return false;
        }
        double inverse = 1 / pivot;
        for (int i = 0; i < leaving.length; i++) {
            leaving[i] *= inverse;
        }
        for (int j = 0; j < directions.length; j++) {
            if (j != constraint) {
                Vectors.add(directions[j], -Vectors.dot(normal, directions[j]), leaving, 0);
            }
        }
        return true;
    }
}
