package io.tightbound.knapsack.auto;

import java.util.Arrays;

/** The flips of all states, as a tree in which a node is one flip and points to the flips before it. */
final class Trail {
    /** The node of the break solution. */
    static final int ROOT = 0;
    /** A rank, a parent, and a new place while the tree is compacted. */
    static final int BYTES_EACH = 3 * Integer.BYTES;

    private static final int FIRST_CAPACITY = 256;

    private final int most;
    private int[] ranks = new int[FIRST_CAPACITY];
    private int[] parents = new int[FIRST_CAPACITY];
    private int size = 1;

    Trail(int most) {
        this.most = most;
    }

    int extend(int parent, int rank) {
        ranks[size] = rank;
        parents[size] = parent;
        return size++;
    }

    /** The ranks flipped at the node, followed by some more. */
    int[] flips(int node, int... more) {
        int depth = 0;
        for (int at = node; at != ROOT; at = parents[at]) {
            depth++;
        }
        int[] flips = new int[depth + more.length];
        System.arraycopy(more, 0, flips, depth, more.length);
        for (int at = node; at != ROOT; at = parents[at]) {
            flips[--depth] = ranks[at];
        }
        return flips;
    }

    /** Makes room to extend every state once, which may renumber their nodes. False if the budget is too small. */
    boolean reserve(States states) {
        if (size + states.size <= ranks.length) {
            return true;
        }
        compact(states);
        long wanted = 2L * (size + states.size);
        if (wanted > ranks.length) {
            if (wanted > most) {
                return false;
            }
            int capacity = (int) Math.min(2 * wanted, most);
            ranks = Arrays.copyOf(ranks, capacity);
            parents = Arrays.copyOf(parents, capacity);
        }
        return true;
    }

    /** Drops the nodes that no state descends from. A parent always comes before its children. */
    private void compact(States states) {
        int[] moved = new int[size];
        for (int i = 0; i < states.size; i++) {
            for (int at = states.node[i]; at != ROOT && moved[at] == 0; at = parents[at]) {
                moved[at] = 1;
            }
        }
        int kept = 1;
        for (int at = 1; at < size; at++) {
            if (moved[at] != 0) {
                ranks[kept] = ranks[at];
                parents[kept] = moved[parents[at]];
                moved[at] = kept++;
            }
        }
        size = kept;
        for (int i = 0; i < states.size; i++) {
            states.node[i] = moved[states.node[i]];
        }
    }
}
