package io.tightbound.knapsack.auto;

/**
 * The continuous bound on a state at one step of the core. A light state fills up at the ratio of the next customer to
 * add, a heavy one sheds load at the ratio of the next to remove, and one in between cannot improve.
 */
record Completion(
        WaitingCurve curve,
        double addRatio,
        long fillTo,
        double filledCost,
        double removeRatio,
        long shedTo,
        double shedCost,
        long heaviest) {

    static Completion of(WaitingCurve curve, Core core, int step) {
        long fillTo = curve.bestLoad(core.addRatio(step));
        long shedTo = curve.bestLoad(core.removeRatio(step));
        return new Completion(
                curve,
                core.addRatio(step),
                fillTo,
                curve.cost(fillTo),
                core.removeRatio(step),
                shedTo,
                curve.cost(shedTo),
                curve.limit() + core.removableLoad(step));
    }

    double bound(long load, double revenue) {
        if (load <= fillTo) {
            return revenue + addRatio * (double) (fillTo - load) - filledCost;
        }
        if (load <= shedTo) {
            return revenue - curve.cost(load);
        }
        return load > heaviest ? Double.NEGATIVE_INFINITY : revenue - removeRatio * (double) (load - shedTo) - shedCost;
    }
}
