package io.tightbound.owatree.exchange;

import io.tightbound.core.search.IndexSort;
import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Coordinates for sets of {@link Swaps}: what a set adds to some linear forms of the image. The first are probes,
 * corners of the permutahedron, each of which bounds the objective from below. The last are {@link Axis axes}. Under a
 * plain maximum the two are the same: the scenarios with the largest multipliers.
 */
final class Chart {
    static final int MOST_PROBES = 12;

    final int dimensions;
    final int probes;
    final List<Axis> axes;
    final int firstAxis;
    /** See {@link Axis#deadZone}. */
    final double deadZone;
    /** Whether the axes are measured from the limit. Otherwise their entries add up to 0, and the limit drops out. */
    final boolean fromLimit;
    /** The forms' values on the node's own tree. */
    final double[] start;

    private final double[] moves;

    Chart(Swaps swaps, ConvexOwa average, boolean withAxes) {
        double[] multipliers = swaps.multipliers;
        List<double[]> forms = new ArrayList<>();
        this.fromLimit = average.largestOnly();
        if (fromLimit) {
            int[] rising = IndexSort.rising(multipliers);
            this.probes = Math.min(MOST_PROBES, rising.length);
            this.axes = new ArrayList<>();
            for (int rank = 1; rank <= probes; rank++) {
                axes.add(Axis.ofMaximum(multipliers, rising[rising.length - rank]));
            }
            this.deadZone = 0;
        } else {
            herd(multipliers, average, forms);
            this.probes = forms.size();
            this.axes = withAxes ? Axis.around(multipliers, average) : List.of();
            this.deadZone = Axis.deadZone(axes, multipliers, average);
        }
        this.firstAxis = forms.size();
        for (Axis axis : axes) {
            forms.add(axis.form());
        }
        this.dimensions = forms.size();
        this.start = new double[dimensions];
        this.moves = new double[swaps.count * dimensions];
        for (int i = 0; i < dimensions; i++) {
            start[i] = Vectors.dot(forms.get(i), swaps.totals);
            for (int swap = 0; swap < swaps.count; swap++) {
                moves[swap * dimensions + i] = Vectors.dot(forms.get(i), swaps.change, swap * swaps.core.size);
            }
        }
    }

    /** Each corner best makes up what the earlier ones fall short of the multipliers, so that they surround them. */
    private static void herd(double[] multipliers, ConvexOwa average, List<double[]> corners) {
        double[] shortfall = multipliers.clone();
        while (corners.size() < MOST_PROBES) {
            double[] corner = new double[shortfall.length];
            average.cornerToward(shortfall, corner);
            corners.add(corner);
            Vectors.add(shortfall, 1, multipliers, 0);
            Vectors.add(shortfall, -1, corner, 0);
        }
    }

    /** Writes at {@code to} the point that a swap leads to from the one at {@code from}. */
    void move(double[] points, int from, int swap, int to) {
        int at = swap * dimensions;
        for (int i = 0; i < dimensions; i++) {
            points[to + i] = points[from + i] + moves[at + i];
        }
    }

    /** The points of some of the cheap sets. */
    double[] points(CheapSets cheap, int[] sets) {
        double[] points = new double[sets.length * dimensions];
        for (int i = 0; i < sets.length; i++) {
            for (int set = sets[i]; set != 0; set = cheap.parent(set)) {
                move(points, i * dimensions, cheap.newest(set), i * dimensions);
            }
        }
        return points;
    }
}
