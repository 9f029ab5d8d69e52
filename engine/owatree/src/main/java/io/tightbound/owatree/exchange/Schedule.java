package io.tightbound.owatree.exchange;

/** What a {@link BranchAndBound} needs from whoever runs it, perhaps beside others. */
public interface Schedule {

    /** The largest objective that this search must cover. It may fall, and never rises. */
    double limit();

    /** Books some work, in units of about ten nanoseconds. Returns false if the search is to be dropped. */
    boolean spend(long work, long nodes);

    /** Whether another thread has nothing to do. */
    boolean hungry();

    /** Gives a part of the search away. */
    void share(Runnable part);

    /** The memory that one thread's open nodes may take. */
    long bytes();

    /** The memory that one {@link Meeting} may take. */
    long tableBytes();

    /** Drops the search, because it needs more than {@link #bytes}. */
    void outOfMemory();
}
