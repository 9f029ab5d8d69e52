package io.tightbound.owatree.exchange;

/** Four numbers of 15 bits in a long, each under a guard bit, so that one instruction adds or compares all four. */
final class Lanes {
    static final int PER_WORD = 4;
    static final int BITS = 16;
    static final int LARGEST = 0x7FFF;
    static final long GUARDS = 0x8000_8000_8000_8000L;

    private Lanes() {}

    /** In each lane, how far the first number is above the second, or 0. */
    static long excess(long one, long other) {
        long difference = (one | GUARDS) - other;
        long atLeast = difference & GUARDS;
        return difference & (atLeast - (atLeast >>> (BITS - 1)));
    }

    static long min(long one, long other) {
        return one - excess(one, other);
    }

    /** Whether no lane of three words, each counted from its guard bit, is negative. */
    static boolean noneNegative(long first, long second, long third) {
        return (first & second & third & GUARDS) == GUARDS;
    }
}
