package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/**
 * Nested groups of neighbouring sites to branch on. Closing one site gains little when its neighbour can stand in, but
 * "at most two sites here, or at least three" moves the bound on both sides. The first districts are single sites; each
 * later one joins two earlier ones, by average linkage with the nearest-neighbour chain, in O(sites²).
 */
final class Districts {
    /** Above this many sites the table of their distances is not worth its memory, and no groups are formed. */
    private static final int MOST_GROUPED = 3000;

    private final int singles;
    private final int[] left;
    private final int[] right;
    private final int[] start;
    private final int[] size;

    /** The mean separation of a district's two parts. */
    private final double[] spread;

    private final double[] promise;

    /** The sites, in an order that makes every district a contiguous run. */
    private final int[] layout;

    private final int[] candidates;

    Districts(Network network, int[] candidates) {
        this.candidates = candidates.clone();
        singles = candidates.length;
        int count = singles > MOST_GROUPED || singles == 0 ? singles : 2 * singles - 1;
        left = new int[count];
        right = new int[count];
        start = new int[count];
        size = new int[count];
        spread = new double[count];
        promise = new double[count];
        layout = new int[singles];
        Arrays.fill(size, 1);
        Arrays.setAll(start, district -> count == singles ? district : 0);
        if (count > singles) {
            agglomerate(separations(network));
        }
        for (int district = count - 1; district >= singles; district--) {
            start[left[district]] = start[district];
            start[right[district]] = start[district] + size[left[district]];
        }
        for (int district = 0; district < count; district++) {
            double looseness = spread[district] > 0 ? spread[district] / spread[count - 1] : 0;
            promise[district] = Math.sqrt(size[district]) * Math.max(0.01, 1 - looseness);
        }
        for (int single = 0; single < singles; single++) {
            layout[start[single]] = candidates[single];
        }
    }

    int count() {
        return size.length;
    }

    int size(int district) {
        return size[district];
    }

    /**
     * A guess at what branching here gains, relative to a single site. Large districts gain more, but only if they are
     * compact, which none is in a graph without geometry.
     */
    double promise(int district) {
        return promise[district];
    }

    int[] sites(int district) {
        return Arrays.copyOfRange(layout, start[district], start[district] + size[district]);
    }

    /** The site of a district of size 1. */
    int site(int district) {
        return candidates[district];
    }

    /** Adds up a figure of the sites over each district. */
    void addUp(double[] bySite, double[] byDistrict) {
        for (int single = 0; single < singles; single++) {
            byDistrict[single] = bySite[candidates[single]];
        }
        for (int district = singles; district < size.length; district++) {
            byDistrict[district] = byDistrict[left[district]] + byDistrict[right[district]];
        }
    }

    /** There are no distances between sites, so each site is stood in for by its nearest zone. */
    private double[][] separations(Network network) {
        int[] nearestZone = new int[singles];
        for (int single = 0; single < singles; single++) {
            double[] row = network.distanceTo(candidates[single]);
            for (int zone = 1; zone < row.length; zone++) {
                nearestZone[single] = row[zone] < row[nearestZone[single]] ? zone : nearestZone[single];
            }
        }
        double[][] separation = new double[singles][singles];
        for (int a = 0; a < singles; a++) {
            for (int b = 0; b < a; b++) {
                separation[a][b] = network.distanceTo(candidates[a])[nearestZone[b]]
                        + network.distanceTo(candidates[b])[nearestZone[a]];
                separation[b][a] = separation[a][b];
            }
        }
        return separation;
    }

    private void agglomerate(double[][] separation) {
        int[] districtAt = new int[singles];
        Arrays.setAll(districtAt, row -> row);
        int[] chain = new int[singles + 1];
        int length = 0;
        int next = singles;
        while (next < size.length) {
            if (length == 0) {
                // A merged pair keeps its lower row, so row 0 is always in use.
                chain[length++] = 0;
            }
            int tip = chain[length - 1];
            int before = length > 1 ? chain[length - 2] : -1;
            int nearest = nearest(separation[tip], districtAt, tip, before);
            if (nearest == before) {
                merge(separation, districtAt, Math.min(tip, before), Math.max(tip, before), next++);
                length -= 2;
            } else {
                chain[length++] = nearest;
            }
        }
    }

    /** Ties go to the previous link, which keeps the chain from running in a circle. */
    private static int nearest(double[] separation, int[] districtAt, int from, int previous) {
        int nearest = previous;
        for (int row = 0; row < districtAt.length; row++) {
            if (row != from && districtAt[row] >= 0 && (nearest < 0 || separation[row] < separation[nearest])) {
                nearest = row;
            }
        }
        return nearest;
    }

    private void merge(double[][] separation, int[] districtAt, int kept, int gone, int district) {
        left[district] = districtAt[kept];
        right[district] = districtAt[gone];
        size[district] = size[left[district]] + size[right[district]];
        spread[district] = separation[kept][gone];
        double weight = (double) size[right[district]] / size[district];
        for (int row = 0; row < singles; row++) {
            double a = separation[kept][row];
            double b = separation[gone][row];
            // The chain is only sound if a merged pair is never nearer than both its parts, even by rounding.
            separation[kept][row] = Math.max(Math.min(a, b), a + weight * (b - a));
            separation[row][kept] = separation[kept][row];
        }
        districtAt[kept] = district;
        districtAt[gone] = -1;
    }
}
