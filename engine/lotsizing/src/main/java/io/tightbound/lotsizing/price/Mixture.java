package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.Connectivity;
import io.tightbound.lotsizing.net.EulerWalk;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A solution of the master problem, seen as a fractional plan. Its arrays are indexed by period first. */
final class Mixture {

    private static final double WHOLE = 1e-6;

    final double[][][] change;

    /** How far each {@link Choice} about an item is answered with yes; those that are absent have no share. */
    final Map<Choice, Double> shares = new LinkedHashMap<>();

    private final NetProblem problem;
    private final double[][] opens;
    private final double[][] takesPart;

    Mixture(NetProblem problem, Master master, double[] values) {
        this.problem = problem;
        change = new double[problem.periods()][problem.items() + 1][problem.items()];
        opens = new double[problem.periods()][problem.items()];
        takesPart = new double[problem.periods()][problem.items()];
        for (Master.Member<Itinerary> member : master.itineraries) {
            if (values[member.index] > 1e-9) {
                add(member.value, values[member.index]);
            }
        }
        for (Master.Member<Changeover> member : master.changeovers) {
            Changeover arc = member.value;
            double value = values[member.index];
            change[arc.period()][arc.from()][arc.to()] = value;
            if (value > WHOLE) {
                int count = (int) Math.ceil(value - WHOLE);
                shares.put(Choice.changeover(arc.period(), arc.from(), arc.to(), count), value - (count - 1));
            }
        }
    }

    private void add(Itinerary itinerary, double weight) {
        int j = itinerary.item();
        for (int t = 0; t < problem.periods(); t++) {
            opens[t][j] += itinerary.opens(t) ? weight : 0;
            takesPart[t][j] += itinerary.takesPart(t) ? weight : 0;
            for (int count = 1; count <= itinerary.visits()[t]; count++) {
                shares.merge(Choice.visits(t, j, count), weight, Double::sum);
            }
            if (itinerary.running()[t + 1]) {
                shares.merge(Choice.running(t + 1, j), weight, Double::sum);
            }
            if (itinerary.carried()[t]) {
                shares.merge(Choice.carried(t, j), weight, Double::sum);
            }
        }
    }

    double share(Choice choice) {
        return shares.getOrDefault(choice, 0.0);
    }

    /** The choices that it leaves open. */
    List<Choice> undecided() {
        return shares.entrySet().stream()
                .filter(entry -> entry.getValue() > WHOLE && entry.getValue() < 1 - WHOLE)
                .map(Map.Entry::getKey)
                .toList();
    }

    List<Cut> violatedCuts() {
        List<Cut> cuts = new ArrayList<>();
        for (int t = 0; t < problem.periods(); t++) {
            for (Connectivity.Cut cut : Connectivity.violated(change[t], opens[t], takesPart[t])) {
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
            int period = t;
            int last = IntStream.range(0, problem.items())
                    .boxed()
                    .max(Comparator.comparingDouble(j -> share(Choice.running(period + 1, j))))
                    .orElseThrow();
            List<Integer> waiting = new ArrayList<>(IntStream.range(0, problem.items())
                    .filter(j -> share(Choice.visits(period, j, 1)) + share(Choice.carried(period, j)) >= 0.5)
                    .limit(problem.positions(t))
                    .boxed()
                    .toList());
            lots[t] = new int[waiting.size()];
            for (int at = 0; at < lots[t].length; at++) {
                int from = state;
                state = Collections.max(
                        waiting,
                        Comparator.<Integer>comparingDouble(
                                        to -> to == from ? 2 : change[period][from][to] - (to == last ? 2 : 0))
                                .thenComparingDouble(to -> -problem.changeoverCost(from, to)));
                waiting.remove(Integer.valueOf(state));
                lots[t][at] = state;
            }
        }
        return lots;
    }

    /** Its sequence, if its changeovers are whole and form walks. */
    Optional<Sequence> sequence() {
        if (undecided().stream().anyMatch(choice -> choice.kind() == Choice.Kind.CHANGEOVER)) {
            return Optional.empty();
        }
        int[][][] counts = new int[problem.periods()][problem.items() + 1][problem.items()];
        for (Choice choice : shares.keySet()) {
            if (choice.kind() == Choice.Kind.CHANGEOVER) {
                counts[choice.period()][choice.from()][choice.item()] = choice.count();
            }
        }
        return EulerWalk.through(problem, counts);
    }
}
