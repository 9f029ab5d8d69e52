package io.tightbound.lotsizing.data;

/**
 * The cost, or the time, of every changeover.
 *
 * @param between from-row, to-column, with a zero diagonal
 * @param initial out of the line's starting state, to each item
 */
public record Changeovers(double[][] between, double[] initial) {

    /** The value from a state to an item. The state one past the last item is the starting state. */
    public double of(int from, int to) {
        return from == initial.length ? initial[to] : between[from][to];
    }
}
