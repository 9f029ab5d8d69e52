package io.tightbound.owatree.auto;

import java.util.List;

/**
 * What one stage of {@code auto} leaves for the next.
 *
 * @param unit of the {@link Grid}
 * @param minima the cheapest tree's total in each scenario
 * @param edges the edges that a better tree may use
 * @param regions together they hold every better tree
 */
record Findings(double unit, double[] minima, int[] edges, List<Region> regions) {}
