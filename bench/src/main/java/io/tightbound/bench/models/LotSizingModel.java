package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.bench.peer.Program;
import io.tightbound.core.input.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The routing model of lot sizing with sequence-dependent setups: a {@link PeriodTour} for each period, and demand in
 * the transportation form. It is much stronger than the thesis's model of positions.
 */
final class LotSizingModel implements PeerModel {

    record Item(double[] demand, double holdingCost, double minBatch) {}

    record Period(double capacity, int positions) {}

    record Data(
            List<Item> items,
            List<Period> periods,
            double[][] changeoverCost,
            double[][] changeoverTime,
            double[] initialChangeoverCost,
            double[] initialChangeoverTime) {

        /** The state one past the last item is the starting state. */
        double cost(int from, int to) {
            return from == items.size() ? initialChangeoverCost[to] : changeoverCost[from][to];
        }

        double time(int from, int to) {
            return from == items.size() ? initialChangeoverTime[to] : changeoverTime[from][to];
        }
    }

    private final Data data;
    private final List<PeriodTour> tours = new ArrayList<>();

    LotSizingModel(Data data) {
        this.data = data;
    }

    @Override
    public boolean wholeNumbered() {
        return false;
    }

    @Override
    public Program write(boolean allWhole) {
        Program program = new Program();
        int items = data.items().size();
        int[] start = new int[items + 1];
        Arrays.setAll(start, state -> program.integer(state == items ? 1 : 0, state == items ? 1 : 0, 0));
        tours.clear();
        for (int t = 0; t < data.periods().size(); t++) {
            tours.add(new PeriodTour(program, data, t, start));
            start = tours.get(t).end;
        }
        for (int item = 0; item < items; item++) {
            fillMinimumBatches(program, item);
            meetDemand(program, item);
        }
        return program;
    }

    /** A period's last batch may owe part of its minimum to the next period's first lot. */
    private void fillMinimumBatches(Program program, int item) {
        double batch = data.items().get(item).minBatch();
        for (int t = 0; t < tours.size(); t++) {
            Program.Row row = program.row()
                    .add(tours.get(t).body[item], 1)
                    .addAll(tours.get(t).into(item), -batch);
            if (t + 1 < tours.size()) {
                int owed = program.continuous(0, batch, 0);
                program.row().add(owed, 1).add(tours.get(t + 1).head[item], -1).atMost(0);
                program.row()
                        .add(owed, 1)
                        .add(tours.get(t + 1).carried[item], -batch)
                        .atMost(0);
                row.add(owed, 1);
            }
            row.atLeast(0);
        }
    }

    /** What is made from t to u for u's demand needs the setup at the start of t, or a changeover since. */
    private void meetDemand(Program program, int item) {
        Item data = this.data.items().get(item);
        Program.Row[] made = new Program.Row[tours.size()];
        Arrays.setAll(made, t -> program.row().add(tours.get(t).head[item], -1).add(tours.get(t).body[item], -1));
        for (int due = 0; due < tours.size(); due++) {
            double demand = data.demand()[due];
            program.addOffset(-demand * data.holdingCost() * (tours.size() - due));
            int[] shares = new int[due + 1];
            Arrays.setAll(shares, t -> program.continuous(0, 1, 0));
            program.row().addAll(shares, 1).equalTo(1);
            for (int t = 0; t <= due; t++) {
                PeriodTour tour = tours.get(t);
                made[t].add(shares[t], demand);
                program.row()
                        .add(shares[t], 1)
                        .add(tour.carried[item], -1)
                        .add(tour.visited[item], -1)
                        .atMost(0);
                Program.Row since = program.row().add(tour.start[item], -1);
                for (int later = t; later <= due; later++) {
                    since.add(shares[later], 1).add(tours.get(later).visited[item], -1);
                }
                since.atMost(0);
            }
        }
        Arrays.stream(made).forEach(row -> row.atMost(0));
    }

    @Override
    public JsonNode solution(double[] values) {
        ObjectNode solution = Json.object();
        ArrayNode lots = solution.putArray("lots");
        tours.forEach(tour -> tour.addLots(values, lots));
        return solution;
    }
}
