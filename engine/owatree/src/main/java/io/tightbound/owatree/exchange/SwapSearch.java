package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.convex.Vectors;
import java.util.SplittableRandom;

/**
 * Tabu search over edge swaps, from a Lagrangian tree and among the edges of smallest exchange cost. Each step takes
 * the best swap that does not undo a recent one. Two linear bounds, at the multipliers and at the corner that prices
 * the present tree, dismiss most swaps without pricing them.
 */
public final class SwapSearch {
    private static final int CANDIDATES = 150;

    private final Core core;
    private final ExchangeTable table;
    private final ConvexOwa average;
    private final SplittableRandom random;
    private final long[] frozenUntil;
    private final double[] slotAtCorner;
    private final double[] trial;
    private final double[] corner;
    private long step;
    private long work;

    private SwapSearch(Core core, SplittableRandom random) {
        this.core = core;
        this.table = new ExchangeTable(core);
        this.average = new ConvexOwa(core.piece().weights());
        this.random = random;
        this.frozenUntil = new long[core.edges()];
        this.slotAtCorner = new double[table.slots];
        this.corner = new double[core.size];
        this.trial = new double[core.size];
    }

    /** Searches for about so many units of work, and offers each tree that beats the incumbent. */
    public static void improve(PricedTree start, long budget, Incumbent incumbent, SplittableRandom random) {
        double slack = incumbent.worthOffering() - start.bound();
        int[] candidates = start.nearest(CANDIDATES / 2 + random.nextInt(CANDIDATES), slack);
        double dearest = 0;
        for (int edge : candidates) {
            dearest = Math.max(dearest, start.exchangeCost(edge));
        }
        if (candidates.length > 0) {
            new SwapSearch(new Core(start, candidates, dearest), random).run(budget, incumbent);
        }
    }

    private void run(long budget, Incumbent incumbent) {
        double best = average.value(table.totals);
        long patience = 20L * table.rows;
        long improvedAt = 0;
        while (work < budget && step - improvedAt < patience && !incumbent.shouldStop()) {
            step++;
            swap(best);
            double value = average.value(table.totals);
            if (value < best - core.margin) {
                best = value;
                improvedAt = step;
                if (value <= incumbent.worthOffering()) {
                    core.offer(table.chosen, incumbent);
                }
            }
        }
    }

    private void swap(double record) {
        average.cornerToward(table.totals, corner);
        double atCorner = Vectors.dot(corner, table.totals);
        double atMultipliers = Vectors.dot(core.start().multipliers(), table.totals);
        for (int slot = 0; slot < table.slots; slot++) {
            slotAtCorner[slot] = Vectors.dot(corner, core.costs, table.slotEdge[slot] * core.size);
        }
        double best = Double.POSITIVE_INFINITY;
        int bestSlot = -1;
        int bestRow = -1;
        for (int row = 0; row < table.rows; row++) {
            double rowAtCorner = atCorner + Vectors.dot(corner, core.costs, table.rowEdge[row] * core.size);
            double rowAtMultipliers = atMultipliers + table.rowWeight[row];
            for (int word = 0; word < table.words(); word++) {
                for (long bits = table.cycles[word][row]; bits != 0; bits &= bits - 1) {
                    int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                    if (rowAtCorner - slotAtCorner[slot] < best && rowAtMultipliers - table.slotWeight[slot] < best) {
                        double value = price(slot, row);
                        if (value < best && (value < record - core.margin || !frozen(slot, row))) {
                            best = value;
                            bestSlot = slot;
                            bestRow = row;
                        }
                    }
                }
            }
        }
        work += 20 + 3L * table.rows * table.words() + table.slots;
        if (bestRow >= 0) {
            frozenUntil[table.slotEdge[bestSlot]] = step + 3 + random.nextInt(8);
            frozenUntil[table.rowEdge[bestRow]] = step + 1 + random.nextInt(3);
            table.swap(bestSlot, bestRow);
        }
    }

    private boolean frozen(int slot, int row) {
        return frozenUntil[table.slotEdge[slot]] >= step || frozenUntil[table.rowEdge[row]] >= step;
    }

    private double price(int slot, int row) {
        int leaving = table.slotEdge[slot] * core.size;
        int entering = table.rowEdge[row] * core.size;
        for (int i = 0; i < trial.length; i++) {
            trial[i] = table.totals[i] + core.costs[entering + i] - core.costs[leaving + i];
        }
        work += 1 + trial.length / 4;
        return average.value(trial);
    }
}
