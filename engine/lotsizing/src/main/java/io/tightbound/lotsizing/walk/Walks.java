package io.tightbound.lotsizing.walk;

import io.tightbound.highs.Model;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The sequencing half of the walk model: each period's changeovers form one walk from the state that enters it to the
 * state that leaves. Columns are indexed by period first; a changeover that cannot occur has column -1.
 */
final class Walks {

    /** Whether the line enters a period, or ends the horizon, in a state. */
    final int[][] start;

    final int[][][] change;

    /** Whether a changeover leads to an item. */
    final int[][] visited;

    /** Whether the first position goes on making the running item. */
    final int[][] carried;

    /** Whether an item runs through the period with no changeover at all. */
    final int[][] stays;

    private final NetProblem problem;
    private final Model model;
    private final int items;
    private final int[][] reachRows;

    Walks(NetProblem problem, Model model) {
        this.problem = problem;
        this.model = model;
        items = problem.items();
        int periods = problem.periods();
        start = new int[periods + 1][items + 1];
        change = new int[periods][items + 1][items];
        visited = new int[periods][items];
        carried = new int[periods][items];
        stays = new int[periods][items];
        reachRows = new int[periods][0];
        for (int t = 0; t <= periods; t++) {
            for (int i = 0; i <= items; i++) {
                double atFirst = i == problem.startingState() ? 1 : 0;
                start[t][i] =
                        t == 0 ? model.integer(atFirst, atFirst, 0, "start", i, t) : model.binary(0, "start", i, t);
            }
        }
        for (int t = 0; t < periods; t++) {
            addChangeovers(t);
            balanceStates(t);
            if (problem.positions(t) == 1) {
                takeOneStep(t);
            } else {
                markVisits(t);
                limitPositions(t);
                excludeVisitsWhileStill(t);
                reachVisitedItems(t);
            }
        }
    }

    /** The columns that decide a period's walk, with the state that it ends in. */
    int[] decisions(int t) {
        return Stream.concat(Arrays.stream(change[t]), Stream.of(start[t + 1], visited[t], carried[t]))
                .flatMapToInt(Arrays::stream)
                .filter(column -> column >= 0)
                .toArray();
    }

    /** A period that is fixed or relaxed gains little from its flow; without these rows the solver drops it. */
    void requireReach(int t, boolean required) {
        for (int row : reachRows[t]) {
            model.setRowBounds(row, required ? 0 : -Model.INFINITY, Model.INFINITY);
        }
    }

    Model.Row addArrivals(Model.Row row, int t, int item, double coefficient) {
        for (int from = 0; from <= items; from++) {
            if (change[t][from][item] >= 0) {
                row.add(change[t][from][item], coefficient);
            }
        }
        return row;
    }

    private Model.Row addDepartures(Model.Row row, int t, int state, double coefficient) {
        Arrays.stream(change[t][state]).filter(column -> column >= 0).forEach(column -> row.add(column, coefficient));
        return row;
    }

    private void addChangeovers(int t) {
        for (int from = 0; from <= items; from++) {
            for (int to = 0; to < items; to++) {
                change[t][from][to] = -1;
                if (problem.allows(t, from, to)) {
                    int most = from == items ? 1 : problem.maxVisits(to, t);
                    change[t][from][to] =
                            model.integer(0, most, problem.changeoverCost(from, to), "change", from, to, t);
                    model.setInteger(change[t][from][to], problem.positions(t) > 1);
                }
            }
        }
    }

    private void balanceStates(int t) {
        for (int i = 0; i <= items; i++) {
            Model.Row row = model.row("balance", i, t).add(start[t][i], 1).add(start[t + 1][i], -1);
            addDepartures(i < items ? addArrivals(row, t, i, 1) : row, t, i, -1).equalTo(0);
        }
    }

    /** With one position the walk is one changeover or none, which the two states decide: no more binaries, no flow. */
    private void takeOneStep(int t) {
        for (int j = 0; j < items; j++) {
            visited[t][j] = model.continuous(0, 1, 0, "visited", j, t);
            carried[t][j] = model.continuous(0, 1, 0, "carried", j, t);
            stays[t][j] = carried[t][j];
            addArrivals(model.row("visit", j, t).add(visited[t][j], -1), t, j, 1)
                    .equalTo(0);
            model.row("step", j, t)
                    .add(visited[t][j], 1)
                    .add(carried[t][j], 1)
                    .add(start[t + 1][j], -1)
                    .equalTo(0);
        }
    }

    private void markVisits(int t) {
        for (int j = 0; j < items; j++) {
            visited[t][j] = model.binary(0, "visited", j, t);
            addArrivals(model.row("visitNeedsChange", j, t).add(visited[t][j], -1), t, j, 1)
                    .atLeast(0);
            addArrivals(model.row("changeNeedsVisit", j, t).add(visited[t][j], -problem.maxVisits(j, t)), t, j, 1)
                    .atMost(0);
        }
    }

    private void limitPositions(int t) {
        Model.Row positions = model.row("positions", t);
        for (int j = 0; j < items; j++) {
            carried[t][j] = model.binary(0, "carried", j, t);
            model.row("carry", j, t).add(carried[t][j], 1).add(start[t][j], -1).atMost(0);
            addArrivals(positions.add(carried[t][j], 1), t, j, 1);
        }
        positions.atMost(problem.positions(t));
    }

    /** Keeps the relaxation from running one item all period long while it also visits others. */
    private void excludeVisitsWhileStill(int t) {
        int still = model.continuous(0, 1, 0, "still", t);
        Model.Row total = model.row("stillness", t).add(still, -1).add(start[t + 1][items], 1);
        for (int j = 0; j < items; j++) {
            int stay = model.continuous(0, 1, 0, "stays", j, t);
            stays[t][j] = stay;
            total.add(stay, 1);
            model.row("stayNeedsStart", j, t).add(stay, 1).add(start[t][j], -1).atMost(0);
            model.row("endNeedsVisit", j, t)
                    .add(stay, 1)
                    .add(visited[t][j], 1)
                    .add(start[t + 1][j], -1)
                    .atLeast(0);
            model.row("visitNeedsWalk", j, t)
                    .add(still, 1)
                    .add(visited[t][j], 1)
                    .atMost(1);
        }
        total.equalTo(0);
    }

    /** One unit flows from the entering state to each visited item, along the changeovers made. */
    private void reachVisitedItems(int t) {
        int most = Math.min(items, problem.positions(t));
        Model.Row[] reach = new Model.Row[items];
        for (int j = 0; j < items; j++) {
            reach[j] = model.row("reach", j, t).add(start[t][j], most).add(visited[t][j], -1);
        }
        for (int to = 0; to < items; to++) {
            for (int from = 0; from <= items; from++) {
                int changeover = change[t][from][to];
                if (changeover >= 0 && from == items) {
                    reach[to].add(changeover, most);
                } else if (changeover >= 0) {
                    int flow = model.continuous(0, most, 0, "flow", from, to, t);
                    model.row("flowNeedsChange", from, to, t)
                            .add(flow, 1)
                            .add(changeover, -most)
                            .atMost(0);
                    reach[to].add(flow, 1);
                    reach[from].add(flow, -1);
                }
            }
        }
        reachRows[t] = Arrays.stream(reach).mapToInt(row -> row.atLeast(0)).toArray();
    }
}
