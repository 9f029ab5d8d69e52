package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finishes a node without moving its multipliers, by meeting in the middle (after Horowitz and Sahni, 1974). Every tree
 * within the slack is a set of {@link Swaps}. The sets of cheap swaps go into a {@link SetTable}; a {@link Walk} goes
 * through the sets of dearer ones, and looks up the completions that would balance the scenarios. For N trees, each side
 * takes about √N steps. Threads share a meeting by claiming the walk's branches, one for each dearest swap.
 */
final class Meeting {
    /** The work after which the schedule hears of it. */
    static final long BOOKING = 20_000;

    final Swaps swaps;
    final Staircase staircase;
    final SetTable table;
    final Incumbent incumbent;
    final Schedule schedule;
    /** The limit that the slack was measured from, margin included. */
    final double limit;

    private final AtomicInteger unclaimed;
    private long budget;
    /** Once the first walk has ended, the node counts as finished, and the others must see their branches out. */
    private boolean committed;

    private volatile boolean abandoned;

    Meeting(Swaps swaps, Staircase staircase, CheapSets cheap, double limit, Incumbent incumbent, Schedule schedule) {
        this.swaps = swaps;
        this.staircase = staircase;
        this.limit = limit;
        this.incumbent = incumbent;
        this.schedule = schedule;
        this.table = new SetTable(swaps, new ConvexOwa(swaps.core.piece().weights()), cheap);
        this.unclaimed = new AtomicInteger(staircase.covered(Swaps.BUDGET));
    }

    /** Offers every better tree within the slack. Returns false if that takes more work than allowed. */
    boolean hold(long allowed) {
        budget = allowed;
        if (table.fill(schedule, this::book)) {
            new Walk(this).run(true);
        }
        synchronized (this) {
            committed = true;
            return !abandoned;
        }
    }

    /** Returns false if the meeting is abandoned. */
    synchronized boolean book(long work) {
        budget -= work;
        if (!schedule.spend(work, 0) || (budget < 0 && !committed)) {
            abandoned = true;
        }
        return !abandoned;
    }

    boolean abandoned() {
        return abandoned;
    }

    /** The dearest swap of the next branch; the number of swaps or more if none is left. */
    int claim() {
        return unclaimed.getAndIncrement();
    }

    /** Lets an idle thread join in. */
    void invite() {
        if (schedule.hungry() && unclaimed.get() < swaps.count / 2) {
            schedule.share(() -> new Walk(this).run(false));
        }
    }
}
