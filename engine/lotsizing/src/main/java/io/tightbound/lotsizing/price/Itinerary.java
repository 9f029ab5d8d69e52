package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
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

    /** One lot of each period's demand if a sequence makes the item in most periods, else nothing. It keeps no rules. */
    static Itinerary usual(NetProblem problem, int item, Sequence sequence) {
        int periods = problem.periods();
        int made = 0;
        for (int t = 0; t < periods; t++) {
            made += sequence.canMake(item, t) ? 1 : 0;
        }
        int[] visits = new int[periods];
        double[] quantity = new double[periods];
        for (int t = 0; t < periods && 2 * made > periods; t++) {
            visits[t] = 1;
            quantity[t] = problem.demand(item, t);
        }
        return new Itinerary(item, visits, new boolean[periods + 1], new boolean[periods], quantity, 0);
    }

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
