package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.bench.peer.Program;
import io.tightbound.core.input.Json;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tree directed away from node 0, with no ordering variables. The objective is Σ (w_k − w_k+1) L_k, where L_k sums
 * the k largest totals. With a positive factor, L_k has Ogryczak's linear form. With a negative one, it is the sum of
 * all totals less that of the smallest, which binaries pick. Minimum and maximum trees bound each total.
 */
final class OwaTreeModel implements PeerModel {

    record Edge(int from, int to, double[] costs) {}

    record Data(int nodes, double[] weights, List<Edge> edges) {}

    private final Data data;
    private final int scenarios;
    private final double[] least;
    private final double[] most;
    private int[] chosen = {};

    OwaTreeModel(Data data) {
        this.data = data;
        this.scenarios = data.weights().length;
        this.least = IntStream.range(0, scenarios)
                .mapToDouble(s -> extremeTree(s, 1))
                .toArray();
        this.most = IntStream.range(0, scenarios)
                .mapToDouble(s -> extremeTree(s, -1))
                .toArray();
    }

    @Override
    public boolean wholeNumbered() {
        return true;
    }

    @Override
    public Program write(boolean allWhole) {
        Program program = new Program();
        chosen = Binaries.add(program, data.edges().size(), edge -> 0);
        spanTheNodes(program, allWhole);
        double[] weights = data.weights();
        double onEveryTotal = weights[scenarios - 1];
        for (int k = 1; k < scenarios; k++) {
            onEveryTotal += Math.min(0, weights[k - 1] - weights[k]);
        }
        int[] totals = new int[scenarios];
        for (int s = 0; s < scenarios; s++) {
            totals[s] = program.integer(least[s], most[s], onEveryTotal);
            Program.Row row = program.row().add(totals[s], -1);
            for (int e = 0; e < chosen.length; e++) {
                row.add(chosen[e], data.edges().get(e).costs()[s]);
            }
            row.equalTo(0);
        }
        for (int k = 1; k < scenarios; k++) {
            double factor = weights[k - 1] - weights[k];
            if (factor > 0) {
                chargeLargest(program, totals, k, factor);
            } else if (factor < 0) {
                chargeSmallest(program, totals, scenarios - k, -factor);
            }
        }
        return program;
    }

    /** One arc enters each node but the root, and depths forbid cycles. Flows and lifted depths were slower. */
    private void spanTheNodes(Program program, boolean allWhole) {
        int nodes = data.nodes();
        int[] depth = new int[nodes];
        Arrays.setAll(depth, node -> program.variable(0, node == 0 ? 0 : nodes - 1, allWhole, 0));
        Program.Row[] entering = new Program.Row[nodes];
        Arrays.setAll(entering, node -> program.row());
        for (int e = 0; e < chosen.length; e++) {
            int[] ends = {data.edges().get(e).from(), data.edges().get(e).to()};
            int[] arcs = Binaries.add(program, 2, direction -> 0);
            program.row().addAll(arcs, 1).add(chosen[e], -1).equalTo(0);
            for (int side = 0; side < 2; side++) {
                int tail = ends[side];
                int head = ends[1 - side];
                entering[head].add(arcs[side], 1);
                program.row()
                        .add(depth[tail], 1)
                        .add(depth[head], -1)
                        .add(arcs[side], nodes)
                        .atMost(nodes - 1);
            }
        }
        for (int node = 0; node < nodes; node++) {
            entering[node].equalTo(node == 0 ? 0 : 1);
        }
    }

    private void chargeLargest(Program program, int[] totals, int count, double factor) {
        double floor = Arrays.stream(least).min().orElseThrow();
        double ceiling = Arrays.stream(most).max().orElseThrow();
        int threshold = program.integer(floor, ceiling, count * factor);
        for (int total : totals) {
            Program.Row row = program.row().add(total, 1).add(threshold, -1);
            if (count > 1) {
                row.add(program.integer(0, ceiling - floor, factor), -1);
            }
            row.atMost(0);
        }
    }

    /** Each of the smallest totals is a variable, at least the total that it picks. No total is picked twice. */
    private void chargeSmallest(Program program, int[] totals, int count, double factor) {
        double floor = Arrays.stream(least).min().orElseThrow();
        double ceiling = Arrays.stream(most).max().orElseThrow();
        int[] previous = {};
        for (int rank = 0; rank < count; rank++) {
            int value = program.integer(floor, ceiling, factor);
            int[] picks = Binaries.add(program, scenarios, s -> 0);
            Arrays.stream(picks).forEach(program::branchFirst);
            program.row().addAll(picks, 1).equalTo(1);
            for (int s = 0; s < scenarios; s++) {
                program.row()
                        .add(totals[s], 1)
                        .add(value, -1)
                        .when(picks[s], true)
                        .atMost(0);
                if (rank > 0) {
                    program.row()
                            .add(picks[s], 1)
                            .addAll(Arrays.copyOf(previous, s), -1)
                            .atMost(0);
                }
            }
            previous = picks;
        }
    }

    /** The total of a scenario's minimum (sign 1) or maximum (−1) spanning tree, by Kruskal's method. */
    private double extremeTree(int scenario, int sign) {
        int[] part = IntStream.range(0, data.nodes()).toArray();
        double total = 0;
        for (Edge edge : data.edges().stream()
                .sorted(Comparator.comparingDouble(e -> sign * e.costs()[scenario]))
                .toList()) {
            int kept = part[edge.from()];
            int merged = part[edge.to()];
            if (kept != merged) {
                total += edge.costs()[scenario];
                Arrays.setAll(part, node -> part[node] == merged ? kept : part[node]);
            }
        }
        return total;
    }

    @Override
    public JsonNode solution(double[] values) {
        return Json.object().set("edges", Binaries.chosen(chosen, values));
    }
}
