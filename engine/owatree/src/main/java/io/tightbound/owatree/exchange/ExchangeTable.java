package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.Vectors;

/**
 * A spanning tree of a {@link Core} and the swaps open to it. Undecided tree edges sit in slots and the other undecided
 * edges in rows; each row has a bit for every slot on its cycle. That is all there is of the graph: a swap is an
 * exclusive or of rows, deleting an edge drops a row, and contracting one drops a slot.
 */
final class ExchangeTable {
    final Core core;
    final int[] slotEdge;
    final double[] slotWeight;
    final int[] rowEdge;
    final double[] rowWeight;
    /** By word of 64 slots, then by row. */
    final long[][] cycles;
    /** One bit for each edge of the core that is in the tree, contracted or not. */
    final long[] chosen;
    /** The tree's image under the piece. */
    final double[] totals;

    int slots;
    int rows;

    /** The table of the core's first tree. */
    ExchangeTable(Core core) {
        this.core = core;
        this.slots = core.slots();
        this.rows = core.edges() - slots;
        this.slotEdge = new int[slots];
        this.slotWeight = new double[slots];
        this.rowEdge = new int[rows];
        this.rowWeight = new double[rows];
        this.cycles = new long[words()][];
        this.chosen = new long[core.edges() / Long.SIZE + 1];
        this.totals = core.start().image().clone();
        for (int slot = 0; slot < slots; slot++) {
            slotEdge[slot] = slot;
            slotWeight[slot] = core.startWeight(slot);
            flip(chosen, slot);
        }
        for (int row = 0; row < rows; row++) {
            rowEdge[row] = slots + row;
            rowWeight[row] = core.startWeight(slots + row);
        }
        for (int word = 0; word < cycles.length; word++) {
            cycles[word] = core.startCycles(word);
        }
    }

    static void flip(long[] bits, int edge) {
        bits[edge >> 6] ^= 1L << edge;
    }

    void copyFrom(ExchangeTable other) {
        slots = other.slots;
        rows = other.rows;
        System.arraycopy(other.slotEdge, 0, slotEdge, 0, slots);
        System.arraycopy(other.slotWeight, 0, slotWeight, 0, slots);
        System.arraycopy(other.rowEdge, 0, rowEdge, 0, rows);
        System.arraycopy(other.rowWeight, 0, rowWeight, 0, rows);
        System.arraycopy(other.chosen, 0, chosen, 0, chosen.length);
        System.arraycopy(other.totals, 0, totals, 0, totals.length);
        for (int word = 0; word < words(); word++) {
            System.arraycopy(other.cycles[word], 0, cycles[word], 0, rows);
        }
    }

    int words() {
        return (slots + Long.SIZE - 1) >> 6;
    }

    boolean holds(int edge) {
        return (chosen[edge >> 6] >>> edge & 1) != 0;
    }

    boolean onCycle(int slot, int row) {
        return (cycles[slot >> 6][row] >>> slot & 1) != 0;
    }

    /** The slot or the row of an undecided edge. */
    int place(int edge) {
        int[] edges = holds(edge) ? slotEdge : rowEdge;
        int place = 0;
        while (edges[place] != edge) {
            place++;
        }
        return place;
    }

    /** The row of the lightest edge that can replace a slot's, or -1. */
    int lightestReplacement(int slot) {
        int best = -1;
        for (int row = 0; row < rows; row++) {
            if (onCycle(slot, row) && (best < 0 || rowWeight[row] < rowWeight[best])) {
                best = row;
            }
        }
        return best;
    }

    /** The slot of the heaviest edge on a row's cycle, or -1. */
    int heaviestOnCycle(int row) {
        int best = -1;
        for (int word = 0; word < words(); word++) {
            for (long bits = cycles[word][row]; bits != 0; bits &= bits - 1) {
                int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (best < 0 || slotWeight[slot] > slotWeight[best]) {
                    best = slot;
                }
            }
        }
        return best;
    }

    /** Puts a row's edge in the tree in place of one on its cycle. The two change places. */
    void swap(int slot, int row) {
        long[] through = cycles[slot >> 6];
        through[row] ^= 1L << slot;
        for (int word = words() - 1; word >= 0; word--) {
            long[] bits = cycles[word];
            long detour = bits[row];
            for (int other = 0; other < rows && detour != 0; other++) {
                bits[other] ^= detour & -(through[other] >>> slot & 1);
            }
        }
        through[row] ^= 1L << slot;
        int leaving = slotEdge[slot];
        int entering = rowEdge[row];
        double weight = slotWeight[slot];
        slotEdge[slot] = entering;
        slotWeight[slot] = rowWeight[row];
        rowEdge[row] = leaving;
        rowWeight[row] = weight;
        flip(chosen, leaving);
        flip(chosen, entering);
        Vectors.add(totals, 1, core.costs, entering * core.size);
        Vectors.add(totals, -1, core.costs, leaving * core.size);
    }

    /** Weighs the edges at other multipliers, and swaps until the tree is a lightest one again. */
    void reweigh(double[] multipliers) {
        for (int slot = 0; slot < slots; slot++) {
            slotWeight[slot] = Vectors.dot(multipliers, core.costs, slotEdge[slot] * core.size);
        }
        for (int row = 0; row < rows; row++) {
            rowWeight[row] = Vectors.dot(multipliers, core.costs, rowEdge[row] * core.size);
        }
        // An edge that is once the heaviest on a cycle stays out of the lightest tree, so one sweep is enough.
        for (int row = 0; row < rows; row++) {
            int slot = heaviestOnCycle(row);
            if (slot >= 0 && slotWeight[slot] > rowWeight[row]) {
                swap(slot, row);
            }
        }
    }

    /** Bars a row's edge for good. The last row takes its place. */
    void delete(int row) {
        rows--;
        rowEdge[row] = rowEdge[rows];
        rowWeight[row] = rowWeight[rows];
        for (int word = words() - 1; word >= 0; word--) {
            cycles[word][row] = cycles[word][rows];
        }
    }

    /** Keeps a slot's edge for good. The last slot takes its place. */
    void contract(int slot) {
        int last = --slots;
        slotEdge[slot] = slotEdge[last];
        slotWeight[slot] = slotWeight[last];
        long[] target = cycles[slot >> 6];
        long[] source = cycles[last >> 6];
        for (int row = 0; row < rows; row++) {
            target[row] = (target[row] & ~(1L << slot)) | ((source[row] >>> last & 1) << slot);
            source[row] &= ~(1L << last);
        }
    }
}
