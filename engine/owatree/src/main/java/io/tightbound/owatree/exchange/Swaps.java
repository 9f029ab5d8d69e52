package io.tightbound.owatree.exchange;

import java.util.Arrays;
import java.util.Optional;

/**
 * The single swaps of a node's tree that cost no more than a slack, cheapest first, and which of them can go together.
 *
 * <p>Any other tree pairs its dropped and added edges into swaps of this one (Brualdi, 1969). As this tree is a lightest
 * one, none of them has a negative cost, and so each is within the slack if the tree is. If two of the pairs could trade
 * partners, they can be made to pair the lower slot with the lower row, since each such trade removes an inversion. So
 * every tree within the slack is a set of swaps that go together two by two. Not every such set is a tree.
 */
final class Swaps {
    /** The slack, in the whole units to which costs are rounded down. */
    static final int BUDGET = (1 << 16) - 1;

    private static final int MOST = 2048;

    final Core core;
    final double slack;
    final int count;
    final int words;
    final int[] cost;
    final int[] slot;
    final int[] row;
    /** What each swap adds to the tree's image. */
    final double[] change;
    /** For each swap, {@link #words} words with a bit for every swap that can go with it. */
    final long[] companions;
    /** The image of the node's tree. */
    final double[] totals;

    final double[] multipliers;
    final int slots;
    final int rows;
    private final int[] leaving;
    private final int[] entering;
    private final long[] chosen;

    /** Takes keys that hold a cost, a row and a slot, in rising order. */
    private Swaps(Node node, double slack, long[] keys) {
        ExchangeTable table = node.table;
        this.core = table.core;
        this.slack = slack;
        this.count = keys.length;
        this.words = count / Long.SIZE + 1;
        this.cost = new int[count];
        this.slot = new int[count];
        this.leaving = new int[count];
        this.entering = new int[count];
        this.change = new double[count * core.size];
        this.companions = new long[count * words];
        this.totals = table.totals.clone();
        this.multipliers = node.multipliers.clone();
        this.chosen = table.chosen.clone();
        this.slots = table.slots;
        this.rows = table.rows;
        this.row = new int[count];
        for (int swap = 0; swap < count; swap++) {
            cost[swap] = (int) (keys[swap] >>> 32);
            row[swap] = (int) (keys[swap] >>> 16) & 0xFFFF;
            slot[swap] = (int) keys[swap] & 0xFFFF;
            leaving[swap] = table.slotEdge[slot[swap]];
            entering[swap] = table.rowEdge[row[swap]];
            for (int i = 0; i < core.size; i++) {
                change[swap * core.size + i] =
                        core.costs[entering[swap] * core.size + i] - core.costs[leaving[swap] * core.size + i];
            }
            pair(table, swap);
        }
    }

    /** The swaps of a node, unless there are too many. */
    static Optional<Swaps> of(Node node, double slack) {
        ExchangeTable table = node.table;
        if (Math.max(table.rows, table.slots) > MOST) {
            return Optional.empty();
        }
        double scale = slack > BUDGET * Double.MIN_NORMAL ? BUDGET / slack : 0;
        long[] keys = new long[Math.min(MOST, table.rows * table.slots)];
        int count = 0;
        for (int word = 0; word < table.words(); word++) {
            for (int row = 0; row < table.rows; row++) {
                for (long bits = table.cycles[word][row]; bits != 0; bits &= bits - 1) {
                    int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                    double cost = table.rowWeight[row] - table.slotWeight[slot];
                    if (cost <= slack) {
                        if (count == MOST) {
                            return Optional.empty();
                        }
                        keys[count++] = (long) Math.max(0, cost * scale) << 32 | (long) row << 16 | slot;
                    }
                }
            }
        }
        Arrays.sort(keys, 0, count);
        return Optional.of(new Swaps(node, slack, Arrays.copyOf(keys, count)));
    }

    private void pair(ExchangeTable table, int swap) {
        for (int other = 0; other < swap && cost[other] + cost[swap] <= BUDGET; other++) {
            int order = (slot[swap] - slot[other]) * (row[swap] - row[other]);
            boolean couldTrade = table.onCycle(slot[swap], row[other]) && table.onCycle(slot[other], row[swap]);
            if (order > 0 || (order < 0 && !couldTrade)) {
                companions[swap * words + (other >> 6)] |= 1L << other;
                companions[other * words + (swap >> 6)] |= 1L << swap;
            }
        }
    }

    boolean together(int one, int other) {
        return (companions[one * words + (other >> 6)] >>> other & 1) != 0;
    }

    /** Hands in what some swaps with no edge in common lead to, if that is a tree. */
    void offer(int[] made, int length, Incumbent incumbent) {
        long[] edges = chosen.clone();
        for (int i = 0; i < length; i++) {
            ExchangeTable.flip(edges, leaving[made[i]]);
            ExchangeTable.flip(edges, entering[made[i]]);
        }
        core.offer(edges, incumbent);
    }
}
