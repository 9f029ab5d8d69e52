package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Core;
import java.util.Arrays;

/**
 * The denominators and constraints of a node whose limits are narrow next to their coefficients.
 *
 * @param selectivity about what share of all points has each of them in the cells that its limits meet
 * @param cells how many such combinations of cells there are, on average
 */
record PinnedForms(int[] forms, double selectivity, double cells) {
    private static final int MOST_FORMS = 8;
    private static final double RARE = 2e-3;

    static PinnedForms of(Core core) {
        int[] forms = new int[MOST_FORMS];
        int count = 0;
        double selectivity = 1;
        double cells = 1;
        for (int f = core.problem.ratios; f < core.problem.forms && count < MOST_FORMS; f++) {
            double width = core.width(f);
            if (width < core.largest[f]) {
                double cell = Math.scalb(1.0, cellBits(core, f));
                forms[count++] = f;
                selectivity *= (cell + width - 1) / (4 * core.largest[f]);
                cells *= 1 + (width - 1) / cell;
            }
        }
        return new PinnedForms(Arrays.copyOf(forms, count), selectivity, cells);
    }

    /** A form is hashed by cells of 2^bits values, the smallest such that its limits meet at most two. */
    static int cellBits(Core core, int form) {
        return Long.SIZE - Long.numberOfLeadingZeros((long) core.width(form) - 1);
    }

    /** Whether so few points meet them that a linear relaxation is a poor guide. */
    boolean areRarelyMet() {
        return selectivity <= RARE;
    }
}
