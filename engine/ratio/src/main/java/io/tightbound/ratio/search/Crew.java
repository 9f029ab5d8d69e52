package io.tightbound.ratio.search;

import io.tightbound.core.Search;
import io.tightbound.core.search.Workers;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a round of branch and bound among threads. One that has nothing to do waits, and any other that notices hands
 * over its oldest open node. Each has its own {@link Target}, and takes up the best point of all between nodes.
 */
final class Crew {
    /** A node to search, with the basis to start from and the weights of the ratios. */
    record Task(Core core, int[] basis, double[] reference) {}

    /** What one thread searches with. */
    record Member(Target target, Effort effort, BranchAndBound tree) {}

    final Member leader;

    private final Search<RatioInstance, RatioSolution> search;
    private final ScaledProblem problem;
    private final int threads;
    private final List<Member> others = new ArrayList<>();
    private final Deque<Task> tasks = new ArrayDeque<>();
    private int busy;
    private int members;
    private volatile int demand;
    private volatile boolean aborted;

    Crew(Search<RatioInstance, RatioSolution> search, ScaledProblem problem) {
        this.search = search;
        this.problem = problem;
        threads = Math.min(
                search.options().threads(), Math.max(2, Runtime.getRuntime().availableProcessors()));
        leader = newMember();
    }

    private Member newMember() {
        Target target = new Target(problem, search.options().gap(), point -> search.offer(new RatioSolution(point)));
        Effort effort = new Effort(search::shouldStop);
        Member member = new Member(target, effort, new BranchAndBound(problem, target, effort, this));
        takeUpBest(target);
        return member;
    }

    /** Gives a target the best point that any thread has found. */
    void takeUpBest(Target target) {
        search.best().ifPresent(best -> target.adopt(best.selected()));
    }

    /**
     * Runs the leader's search with the help of the others, each with the budget that the leader has left. True if all
     * of it got to the end; then no point is left that the leader's target wants.
     */
    boolean run(BooleanSupplier leaderSearch) {
        if (threads == 1) {
            return leaderSearch.getAsBoolean();
        }
        while (others.size() < threads - 1) {
            others.add(newMember());
        }
        for (Member other : others) {
            other.target.aimAt(leader.target.aspiration());
            other.effort.allow((double) leader.effort.left());
        }
        begin();
        Workers.run(threads, number -> work(number, leaderSearch), this::abort);
        takeUpBest(leader.target);
        for (Member other : others) {
            leader.target.settleFor(other.target.cutoff());
            leader.effort.takeOver(other.effort);
        }
        return end();
    }

    private synchronized void begin() {
        members = threads;
        busy = 1;
        demand = members - busy;
    }

    private synchronized boolean end() {
        boolean ended = !aborted;
        tasks.clear();
        demand = 0;
        aborted = false;
        return ended;
    }

    private void work(int number, BooleanSupplier leaderSearch) {
        Member member = number == 0 ? leader : others.get(number - 1);
        if (number == 0) {
            report(leaderSearch.getAsBoolean());
        }
        for (Task task = next(); task != null; task = next()) {
            takeUpBest(member.target);
            Relaxation relaxation = new Relaxation(task.core, member.target, member.effort, task.reference);
            relaxation.startFrom(task.basis);
            report(member.tree.search(relaxation));
        }
    }

    private synchronized void report(boolean ended) {
        busy--;
        demand = members - busy - tasks.size();
        aborted |= !ended;
        notifyAll();
    }

    private synchronized void abort() {
        aborted = true;
        notifyAll();
    }

    /** The next node, or null once the round is over. */
    private synchronized @Nullable Task next() {
        while (tasks.isEmpty() && busy > 0 && !aborted) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                abort();
            }
        }
        if (aborted || tasks.isEmpty()) {
            return null;
        }
        busy++;
        return tasks.remove();
    }

    /** Whether a thread is waiting for a node. */
    boolean wantsWork() {
        return demand > 0;
    }

    synchronized void handOver(Task task) {
        tasks.add(task);
        demand = members - busy - tasks.size();
        notifyAll();
    }

    /** Whether some thread has given up the round. */
    boolean isAborted() {
        return aborted;
    }

    boolean isShared() {
        return threads > 1;
    }
}
