package io.tightbound.lotsizing.price;

import org.jspecify.annotations.Nullable;

/**
 * The beginning of an itinerary, with one linear piece of its cost as a function of the total made: {@code total} costs
 * {@code cost}, and each unit more, up to {@code end}, costs {@code price} by enlarging the lot of period {@code source}.
 *
 * @param bought what the last step added to that lot
 * @param period the period of the last step
 * @param step the last step: a number of visits, or one of the constants
 */
record Label(
        @Nullable Label parent,
        double cost,
        double total,
        double end,
        double price,
        int source,
        double bought,
        int period,
        int step) {

    static final int PASS = 0;
    static final int CARRY = -1;
    static final int RUN_ON = -2;
    static final int RUN_ON_OWING = -3;

    /** Nothing made, and no lot to enlarge. */
    static final Label START = new Label(null, 0, 0, 0, 1e300, 0, 0, 0, PASS);

    /** The cost of having at least so much. */
    double costOf(double wanted) {
        return wanted > total ? cost + price * (wanted - total) : cost;
    }
}
