package io.tightbound.owatree.milp;

/** Adds to a model the rows of an exponential family as points break them. It never adds one twice. */
interface Separator {
    /** By how much a point must break a row for it to be added. */
    double VIOLATION = 1e-4;

    /** Returns the number of rows added. With none, the point breaks no row that the model lacks. */
    int separate(double[] values);
}
