package io.tightbound.owatree.exchange;

import java.util.Arrays;

/**
 * The sets of {@link Swaps} under a {@link Staircase}, depth first. Set 0 is empty, and each other one adds a swap to
 * an earlier set, the latest of its size.
 */
final class CheapSets {
    static final int MOST = 1 << 23;

    private final Swaps swaps;
    private final int most;
    /** By size: the swaps that go with all of the latest set. */
    private final long[] allowed;
    /** For each set: the one that it extends (24 bits), its cost (16), its size (12) and its newest swap (12). */
    private long[] sets;

    private int count = 1;

    /** Stops once there are more than the most. */
    CheapSets(Swaps swaps, Staircase staircase, double expected, int most) {
        this.swaps = swaps;
        this.most = most;
        this.allowed = new long[(swaps.slots + 1) * swaps.words];
        this.sets = new long[(int) Math.min(most, 1.5 * expected) + 16];
        Arrays.fill(allowed, 0, swaps.words, -1L);
        for (int last = 0; last < staircase.covered(0); last++) {
            if (swaps.cost[last] <= staircase.reach(last)) {
                add(0, 1, last, staircase.reach(last));
            }
        }
    }

    boolean complete() {
        return count <= most;
    }

    int count() {
        return count;
    }

    int parent(int set) {
        return (int) (sets[set] >>> 40);
    }

    int cost(int set) {
        return (int) (sets[set] >>> 24) & 0xFFFF;
    }

    int size(int set) {
        return (int) (sets[set] >>> 12) & 0xFFF;
    }

    int newest(int set) {
        return (int) sets[set] & 0xFFF;
    }

    private void add(int parent, int size, int swap, int budget) {
        if (count == sets.length) {
            sets = Arrays.copyOf(sets, count + count / 2);
        }
        int set = count++;
        int spent = cost(parent) + swaps.cost[swap];
        sets[set] = (long) parent << 40 | (long) spent << 24 | (long) size << 12 | swap;
        int left = budget - spent;
        int words = swaps.words;
        // The sets below the next swap read no word beyond that swap's, so each word can be made as it is reached.
        for (int word = 0; word <= swap >> 6; word++) {
            allowed[size * words + word] = allowed[(size - 1) * words + word] & swaps.companions[swap * words + word];
            for (long bits = allowed[size * words + word]; bits != 0; bits &= bits - 1) {
                int next = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (next >= swap || swaps.cost[next] > left || count > most) {
                    return;
                }
                add(set, size + 1, next, budget);
            }
        }
    }
}
