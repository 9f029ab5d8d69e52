package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The part of the plans that a node of the search covers: what its answers to {@link Choice}s leave open. */
final class Restrictions {

    private static final byte NO = 1;
    private static final byte YES = 2;

    private final int items;
    private final int periods;
    private final BitSet settled;
    private final int[] minVisits;
    private final int[] maxVisits;
    private final byte[] running;
    private final byte[] carried;
    private final short[] minChangeovers;
    private final short[] maxChangeovers;

    /** Every plan, but for those with a changeover that alone costs more than {@code ceiling}. */
    Restrictions(NetProblem problem, double ceiling) {
        items = problem.items();
        periods = problem.periods();
        settled = new BitSet();
        minVisits = new int[items * periods];
        maxVisits = new int[items * periods];
        running = new byte[items * (periods + 1)];
        carried = new byte[items * periods];
        minChangeovers = new short[periods * (items + 1) * items];
        maxChangeovers = new short[minChangeovers.length];
        Arrays.fill(running, (byte) (NO | YES));
        Arrays.fill(carried, (byte) (NO | YES));
        for (int t = 0; t < periods; t++) {
            for (int to = 0; to < items; to++) {
                maxVisits[at(to, t)] = problem.maxVisits(to, t);
                for (int from = 0; from <= items; from++) {
                    int most = from == items ? 1 : maxVisits[at(to, t)];
                    boolean allowed = problem.allows(t, from, to) && problem.changeoverCost(from, to) <= ceiling;
                    maxChangeovers[arc(t, from, to)] = (short) (allowed ? most : 0);
                }
            }
        }
    }

    Restrictions(Restrictions other) {
        items = other.items;
        periods = other.periods;
        settled = (BitSet) other.settled.clone();
        minVisits = other.minVisits.clone();
        maxVisits = other.maxVisits.clone();
        running = other.running.clone();
        carried = other.carried.clone();
        minChangeovers = other.minChangeovers.clone();
        maxChangeovers = other.maxChangeovers.clone();
    }

    private int at(int item, int period) {
        return period * items + item;
    }

    int arc(int period, int from, int to) {
        return (period * items + to) * (items + 1) + from;
    }

    void answer(Choice choice, boolean yes) {
        int at = at(choice.item(), choice.period());
        switch (choice.kind()) {
            case VISITS -> {
                minVisits[at] = yes ? Math.max(minVisits[at], choice.count()) : minVisits[at];
                maxVisits[at] = yes ? maxVisits[at] : Math.min(maxVisits[at], choice.count() - 1);
            }
            case RUNNING -> {
                running[at] &= yes ? YES : NO;
                for (int other = 0; yes && other < items; other++) {
                    running[at(other, choice.period())] &= other == choice.item() ? YES : NO;
                }
            }
            case CARRIED -> carried[at] &= yes ? YES : NO;
            case CHANGEOVER -> limitChangeover(choice, yes);
        }
    }

    private void limitChangeover(Choice choice, boolean yes) {
        int arc = arc(choice.period(), choice.from(), choice.item());
        if (yes) {
            minChangeovers[arc] = (short) Math.max(minChangeovers[arc], choice.count());
            answer(Choice.visits(choice.period(), choice.item(), choice.count()), true);
        } else {
            maxChangeovers[arc] = (short) Math.min(maxChangeovers[arc], choice.count() - 1);
        }
    }

    /** Fixes a period's changeovers, and the states at both its ends, as they are in a sequence. */
    void settle(int period, Sequence sequence) {
        settled.set(period);
        int[][] counts = sequence.changeoverCounts(period);
        for (int to = 0; to < items; to++) {
            minVisits[at(to, period)] = sequence.visits(to, period);
            maxVisits[at(to, period)] = sequence.visits(to, period);
            running[at(to, period)] = sequence.entering(period) == to ? YES : NO;
            running[at(to, period + 1)] = sequence.entering(period + 1) == to ? YES : NO;
            for (int from = 0; from <= items; from++) {
                minChangeovers[arc(period, from, to)] = (short) counts[from][to];
                maxChangeovers[arc(period, from, to)] = (short) counts[from][to];
            }
        }
    }

    boolean isSettled(int period) {
        return settled.get(period);
    }

    int minVisits(int item, int period) {
        return minVisits[at(item, period)];
    }

    int maxVisits(int item, int period) {
        return maxVisits[at(item, period)];
    }

    boolean allowsRunning(int item, int period, boolean value) {
        return (running[at(item, period)] & (value ? YES : NO)) != 0;
    }

    boolean allowsCarried(int item, int period, boolean value) {
        return (carried[at(item, period)] & (value ? YES : NO)) != 0;
    }

    int minChangeovers(int period, int from, int to) {
        return minChangeovers[arc(period, from, to)];
    }

    int maxChangeovers(int period, int from, int to) {
        return maxChangeovers[arc(period, from, to)];
    }

    List<Changeover> requiredChangeovers() {
        List<Changeover> required = new ArrayList<>();
        for (int arc = 0; arc < minChangeovers.length; arc++) {
            if (minChangeovers[arc] > 0) {
                int arrival = arc / (items + 1);
                required.add(new Changeover(arrival / items, arc % (items + 1), arrival % items));
            }
        }
        return required;
    }

    boolean allows(Itinerary itinerary) {
        int item = itinerary.item();
        for (int t = 0; t < periods; t++) {
            int visits = itinerary.visits()[t];
            if (visits < minVisits(item, t)
                    || visits > maxVisits(item, t)
                    || !allowsRunning(item, t + 1, itinerary.running()[t + 1])
                    || !allowsCarried(item, t, itinerary.carried()[t])) {
                return false;
            }
        }
        return true;
    }
}
