package io.tightbound.lotsizing.data;

/**
 * A stretch of time with its own capacity, at whose end demand falls due.
 *
 * @param name the user's name for it, or {@code period 3}
 * @param capacity the regular time for production and changeovers
 * @param positions the most lots that it can hold
 * @param overtimeCost the cost of one unit of time beyond the capacity
 * @param maxOvertimeShare the most overtime, as a share of the capacity
 */
public record Period(String name, double capacity, int positions, double overtimeCost, double maxOvertimeShare) {

    /** The most time that may be worked beyond the capacity. */
    public double maxOvertime() {
        return capacity * maxOvertimeShare;
    }

    /** The capacity with all the overtime allowed. */
    public double timeLimit() {
        return capacity + maxOvertime();
    }
}
