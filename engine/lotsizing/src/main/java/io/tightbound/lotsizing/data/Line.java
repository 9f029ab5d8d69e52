package io.tightbound.lotsizing.data;

import java.util.List;

/** A lot-sizing instance: one production line, what it must deliver, and what its changeovers take. */
public record Line(List<Item> items, List<Period> periods, Changeovers changeoverCost, Changeovers changeoverTime) {

    public Line {
        items = List.copyOf(items);
        periods = List.copyOf(periods);
    }

    /** The index that stands for the state before the first changeover. */
    public int startingState() {
        return items.size();
    }
}
