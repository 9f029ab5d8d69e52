package io.tightbound.owatree.exchange;

import java.util.Arrays;

/**
 * Compares one word of {@link Grades} with 512 others at once. For each probe and grade it has a row with a bit for
 * every set at or below that grade, so the sets that fit in a room are the intersection of one row for each probe. It
 * is loaded anew for each block of sets, and so stays in the fastest cache. An object serves one thread.
 */
final class Sieve {
    static final int WORDS = 8;
    static final int SETS = WORDS * Long.SIZE;

    private static final int PER_PROBE = Grades.COUNT * WORDS;

    /** The sets that passed the last test, if any did. */
    final long[] passed = new long[WORDS];

    private final long[] rows;

    Sieve(int probes) {
        this.rows = new long[probes * PER_PROBE];
    }

    void load(long[] grades, int from, int to) {
        Arrays.fill(rows, 0);
        for (int base = 0; base < rows.length; base += PER_PROBE) {
            int shift = base / PER_PROBE * Grades.BITS;
            for (int set = 0; set < to - from; set++) {
                rows[base + ((int) (grades[from + set] >>> shift) & (Grades.COUNT - 1)) * WORDS + (set >> 6)] |=
                        1L << set;
            }
            for (int at = base + WORDS; at < base + PER_PROBE; at++) {
                rows[at] |= rows[at - WORDS];
            }
        }
    }

    /** Whether any set has no grade above the room's. */
    boolean test(long room) {
        long[] bits = rows;
        long first = -1;
        long second = -1;
        long third = -1;
        long fourth = -1;
        long fifth = -1;
        long sixth = -1;
        long seventh = -1;
        long eighth = -1;
        long rest = room;
        for (int base = 0; base < bits.length; base += PER_PROBE) {
            int row = base + ((int) rest & (Grades.COUNT - 1)) * WORDS;
            rest >>>= Grades.BITS;
            eighth &= bits[row + 7];
            first &= bits[row];
            second &= bits[row + 1];
            third &= bits[row + 2];
            fourth &= bits[row + 3];
            fifth &= bits[row + 4];
            sixth &= bits[row + 5];
            seventh &= bits[row + 6];
        }
        if ((first | second | third | fourth | fifth | sixth | seventh | eighth) == 0) {
            return false;
        }
        passed[0] = first;
        passed[1] = second;
        passed[2] = third;
        passed[3] = fourth;
        passed[4] = fifth;
        passed[5] = sixth;
        passed[6] = seventh;
        passed[7] = eighth;
        return true;
    }
}
