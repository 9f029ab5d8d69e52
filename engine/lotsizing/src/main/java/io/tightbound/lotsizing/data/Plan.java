package io.tightbound.lotsizing.data;

import java.util.List;

/** A lot-sizing solution: the lots in production order, one for each position used. */
public record Plan(List<Lot> lots) {

    public Plan {
        lots = List.copyOf(lots);
    }

    /** A quantity of one item, made without a break within one period. */
    public record Lot(int period, int item, double quantity) {}
}
