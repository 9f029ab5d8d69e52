package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Breakpoints;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;

/**
 * The points of a node as changes to the one that the relaxation prefers. A flip moves a free column from its preferred
 * value, and the flips of a wanted point cost at most the {@link #allowance} in all.
 */
public final class Flips {
    private static final int CHECK_WORK = 40;

    public final Core core;

    /** The cost of each flip, cheapest first. */
    final double[] cost;

    /** A little more than the relaxation's, so that it covers the rounding of any sum of costs. */
    public final double allowance;

    private final Relaxation relaxation;
    private final int[] column;
    private double[] start = new double[0];

    /** The {@code limit} cheapest flips of a solved node. */
    Flips(Relaxation relaxation, int limit) {
        this.relaxation = relaxation;
        core = relaxation.core;
        column = cheapestFirst(relaxation, limit);
        allowance = relaxation.allowance() * (1 + 1e-9);
        cost = new double[column.length];
        for (int i = 0; i < cost.length; i++) {
            cost[i] = relaxation.flipCost(column[i]);
        }
    }

    /** At most {@code limit} free columns, cheapest first. */
    public static int[] cheapestFirst(Relaxation relaxation, int limit) {
        Core core = relaxation.core;
        Breakpoints queue = new Breakpoints(core.columns);
        for (int j = 0; j < core.columns; j++) {
            if (core.isFree(j)) {
                queue.add(j, relaxation.flipCost(j));
            }
        }
        return queue.takeAll(limit);
    }

    /** The flips with their effects, which most plans never need. */
    Moves measure() {
        start = Arrays.copyOf(core.lower, core.columns);
        for (int j : column) {
            start[j] = relaxation.cheapValue(j);
        }
        double[] startTotal = core.offset.clone();
        double[][] effect = new double[startTotal.length][column.length];
        for (int f = 0; f < startTotal.length; f++) {
            double[] row = core.coefficient[f];
            double sum = 0;
            for (int j = 0; j < core.columns; j++) {
                sum += start[j] * row[j];
            }
            startTotal[f] += sum;
            for (int i = 0; i < column.length; i++) {
                effect[f][i] = (1 - 2 * start[column[i]]) * row[column[i]];
            }
        }
        return new Moves(core, startTotal, effect);
    }

    /** Offers the point that the first {@code count} of the {@code chosen} flips make, if it may be wanted. */
    void offerIfWanted(Moves measured, int[] chosen, int count, Target target, Effort effort) {
        effort.add(CHECK_WORK);
        if (!measured.isWorthOffering(chosen, count, target)) {
            return;
        }
        double[] values = start.clone();
        for (int i = 0; i < count; i++) {
            values[column[chosen[i]]] = 1 - start[column[chosen[i]]];
        }
        effort.add(2000 + 20L * core.columns);
        target.offer(core.selection(values));
    }
}
