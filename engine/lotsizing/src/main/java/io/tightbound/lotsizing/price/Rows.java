package io.tightbound.lotsizing.price;

/** Where each row of the master problem is, in the model and in a vector of duals. The cuts follow the rest. */
record Rows(int items, int periods) {

    /** Changeovers to an item equal its visits. */
    int arrivals(int item, int period) {
        return period * items + item;
    }

    /** Changeovers from an item equal its departures. */
    int departures(int item, int period) {
        return (periods + period) * items + item;
    }

    int periodOfDegree(int row) {
        return row / items % periods;
    }

    /** Each item follows one itinerary. */
    int choice(int item) {
        return 2 * periods * items + item;
    }

    /** The first of the rows that are upper limits. */
    int capacity(int period) {
        return choice(items) + period;
    }

    int positions(int period) {
        return capacity(periods) + period;
    }

    /** The starting state is left at most once. */
    int start() {
        return positions(periods);
    }

    int cut(int index) {
        return start() + 1 + index;
    }
}
