package io.tightbound.lotsizing.anneal;

import io.tightbound.lotsizing.net.NetProblem;

/**
 * One item's quantities when each is made as late as its lots and minimum batches allow. No other quantities hold less
 * stock in any period, so they are the cheapest unless capacity binds. Linear in the periods.
 */
final class Supply {

    final double[] quantity;
    double cost;

    /**
     * Grows with the demand that falls due before the item's first lot, and with how long it waits. It is more than the
     * missing lot would make, or leaving that lot out would be a way to relieve a full period.
     */
    double backlog;

    Supply(int periods) {
        quantity = new double[periods];
    }

    static boolean splits(Run[] runs, int item, int period) {
        return runs[period].lastChangeover == item
                && period + 1 < runs.length
                && runs[period + 1].entering == item
                && (runs[period + 1].pattern[item] & 1) == 1;
    }

    void plan(NetProblem problem, Run[] runs, int item) {
        int periods = runs.length;
        int t = 0;
        backlog = 0;
        for (; t < periods && runs[t].pattern[item] == 0; t++) {
            double due = problem.cumulativeDemand(item, t);
            backlog += due > 0 ? 2 * (due + problem.minBatch(item)) : 0;
            quantity[t] = 0;
        }
        double batch = problem.minBatch(item);
        double committed = 0;
        double made = 0;
        double held = 0;
        while (t < periods) {
            int next = t + 1;
            while (next < periods && runs[next].pattern[item] == 0) {
                quantity[next++] = 0;
            }
            double due = problem.cumulativeDemand(item, next - 1);
            double least = committed + batch * (runs[t].pattern[item] >> 1);
            committed = least > due ? least : due;
            double total = splits(runs, item, t) ? Math.max(committed - batch, due) : committed;
            quantity[t] = total - made;
            made = total;
            for (; t < next; t++) {
                held += made - problem.cumulativeDemand(item, t);
            }
        }
        cost = held * problem.holdingCost(item) + made * problem.productionCost(item);
    }
}
