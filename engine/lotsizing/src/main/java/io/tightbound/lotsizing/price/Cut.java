package io.tightbound.lotsizing.price;

import java.util.BitSet;

/** A row of the master problem: if {@code item} takes part in the period's walk, the walk opens in or enters the set. */
record Cut(int period, BitSet inside, int item) {

    boolean isEnteredBy(int from, int to) {
        return inside.get(to) && !inside.get(from);
    }

    int coefficient(Itinerary itinerary) {
        int opens = inside.get(itinerary.item()) && itinerary.opens(period) ? 1 : 0;
        return opens - (itinerary.item() == item && itinerary.takesPart(period) ? 1 : 0);
    }
}
