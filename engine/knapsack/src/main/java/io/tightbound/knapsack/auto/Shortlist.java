package io.tightbound.knapsack.auto;

import java.util.List;

/**
 * What presolve leaves to the later stages. Any solution better than the incumbent lies within it.
 *
 * @param levels best bound first
 * @param customers by falling revenue per arrival
 */
record Shortlist(List<LevelBound> levels, int[] customers) {

    /** A level and a bound on its profit. */
    record LevelBound(int level, double bound) {}
}
