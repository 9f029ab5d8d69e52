package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.tightbound.bench.peer.Program;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** One period of the {@link LotSizingModel}: a walk through the items, kept connected by a flow, and its quantities. */
final class PeriodTour {
    /** By state: whether the period starts, or ends, in it. */
    final int[] start;

    final int[] end;
    /** By item: whether a changeover leads to it, and whether it runs on from the period before. */
    final int[] visited;

    final int[] carried;
    /** By item: the quantity that runs on, and the quantity after changeovers. */
    final int[] head;

    final int[] body;

    private final LotSizingModel.Data data;
    private final int period;
    private final int items;
    private final int positions;
    private final int[][] changes;

    PeriodTour(Program program, LotSizingModel.Data data, int period, int[] start) {
        this.data = data;
        this.period = period;
        this.start = start;
        items = data.items().size();
        positions = data.periods().get(period).positions();
        end = Binaries.add(program, items + 1, state -> 0);
        visited = Binaries.add(program, items, item -> 0);
        carried = Binaries.add(program, items, item -> 0);
        head = quantities(program, carried);
        body = quantities(program, visited);
        changes = new int[items + 1][items];
        for (int from = 0; from <= items; from++) {
            for (int to = 0; to < items; to++) {
                changes[from][to] = program.integer(0, from == to ? 0 : mostVisits(), data.cost(from, to));
            }
        }
        walkFromStartToEnd(program);
        reachEveryVisit(program);
        fitThePeriod(program);
    }

    int[] into(int item) {
        return Arrays.stream(changes).mapToInt(row -> row[item]).toArray();
    }

    private int mostVisits() {
        return (positions + 1) / 2;
    }

    /** A unit is charged for holding to the horizon; the objective's offset refunds the time after it is due. */
    private int[] quantities(Program program, int[] setups) {
        double capacity = data.periods().get(period).capacity();
        int[] quantities = new int[items];
        for (int item = 0; item < items; item++) {
            double holding =
                    data.items().get(item).holdingCost() * (data.periods().size() - period);
            quantities[item] = program.continuous(0, capacity, holding);
            program.row().add(quantities[item], 1).add(setups[item], -capacity).atMost(0);
        }
        return quantities;
    }

    private void walkFromStartToEnd(Program program) {
        for (int state = 0; state <= items; state++) {
            Program.Row balance =
                    program.row().add(start[state], 1).add(end[state], -1).addAll(changes[state], -1);
            if (state < items) {
                balance.addAll(into(state), 1);
                program.row().addAll(into(state), 1).add(visited[state], -1).atLeast(0);
                program.row()
                        .addAll(into(state), 1)
                        .add(visited[state], -mostVisits())
                        .atMost(0);
                program.row().add(carried[state], 1).add(start[state], -1).atMost(0);
            }
            balance.equalTo(0);
        }
    }

    private void reachEveryVisit(Program program) {
        Program.Row[] kept = new Program.Row[items + 1];
        Arrays.setAll(kept, state -> program.row().add(start[state], positions));
        for (int from = 0; from <= items; from++) {
            for (int to = 0; to < items; to++) {
                if (from != to) {
                    int flow = program.continuous(0, positions, 0);
                    program.row()
                            .add(flow, 1)
                            .add(changes[from][to], -positions)
                            .atMost(0);
                    kept[from].add(flow, -1);
                    kept[to].add(flow, 1);
                }
            }
        }
        for (int state = 0; state <= items; state++) {
            (state < items ? kept[state].add(visited[state], -1) : kept[state]).atLeast(0);
        }
    }

    private void fitThePeriod(Program program) {
        Program.Row lots = program.row().addAll(carried, 1);
        Program.Row time = program.row().addAll(head, 1).addAll(body, 1);
        for (int from = 0; from <= items; from++) {
            lots.addAll(changes[from], 1);
            for (int to = 0; to < items; to++) {
                time.add(changes[from][to], data.time(from, to));
            }
        }
        lots.atMost(positions);
        time.atMost(data.periods().get(period).capacity());
    }

    /** An item's last visit takes what its earlier ones, of a minimum batch each, leave. */
    void addLots(double[] values, ArrayNode lots) {
        int first = IntStream.rangeClosed(0, items)
                .filter(state -> values[start[state]] > 0.5)
                .findFirst()
                .orElseThrow();
        if (first < items && values[carried[first]] > 0.5) {
            addLot(lots, first, values[head[first]]);
        }
        long[][] left = new long[items + 1][];
        Arrays.setAll(
                left,
                from -> Arrays.stream(changes[from])
                        .mapToLong(change -> Math.round(values[change]))
                        .toArray());
        Deque<Integer> walk = new ArrayDeque<>();
        walk(first, left, walk);
        double[] unmade =
                Arrays.stream(body).mapToDouble(quantity -> values[quantity]).toArray();
        while (!walk.isEmpty()) {
            int item = walk.pop();
            double quantity = walk.contains(item) ? data.items().get(item).minBatch() : unmade[item];
            unmade[item] -= quantity;
            addLot(lots, item, quantity);
        }
    }

    /** Hierholzer's algorithm, which finds the walk from its end. */
    private void walk(int from, long[][] left, Deque<Integer> walk) {
        for (int to = 0; to < items; to++) {
            while (left[from][to] > 0) {
                left[from][to]--;
                walk(to, left, walk);
                walk.push(to);
            }
        }
    }

    private void addLot(ArrayNode lots, int item, double quantity) {
        lots.addObject().put("period", period).put("item", item).put("quantity", Math.max(0, quantity));
    }
}
