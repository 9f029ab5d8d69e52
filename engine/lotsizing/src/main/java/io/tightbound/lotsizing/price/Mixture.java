package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.Connectivity;
import io.tightbound.lotsizing.net.EulerWalk;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A solution of the master problem, seen as a fractional plan. Its arrays are indexed by period first. */
final class Mixture {

    private static final double WHOLE = 1e-6;

    /** How far a choice is answered with yes. */
    record Share(Choice choice, double value) {}

    private record Used<T>(T column, double weight) {}

    private final NetProblem problem;
    private final List<List<Used<Itinerary>>> itineraries = new ArrayList<>();
    private final List<List<Used<Changeover>>> changeovers = new ArrayList<>();

    Mixture(NetProblem problem, Master master) {
        this.problem = problem;
        collect(master.itineraries, master.simplex.values(), itineraries);
        collect(master.changeovers, master.simplex.values(), changeovers);
    }

    private static <T> void collect(List<List<Master.Member<T>>> groups, double[] values, List<List<Used<T>>> into) {
        for (List<Master.Member<T>> members : groups) {
            List<Used<T>> used = new ArrayList<>();
            for (int at = 0; at < members.size(); at++) {
                Master.Member<T> member = members.get(at);
                if (values[member.index] > 1e-9) {
                    used.add(new Used<>(member.value, values[member.index]));
                }
            }
            into.add(used);
        }
    }

    private double share(Choice choice) {
        double share = 0;
        for (Used<Itinerary> used : itineraries.get(choice.item())) {
            share += choice.holdsFor(used.column()) ? used.weight() : 0;
        }
        return share;
    }

    /** The choices that it leaves open. */
    List<Share> undecided() {
        List<Share> open = new ArrayList<>();
        for (int t = 0; t < problem.periods(); t++) {
            for (int j = 0; j < problem.items(); j++) {
                if (itineraries.get(j).size() > 1) {
                    int count = 1;
                    while (addIfOpen(Choice.visits(t, j, count), open) > WHOLE) {
                        count++;
                    }
                    addIfOpen(Choice.running(t + 1, j), open);
                    addIfOpen(Choice.carried(t, j), open);
                }
            }
            for (Used<Changeover> used : changeovers.get(t)) {
                if (!isWhole(used.weight())) {
                    int count = (int) Math.ceil(used.weight());
                    Changeover arc = used.column();
                    open.add(new Share(Choice.changeover(t, arc.from(), arc.to(), count), used.weight() - count + 1));
                }
            }
        }
        return open;
    }

    private double addIfOpen(Choice choice, List<Share> open) {
        double share = share(choice);
        if (!isWhole(share)) {
            open.add(new Share(choice, share));
        }
        return share;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= WHOLE;
    }

    List<Cut> violatedCuts(Connectivity graph, Restrictions restrictions) {
        List<Cut> cuts = new ArrayList<>();
        double[] takesPart = new double[problem.items()];
        for (int t = 0; t < problem.periods(); t++) {
            if (restrictions.isSettled(t)) {
                continue;
            }
            graph.clear();
            for (int j = 0; j < takesPart.length; j++) {
                double opens = 0;
                takesPart[j] = 0;
                for (Used<Itinerary> used : itineraries.get(j)) {
                    opens += used.column().opens(t) ? used.weight() : 0;
                    takesPart[j] += used.column().takesPart(t) ? used.weight() : 0;
                }
                graph.add(problem.startingState(), j, opens);
            }
            for (Used<Changeover> used : changeovers.get(t)) {
                graph.add(used.column().from(), used.column().to(), used.weight());
            }
            for (Connectivity.Cut cut : graph.violated(takesPart)) {
                cuts.add(new Cut(t, cut.inside(), cut.item()));
            }
        }
        return cuts;
    }

    /** Each period's lots by rounding: the items that are mostly made, in the order of the changeovers most used. */
    int[][] roundedLots() {
        int[][] lots = new int[problem.periods()][];
        int state = problem.startingState();
        for (int t = 0; t < lots.length; t++) {
            int last = 0;
            int[] made = new int[problem.items()];
            int count = 0;
            for (int j = 0; j < made.length; j++) {
                last = share(Choice.running(t + 1, j)) > share(Choice.running(t + 1, last)) ? j : last;
                if (share(Choice.visits(t, j, 1)) + share(Choice.carried(t, j)) >= 0.5) {
                    made[count++] = j;
                }
            }
            lots[t] = Arrays.copyOf(made, Math.min(count, problem.positions(t)));
            for (int at = 0; at < lots[t].length; at++) {
                state = bringForward(t, lots[t], at, state, last);
            }
        }
        return lots;
    }

    /** Swaps the best successor of a state to a place from those after it, and returns it. */
    private int bringForward(int t, int[] lots, int place, int state, int last) {
        double[] liking = new double[problem.items() + 1];
        for (Used<Changeover> used : changeovers.get(t)) {
            liking[used.column().to()] += used.column().from() == state ? used.weight() : 0;
        }
        liking[last] -= 2;
        liking[state] = 2;
        int best = place;
        for (int at = place + 1; at < lots.length; at++) {
            double ahead = liking[lots[at]] - liking[lots[best]];
            boolean cheaper = problem.changeoverCost(state, lots[at]) < problem.changeoverCost(state, lots[best]);
            best = ahead > 0 || (ahead == 0 && cheaper) ? at : best;
        }
        int item = lots[best];
        lots[best] = lots[place];
        lots[place] = item;
        return item;
    }

    boolean hasWholeChangeovers() {
        for (List<Used<Changeover>> ofPeriod : changeovers) {
            for (Used<Changeover> used : ofPeriod) {
                if (!isWhole(used.weight())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Its sequence, if its changeovers are whole and form walks. */
    Optional<Sequence> sequence() {
        if (!hasWholeChangeovers()) {
            return Optional.empty();
        }
        int[][][] counts = new int[problem.periods()][problem.items() + 1][problem.items()];
        for (int t = 0; t < counts.length; t++) {
            for (Used<Changeover> used : changeovers.get(t)) {
                counts[t][used.column().from()][used.column().to()] = (int) Math.round(used.weight());
            }
        }
        return EulerWalk.through(problem, counts);
    }

    /** By item and period. */
    double[][] quantities() {
        double[][] quantity = new double[problem.items()][problem.periods()];
        for (int j = 0; j < quantity.length; j++) {
            for (Used<Itinerary> used : itineraries.get(j)) {
                double weight = itineraries.get(j).size() == 1 ? 1 : used.weight();
                for (int t = 0; t < problem.periods(); t++) {
                    quantity[j][t] += weight * used.column().quantity()[t];
                }
            }
        }
        return quantity;
    }
}
