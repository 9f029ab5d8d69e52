package io.tightbound.lotsizing.auto;

import io.tightbound.core.Search;
import io.tightbound.lotsizing.anneal.Reannealing;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Tactic;
import io.tightbound.lotsizing.price.WindowSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shares the time among tactics by what is paying off. Each gets work in proportion to how fast it has lately narrowed
 * the gap, from either side, and never less than its guaranteed part (stride scheduling).
 */
final class Portfolio {

    private static final double SLICE = 0.1;
    private static final double MEMORY = 0.6;

    private static final class Entry {
        final String name;
        final Tactic tactic;
        final double guaranteed;
        double recentGain;
        double recentWork;
        double due;

        Entry(String name, Tactic tactic, double guaranteed) {
            this.name = name;
            this.tactic = tactic;
            this.guaranteed = guaranteed;
        }

        double rate() {
            return recentWork > 0 ? recentGain / recentWork : 0;
        }
    }

    private final Search<?, ?> search;
    private final List<Entry> entries = new ArrayList<>();

    private Portfolio(Search<?, ?> search) {
        this.search = search;
    }

    /** The tree and the plan searches of one thread, each thread with its own seed. */
    static Portfolio of(Search<Line, Plan> search, NetProblem problem, Tactic tree, int thread) {
        long seed = search.options().seed() + 1000L * thread;
        Portfolio portfolio = new Portfolio(search);
        portfolio.add("tree", tree, 1);
        portfolio.add("window", new WindowSearch(search, problem, seed), 0.2);
        portfolio.add("annealing", new Reannealing(search, problem, seed + 1), 0.03);
        return portfolio;
    }

    /** The guaranteed parts are weights; a further weight of 1 is shared out by results. */
    void add(String name, Tactic tactic, double guaranteed) {
        entries.add(new Entry(name, tactic, guaranteed));
    }

    /** Gives one slice to the tactic whose turn it is. Returns false if all are exhausted. */
    boolean advance() {
        entries.removeIf(entry -> entry.tactic.isExhausted());
        if (entries.isEmpty()) {
            return false;
        }
        Entry next = entries.stream()
                .min(Comparator.comparingDouble(entry -> entry.due))
                .orElseThrow();
        double gap = search.objective() - search.bound();
        double began = search.secondsSpent();
        double work = Math.max(1e-3, next.tactic.advance(SLICE));
        search.statistics().add(next.name + "Seconds", search.secondsSpent() - began);
        double narrowed = 1 - (search.objective() - search.bound()) / gap;
        next.recentGain = MEMORY * next.recentGain + (narrowed > 0 ? narrowed : 0);
        next.recentWork = MEMORY * next.recentWork + work;
        double rates = entries.stream().mapToDouble(Entry::rate).sum();
        next.due += work / (next.guaranteed + (rates > 0 ? next.rate() / rates : 0));
        return true;
    }
}
