package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;

/** The Hungarian method by shortest augmenting paths, in O(n^3). An infinite cost forbids a pair. */
public final class CheapestAssignment {
    public final double[] rowPotential;
    public final double[] columnPotential;

    /** The row of each column. The entry after the last column holds the row that is being placed. */
    public final int[] rowOf;

    private final double[][] cost;
    private final int size;

    public CheapestAssignment(double[][] cost) {
        this.cost = cost;
        size = cost.length;
        rowPotential = new double[size];
        columnPotential = new double[size + 1];
        rowOf = new int[size + 1];
        Arrays.fill(rowOf, -1);
    }

    /** False if every assignment has a forbidden pair, or if the run must stop. */
    public boolean solve(Effort effort) {
        for (int row = 0; row < size; row++) {
            if (effort.isStopped() || !place(row, effort)) {
                return false;
            }
        }
        return true;
    }

    private boolean place(int row, Effort effort) {
        double[] distance = new double[size];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int[] previous = new int[size];
        boolean[] reached = new boolean[size + 1];
        int column = size;
        rowOf[size] = row;
        while (rowOf[column] >= 0) {
            effort.add(2L * size);
            reached[column] = true;
            int from = rowOf[column];
            int nearest = -1;
            double step = Double.POSITIVE_INFINITY;
            for (int j = 0; j < size; j++) {
                double reduced = cost[from][j] - rowPotential[from] - columnPotential[j];
                if (!reached[j] && reduced < distance[j]) {
                    distance[j] = reduced;
                    previous[j] = column;
                }
                if (!reached[j] && distance[j] < step) {
                    step = distance[j];
                    nearest = j;
                }
            }
            if (nearest < 0) {
                return false;
            }
            for (int j = 0; j <= size; j++) {
                if (reached[j]) {
                    rowPotential[rowOf[j]] += step;
                    columnPotential[j] -= step;
                } else {
                    distance[j] -= step;
                }
            }
            column = nearest;
        }
        for (; column != size; column = previous[column]) {
            rowOf[column] = rowOf[previous[column]];
        }
        return true;
    }
}
