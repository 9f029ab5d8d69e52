package io.tightbound.owatree.auto;

import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.exchange.BranchAndBound;
import io.tightbound.owatree.exchange.Core;
import io.tightbound.owatree.exchange.Node;
import io.tightbound.owatree.exchange.Schedule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One attempt to prove a target: every region with a smaller bound is split or searched, on all threads. It is dropped
 * when it runs over its budget, and then the frontier gains only from the regions that it is sure to have finished.
 */
final class Pass implements Schedule {
    private static final long NODE_MEMORY = 192L << 20;
    /** For each thread, as far as a quarter of the heap allows. */
    private static final long TABLE_MEMORY = 256L << 20;

    private static final long REGION_MEMORY = 96L << 20;

    private final Frontier frontier;
    private final Goal goal;
    private final double target;
    private final long budget;
    private final Crew crew;
    private final AtomicLong work = new AtomicLong();
    private final AtomicLong nodes = new AtomicLong();
    private final AtomicLong regionsLeft = new AtomicLong();
    private final Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();
    private volatile boolean dropped;
    private volatile boolean shared;
    private volatile boolean outOfMemory;

    /** The parts that take a region's place, if it was finished or the whole pass is. */
    private record Outcome(Region region, List<Region> parts, boolean finished) {}

    Pass(Frontier frontier, Goal goal, double target, long budget, int threads) {
        this.frontier = frontier;
        this.goal = goal;
        this.target = target;
        this.budget = budget;
        this.crew = new Crew(threads);
    }

    /** Returns whether the target was proved. */
    boolean run() {
        regionsLeft.set(REGION_MEMORY / (12L * frontier.graph().scenarios() + 100) - frontier.size());
        while (below(frontier.bound())) {
            Region region = frontier.takeBest();
            crew.add(() -> {
                List<Region> parts = settle(region);
                outcomes.add(new Outcome(region, parts, !dropped && !shared));
            });
        }
        crew.finish(() -> dropped = true);
        for (Outcome outcome : outcomes) {
            frontier.addAll(dropped && !outcome.finished() ? List.of(outcome.region()) : outcome.parts());
        }
        return !dropped;
    }

    private boolean below(double bound) {
        return bound < target && bound <= limit();
    }

    /** The regions that are left of this one, all with bounds at the target or above. */
    private List<Region> settle(Region whole) {
        Relaxation relaxation = new Relaxation(frontier.graph(), goal);
        List<Region> left = new ArrayList<>();
        boolean fits = true;
        Deque<Region> pending = new ArrayDeque<>(List.of(whole));
        while (!pending.isEmpty() && spend(relaxation.takeWork(), 0)) {
            Region region = pending.pop();
            if (below(region.bound()) && !frontier.rankings().complete(region.ranking())) {
                frontier.split(region, relaxation).forEach(pending::push);
                nodes.incrementAndGet();
                continue;
            }
            if (below(region.bound())) {
                search(region);
            }
            Region proved = region.withBound(Math.min(target, goal.target()));
            if (fits && !goal.closes(proved.bound())) {
                fits = regionsLeft.decrementAndGet() > 0;
                left.add(proved);
            }
        }
        return fits ? left : List.of(whole.withBound(target));
    }

    private void search(Region region) {
        PricedTree start = frontier.price(region);
        double slack = limit() - start.bound();
        if (slack < 0) {
            return;
        }
        Core core = new Core(start, start.within(slack), slack);
        if (core.nodeBytes() > bytes()) {
            outOfMemory();
        } else if (spend(2 * start.work(), 0)) {
            BranchAndBound.search(new Node(core), goal, this);
        }
    }

    @Override
    public double limit() {
        return goal.limit(Math.min(target, goal.target()));
    }

    @Override
    public boolean spend(long moreWork, long moreNodes) {
        nodes.addAndGet(moreNodes);
        if (work.addAndGet(moreWork) > budget || goal.shouldStop()) {
            dropped = true;
        }
        return !dropped;
    }

    @Override
    public boolean hungry() {
        return crew.hungry();
    }

    @Override
    public void share(Runnable part) {
        shared = true;
        crew.add(part);
    }

    @Override
    public long bytes() {
        return NODE_MEMORY / crew.size();
    }

    @Override
    public long tableBytes() {
        return Math.min(TABLE_MEMORY, Runtime.getRuntime().maxMemory() / 4 / crew.size());
    }

    @Override
    public void outOfMemory() {
        outOfMemory = true;
        dropped = true;
    }

    boolean ranOutOfMemory() {
        return outOfMemory;
    }

    long work() {
        return work.get();
    }

    long nodes() {
        return nodes.get();
    }
}
