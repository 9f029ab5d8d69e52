package io.tightbound.ratio.search.endgame;

/**
 * Eight {@link TightRows} in the 16-bit lanes of two longs, so that two additions apply a move to all of them and one
 * test tells whether any is broken. Effects are rounded down and rooms up, so a wanted point always passes. The scale
 * keeps every lane from overflowing at any set of moves with at most one from each group.
 */
final class PackedRows {
    static final int LANES = 8;

    private static final int LANE_BITS = 16;
    private static final long TOP_BITS = 0x8000_8000_8000_8000L;
    private static final int REACH = 16_000;

    /** The lanes with no move. Each holds 2^15 plus its room. */
    final long[] start = {TOP_BITS, TOP_BITS};

    /** What each move adds to each of the two longs. */
    final long[][] step;

    /** Group g has the moves from {@code firstOfGroup[g]} up to the next group's first. */
    PackedRows(TightRows rows, int[] firstOfGroup) {
        int groups = firstOfGroup.length - 1;
        step = new long[2][firstOfGroup[groups]];
        for (int lane = 0; lane < Math.min(LANES, rows.room().length) && 2 * groups < REACH; lane++) {
            double[] effect = rows.effect()[lane];
            double reach = 1e-9;
            for (int group = 0; group < groups; group++) {
                double most = 0;
                for (int move = firstOfGroup[group]; move < firstOfGroup[group + 1]; move++) {
                    most = Math.abs(effect[move]) > most ? Math.abs(effect[move]) : most;
                }
                reach += most;
            }
            double scale = (REACH - groups - 2) / reach;
            int shift = LANE_BITS * (lane / 2);
            start[lane % 2] += (long) Math.max(-REACH, Math.min(REACH, Math.ceil(rows.room()[lane] * scale))) << shift;
            for (int move = 0; move < effect.length; move++) {
                step[lane % 2][move] -= (long) Math.floor(effect[move] * scale) << shift;
            }
        }
    }

    static boolean allHold(long first, long second) {
        return (first & second & TOP_BITS) == TOP_BITS;
    }
}
