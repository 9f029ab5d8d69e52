package io.tightbound.knapsack.auto;

/**
 * Lagrange multipliers for one level: a price on load in place of the waiting cost, and one on the number served.
 *
 * @param load the load that earns most at this price
 * @param offset the part of the bound that no choice of customers changes
 */
record Prices(double perLoad, double perCustomer, long load, double offset) {

    /** The allowance is what the price per customer refunds for the number that may be served. */
    static Prices of(WaitingCurve curve, double perLoad, double perCustomer, double allowance) {
        long load = curve.bestLoad(perLoad);
        return new Prices(perLoad, perCustomer, load, allowance - curve.cost(load));
    }

    /** What a change gains once it has paid the prices. */
    double gain(long loadChange, double revenueChange, int countChange) {
        return revenueChange - perLoad * (double) loadChange - perCustomer * countChange;
    }

    /** Bounds the value of a solution. Adding the gains of further flips bounds what they lead to. */
    double bound(long totalLoad, double revenueChange, int countChange) {
        return gain(totalLoad - load, revenueChange, countChange) + offset;
    }
}
