package io.tightbound.lotsizing.auto;

import io.tightbound.core.Search;
import io.tightbound.core.search.Workers;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.price.BranchAndPrice;

/** A {@link Portfolio} on each further thread. They share the best plan and the open nodes of the tree. */
final class SideSearches implements AutoCloseable {

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final BranchAndPrice tree;
    private final Workers workers;
    private volatile boolean closed;

    SideSearches(Search<Line, Plan> search, NetProblem problem, BranchAndPrice tree) {
        this.search = search;
        this.problem = problem;
        this.tree = tree;
        workers = new Workers(() -> closed = true);
    }

    void start(int threads) {
        for (int number = 1; number <= Math.min(threads, Runtime.getRuntime().availableProcessors()); number++) {
            int thread = number;
            workers.start(() -> work(thread));
        }
    }

    private void work(int thread) {
        Portfolio portfolio = Portfolio.of(search, problem, tree.partner(), thread);
        boolean more = true;
        while (more && !closed && !search.shouldStop()) {
            more = portfolio.advance();
        }
    }

    /** Whether to go on: false once a thread has failed. */
    boolean areRunning() {
        return !closed;
    }

    /** Waits for each to finish its slice, and passes on a fault. */
    @Override
    public void close() {
        closed = true;
        workers.close();
    }
}
