package io.tightbound.lotsizing.auto;

import io.tightbound.core.Search;
import io.tightbound.lotsizing.anneal.Reannealing;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.price.WindowSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Plan searches on further threads, each with its own seed. They share only the best plan. */
final class SideSearches implements AutoCloseable {

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final List<CompletableFuture<Void>> running = new ArrayList<>();
    private volatile boolean closed;

    SideSearches(Search<Line, Plan> search, NetProblem problem) {
        this.search = search;
        this.problem = problem;
    }

    void start(int threads) {
        for (int number = 1; number <= Math.min(threads, Runtime.getRuntime().availableProcessors()); number++) {
            long seed = search.options().seed() + 1000L * number;
            running.add(CompletableFuture.runAsync(
                    () -> improvePlans(seed), task -> new Thread(task, "lot-sizing-side-search").start()));
        }
    }

    private void improvePlans(long seed) {
        Portfolio portfolio = new Portfolio(search);
        portfolio.add("sideWindow", new WindowSearch(search, problem, seed), 0.3);
        portfolio.add("sideAnnealing", new Reannealing(search, problem, seed), 0.05);
        boolean more = true;
        while (more && !closed && !search.shouldStop()) {
            more = portfolio.advance();
        }
    }

    /** Waits for each to finish its slice, and passes on a fault. */
    @Override
    public void close() {
        closed = true;
        running.forEach(CompletableFuture::join);
    }
}
