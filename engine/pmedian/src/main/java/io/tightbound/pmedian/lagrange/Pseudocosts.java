package io.tightbound.pmedian.lagrange;

/** What branching on each district has gained so far, for each site's worth of opening moved. Shared by the threads. */
final class Pseudocosts {
    /** How much of the overall mean goes into each district's estimate. */
    private static final double PRIOR = 0.1;

    /** The children that must have been seen before a district's estimates are relied on. */
    private static final int RELIABLE = 4;

    /** Indexed by side (0 for "at most", 1 for "at least") and district; the last entry is the total. */
    private final double[][] gained;

    private final double[][] moved;
    private final int[] tried;

    Pseudocosts(int districts) {
        gained = new double[2][districts + 1];
        moved = new double[2][districts + 1];
        tried = new int[districts];
    }

    synchronized void record(int district, int side, double distance, double gain) {
        tried[district]++;
        gained[side][district] += gain;
        moved[side][district] += distance;
        gained[side][tried.length] += gain;
        moved[side][tried.length] += distance;
    }

    synchronized boolean isReliable(int district) {
        return tried[district] >= RELIABLE;
    }

    /** Multiplies each positive score by its district's two estimates, taken relative to the means. */
    synchronized void weigh(double[] score) {
        for (int side = 0; side < 2; side++) {
            double mean = gained[side][tried.length] / moved[side][tried.length];
            for (int district = 0; district < score.length && mean > 0 && Double.isFinite(mean); district++) {
                score[district] *= (gained[side][district] / mean + PRIOR) / (moved[side][district] + PRIOR);
            }
        }
    }
}
