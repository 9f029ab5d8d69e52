package io.tightbound.ratio.search.simplex;

import java.util.function.BooleanSupplier;

/**
 * Counts work in rough arithmetic operations, so that budgets do not depend on the clock and a run is repeatable.
 */
public final class Effort {
    private static final long POLL_INTERVAL = 200_000;

    public long nodes;
    public long pivots;
    public long probes;

    private final BooleanSupplier shouldStop;
    private long spent;
    private long limit = Long.MAX_VALUE;
    private long nextPoll;
    private boolean stopped;

    public Effort(BooleanSupplier shouldStop) {
        this.shouldStop = shouldStop;
    }

    public void add(long work) {
        spent += work;
    }

    public long spent() {
        return spent;
    }

    /** Moves another thread's counts to this one. */
    public void takeOver(Effort other) {
        nodes += other.nodes;
        pivots += other.pivots;
        probes += other.probes;
        spent += other.spent;
        other.nodes = 0;
        other.pivots = 0;
        other.probes = 0;
        other.spent = 0;
        other.nextPoll = 0;
    }

    /** Starts a new budget. */
    public void allow(double work) {
        limit = (long) (spent + work);
    }

    /** Ends the budget now, since what is left of it is known to be too little. */
    public void giveUp() {
        limit = spent - 1;
    }

    public long left() {
        return limit - spent;
    }

    /** Whether the budget is used up or the run must stop. */
    public boolean isOut() {
        return spent > limit || isStopped();
    }

    public boolean isStopped() {
        if (!stopped && spent >= nextPoll) {
            nextPoll = spent + POLL_INTERVAL;
            stopped = shouldStop.getAsBoolean();
        }
        return stopped;
    }
}
