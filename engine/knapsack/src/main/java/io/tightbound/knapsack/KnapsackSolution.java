package io.tightbound.knapsack;

import org.jspecify.annotations.Nullable;

/**
 * The capacity bought and the customers served.
 *
 * @param level null for staying closed
 */
public record KnapsackSolution(@Nullable Integer level, int[] served) {

    /** Staying closed, which is always allowed and earns nothing. */
    public static KnapsackSolution closed() {
        return new KnapsackSolution(null, new int[0]);
    }
}
