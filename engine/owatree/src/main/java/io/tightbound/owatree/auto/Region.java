package io.tightbound.owatree.auto;

/**
 * The trees that fit one ranking of the scenarios.
 *
 * @param bound no tree of the region that is still of interest is below it
 * @param multipliers the best found for the ranking's piece
 */
record Region(int[] ranking, double bound, double[] multipliers) {

    Region withBound(double proved) {
        return new Region(ranking, Math.max(bound, proved), multipliers);
    }
}
