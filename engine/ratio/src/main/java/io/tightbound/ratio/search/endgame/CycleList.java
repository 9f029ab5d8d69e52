package io.tightbound.ratio.search.endgame;

import io.tightbound.core.search.IndexSort;
import java.util.Arrays;

/** Cycles of a {@link CycleWalk}, each with its cost, its rows, its steps in the packed rows, and its arcs. */
final class CycleList {
    final int words;
    double[] cost = new double[64];

    /** For each cycle, its two steps and then {@code words} longs with a bit for each of its rows. */
    long[] data;

    int size;

    private final ExchangeGraph graph;
    private final int stride;
    private int[] arcsAt = new int[64];
    private int[] arcs = new int[1024];
    private int arcCount;

    /** For each 64 cycles and each row, those that move it. */
    private long[] through = new long[0];

    CycleList(ExchangeGraph graph) {
        this.graph = graph;
        words = (graph.size + Long.SIZE - 1) / Long.SIZE;
        stride = 2 + words;
        data = new long[cost.length * stride];
    }

    void add(CycleWalk walk, int length, double cycleCost, long first, long second) {
        if (size == cost.length) {
            cost = Arrays.copyOf(cost, 2 * size);
            data = Arrays.copyOf(data, 2 * size * stride);
            arcsAt = Arrays.copyOf(arcsAt, 2 * size);
        }
        if (arcCount + length >= arcs.length) {
            arcs = Arrays.copyOf(arcs, 2 * (arcCount + length));
        }
        cost[size] = cycleCost;
        data[size * stride] = first;
        data[size * stride + 1] = second;
        System.arraycopy(walk.moved, 0, data, size * stride + 2, words);
        arcsAt[size++] = arcCount;
        arcs[arcCount++] = length;
        System.arraycopy(walk.path, 0, arcs, arcCount, length);
        arcCount += length;
    }

    /** Puts the cheapest first, and notes which cycles move each row. No more can be added. */
    void close() {
        double[] unsortedCost = Arrays.copyOf(cost, size);
        long[] unsortedData = Arrays.copyOf(data, size * stride);
        int[] unsortedArcs = Arrays.copyOf(arcsAt, size);
        int[] order = IndexSort.rising(unsortedCost);
        for (int i = 0; i < size; i++) {
            cost[i] = unsortedCost[order[i]];
            arcsAt[i] = unsortedArcs[order[i]];
            System.arraycopy(unsortedData, order[i] * stride, data, i * stride, stride);
        }
        through = new long[(size + Long.SIZE - 1) / Long.SIZE * graph.size];
        for (int cycle = 0; cycle < size; cycle++) {
            for (int i = 1; i <= arcs[arcsAt[cycle]]; i++) {
                through[(cycle >>> 6) * graph.size + graph.head[arcs[arcsAt[cycle] + i]]] |= 1L << cycle;
            }
        }
    }

    /** The rows, those that most cycles move first. */
    int[] busiestRows() {
        double[] count = new double[graph.size];
        for (int cycle = 0; cycle < size; cycle++) {
            for (int i = 1; i <= arcs[arcsAt[cycle]]; i++) {
                count[graph.head[arcs[arcsAt[cycle] + i]]]++;
            }
        }
        return IndexSort.falling(count);
    }

    /** Of 64 cycles from {@code 64 * word}, those that avoid the first {@code count} of some rows. */
    long avoiding(int word, int[] rows, int count) {
        int at = word * graph.size;
        long met = 0;
        for (int i = 0; i < count; i++) {
            met |= through[at + rows[i]];
        }
        return ~met;
    }

    /** Writes a cycle's arcs from a position on, and returns the position after them. */
    int writeArcs(int cycle, int[] into, int from) {
        int length = arcs[arcsAt[cycle]];
        System.arraycopy(arcs, arcsAt[cycle] + 1, into, from, length);
        return from + length;
    }
}
