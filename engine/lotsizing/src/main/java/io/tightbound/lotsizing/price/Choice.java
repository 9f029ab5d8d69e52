package io.tightbound.lotsizing.price;

/**
 * A yes-or-no question about a plan, on which the search can branch.
 *
 * @param from the state that a changeover leaves; 0 for the other kinds
 * @param count the number of visits or changeovers that the question asks for at least; 1 for the other kinds
 */
record Choice(Kind kind, int period, int item, int from, int count) {

    enum Kind {
        /** Does the period have at least so many changeovers to the item? */
        VISITS,
        /** Is the line set up for the item when the period starts? */
        RUNNING,
        /** Does the period have at least so many changeovers from one state to the item? */
        CHANGEOVER,
        /** Does the period's first position go on making the item? */
        CARRIED
    }

    static Choice visits(int period, int item, int count) {
        return new Choice(Kind.VISITS, period, item, 0, count);
    }

    static Choice running(int period, int item) {
        return new Choice(Kind.RUNNING, period, item, 0, 1);
    }

    static Choice changeover(int period, int from, int item, int count) {
        return new Choice(Kind.CHANGEOVER, period, item, from, count);
    }

    static Choice carried(int period, int item) {
        return new Choice(Kind.CARRIED, period, item, 0, 1);
    }

    /** Whether an itinerary of the item says yes. It has no say on a changeover. */
    boolean holdsFor(Itinerary itinerary) {
        if (kind == Kind.VISITS) {
            return itinerary.visits()[period] >= count;
        }
        return kind == Kind.RUNNING ? itinerary.running()[period] : itinerary.carried()[period];
    }

    /** A number for keeping statistics by among the choices of one kind. */
    long key() {
        return ((period * 20_011L + item) * 20_021 + from) * 1021 + count;
    }
}
