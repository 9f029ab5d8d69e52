package io.tightbound.lotsizing.thesis;

import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The cheapest order of one period's items: a travelling salesman model with lifted Miller–Tucker–Zemlin constraints. */
final class ShortestTour {

    private ShortestTour() {}

    /** The items in order from the entering state, or as they were given if the solver had no time. */
    static int[] through(NetProblem problem, int entering, int[] items, Solve settings) {
        int depot = items.length;
        if (depot < 2) {
            return items;
        }
        Model model = Model.minimising();
        int[][] arc = new int[depot + 1][depot + 1];
        for (int from = 0; from <= depot; from++) {
            for (int to = 0; to <= depot; to++) {
                double cost =
                        to == depot ? 0 : problem.changeoverCost(from == depot ? entering : items[from], items[to]);
                arc[from][to] = model.integer(0, from == to ? 0 : 1, cost, "arc", from, to);
            }
        }
        for (int node = 0; node <= depot; node++) {
            int to = node;
            model.row("leave", node).addAll(arc[node], 1).equalTo(1);
            model.row("enter", node)
                    .addAll(Arrays.stream(arc).mapToInt(row -> row[to]).toArray(), 1)
                    .equalTo(1);
        }
        excludeSubtours(model, arc, depot);
        Outcome outcome = Highs.solve(model, settings);
        if (!outcome.hasSolution()) {
            return items;
        }
        int[] order = new int[depot];
        int node = depot;
        for (int at = 0; at < depot; at++) {
            int[] leaving = arc[node];
            node = IntStream.range(0, depot)
                    .filter(to -> outcome.values()[leaving[to]] > 0.5)
                    .findFirst()
                    .orElseThrow();
            order[at] = items[node];
        }
        return order;
    }

    private static void excludeSubtours(Model model, int[][] arc, int count) {
        int[] place = new int[count];
        Arrays.setAll(place, node -> model.continuous(1, count, 0, "place", node));
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                if (from != to) {
                    model.row("order", from, to)
                            .add(place[from], 1)
                            .add(place[to], -1)
                            .add(arc[from][to], count)
                            .add(arc[to][from], count - 2)
                            .atMost(count - 1);
                }
            }
        }
    }
}
