package io.tightbound.owatree.convex;

import io.tightbound.core.search.IndexSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Kelley's model of the Lagrangian dual: the multipliers in the permutahedron at which the cheapest of the trees met so
 * far is dearest. It is a linear program in p + 1 variables, kept optimal by a dense dual simplex method, and its value
 * is never below the best Lagrangian bound. Images are shifted and scaled by the first one.
 */
public final class CuttingPlanes {
    private static final double TOLERANCE = 1e-10;

    private final ConvexOwa average;
    private final int size;
    private final double origin;
    private final double unit;
    private final List<double[]> cuts = new ArrayList<>();
    private final BasisInverse basis;
    private final double[] point;
    private final double[] wall;

    /** Starts from one tree's image, at the corner that prices it exactly. */
    public CuttingPlanes(ConvexOwa average, double[] image) {
        this.average = average;
        this.size = image.length;
        int[] rising = IndexSort.rising(image);
        double spread = image[rising[size - 1]] - image[rising[0]];
        this.origin = average.value(image);
        this.unit = spread > 0 ? spread : 1;
        this.basis = new BasisInverse(size, size + 1);
        this.point = new double[size + 1];
        for (int rank = 0; rank < size; rank++) {
            point[rising[size - 1 - rank]] = average.weight(rank);
        }
        this.wall = new double[size + 1];
        for (int k = 0; k + 1 < size; k++) {
            double[] direction = basis.direction(k);
            direction[rising[k]] = 1;
            direction[rising[k + 1]] = -1;
            direction[size] = (image[rising[k]] - image[rising[k + 1]]) / unit;
        }
        basis.direction(size - 1)[size] = -1;
        cuts.add(cut(image));
    }

    public double value() {
        return origin + unit * point[size];
    }

    /** The model's best multipliers, which rounding may have left just outside the permutahedron. */
    public double[] multipliers() {
        return Arrays.copyOf(point, size);
    }

    /** Adds a tree's image. Returns false if the model could not be solved again, and is of no more use. */
    public boolean add(double[] image) {
        cuts.add(cut(image));
        for (int pivots = 0; pivots < 20 * size + 50; pivots++) {
            double level = average.separate(point, wall);
            double[] normal = wall;
            double violation = level - Vectors.dot(wall, point);
            if (!(violation > TOLERANCE)) {
                violation = 0;
                for (double[] cut : cuts) {
                    double depth = -Vectors.dot(cut, point);
                    if (depth > violation) {
                        violation = depth;
                        normal = cut;
                    }
                }
            }
            if (violation <= TOLERANCE) {
                return true;
            }
            if (!enforce(normal, violation)) {
                return false;
            }
        }
        return false;
    }

    private boolean enforce(double[] normal, double violation) {
        int leaving = -1;
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < size; j++) {
            double[] direction = basis.direction(j);
            double rate = Vectors.dot(normal, direction);
            // The small addend breaks ties in favour of the larger pivot.
            double ratio = (Math.max(0, -direction[size]) + 1e-12) / rate;
            if (rate > 1e-9 && ratio < smallest) {
                smallest = ratio;
                leaving = j;
            }
        }
        if (leaving < 0 || !basis.replace(leaving, normal)) {
            return false;
        }
        Vectors.add(point, violation, basis.direction(leaving), 0);
        return true;
    }

    private double[] cut(double[] image) {
        double[] cut = new double[size + 1];
        for (int i = 0; i < size; i++) {
            cut[i] = (image[i] - origin) / unit;
        }
        cut[size] = -1;
        return cut;
    }
}
