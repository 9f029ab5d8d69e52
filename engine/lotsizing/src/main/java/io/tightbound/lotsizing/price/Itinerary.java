package io.tightbound.lotsizing.price;

import java.util.Arrays;

/**
 * One item's share of a plan, which meets its demand and minimum batches.
 *
 * @param visits the changeovers to it in each period
 * @param running whether the line is set up for it at the start of each period, and at the end of the horizon
 * @param carried whether a period's first position goes on making it
 * @param cost holding and production
 */
record Itinerary(int item, int[] visits, boolean[] running, boolean[] carried, double[] quantity, double cost) {

    /** The changeovers away from it. */
    int departures(int t) {
        return visits[t] + (running[t] ? 1 : 0) - (running[t + 1] ? 1 : 0);
    }

    /** Whether the period's walk begins here. It does not if the item runs through the period untouched. */
    boolean opens(int t) {
        return running[t] && departures(t) > 0;
    }

    boolean sameAs(Itinerary other) {
        return item == other.item
                && cost == other.cost
                && Arrays.equals(visits, other.visits)
                && Arrays.equals(running, other.running)
                && Arrays.equals(carried, other.carried)
                && Arrays.equals(quantity, other.quantity);
    }

    boolean takesPart(int t) {
        return visits[t] > 0 || opens(t);
    }
}
