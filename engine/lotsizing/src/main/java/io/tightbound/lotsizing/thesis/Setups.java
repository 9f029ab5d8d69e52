package io.tightbound.lotsizing.thesis;

import io.tightbound.highs.Model;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;

/**
 * The setup (W) and changeover (δ) columns that both of the thesis's formulations share, with constraints (3.6) to (3.9).
 * Columns are indexed by position first, and -1 is a changeover that does not exist. The thesis's item zero is the
 * problem's starting state.
 */
final class Setups {

    /** Says which changeovers between two different items a position inside a period may have. */
    interface Neighbours {
        boolean allows(int from, int to);
    }

    final int zero;
    final int positions;
    final int[][] setup;
    final int[][][] change;

    private final Model model;
    private final int[] firstOf;
    private final int[] periodOf;

    /** The setups before the first position, as fixed columns. */
    private final int[] initial;

    Setups(NetProblem problem, Model model, Neighbours neighbours) {
        this.model = model;
        zero = problem.startingState();
        firstOf = new int[problem.periods() + 1];
        for (int t = 0; t < problem.periods(); t++) {
            firstOf[t + 1] = firstOf[t] + problem.positions(t);
        }
        positions = firstOf[problem.periods()];
        periodOf = new int[positions];
        for (int t = 0; t < problem.periods(); t++) {
            Arrays.fill(periodOf, first(t), last(t) + 1, t);
        }
        initial = new int[zero + 1];
        Arrays.setAll(initial, i -> model.continuous(i == zero ? 1 : 0, i == zero ? 1 : 0, 0, "initial", i));
        setup = new int[positions][zero + 1];
        change = new int[positions][zero + 1][zero + 1];
        for (int n = 0; n < positions; n++) {
            addColumns(problem, n, neighbours);
            assignOneItem(n);
            detectChangeovers(n);
            if (n > 0) {
                keepItemZeroUnbroken(n);
            }
        }
    }

    int first(int period) {
        return firstOf[period];
    }

    int last(int period) {
        return firstOf[period + 1] - 1;
    }

    int period(int position) {
        return periodOf[position];
    }

    int setupBefore(int position, int state) {
        return position == 0 ? initial[state] : setup[position - 1][state];
    }

    Model.Row addChange(Model.Row row, int position, int from, int to, double coefficient) {
        return change[position][from][to] < 0 ? row : row.add(change[position][from][to], coefficient);
    }

    /** Adds the changeovers into a state from any other: its start-ups. */
    Model.Row addStartups(Model.Row row, int position, int to, double coefficient) {
        for (int from = 0; from <= zero; from++) {
            if (from != to) {
                addChange(row, position, from, to, coefficient);
            }
        }
        return row;
    }

    private void addColumns(NetProblem problem, int n, Neighbours neighbours) {
        boolean betweenPeriods = n == first(period(n));
        for (int from = 0; from <= zero; from++) {
            setup[n][from] = model.binary(0, "setup", from, n);
            for (int to = 0; to <= zero; to++) {
                boolean defined = from == zero || (n > 0 && to != zero);
                boolean exempt = from == zero || from == to || betweenPeriods;
                change[n][from][to] = -1;
                if (defined && (exempt || neighbours.allows(from, to))) {
                    double cost = from == to ? 0 : problem.changeoverCost(from, to);
                    change[n][from][to] = model.continuous(0, Model.INFINITY, cost, "change", from, to, n);
                }
            }
        }
    }

    /** (3.6). */
    private void assignOneItem(int n) {
        model.row("oneItem", n).addAll(setup[n], 1).equalTo(1);
    }

    /** (3.7) and (3.8). */
    private void detectChangeovers(int n) {
        Model.Row one = model.row("oneChange", n);
        for (int from = 0; from <= zero; from++) {
            for (int to = 0; to <= zero; to++) {
                if (change[n][from][to] >= 0) {
                    one.add(change[n][from][to], 1);
                    model.row("detect", from, to, n)
                            .add(change[n][from][to], 1)
                            .add(setupBefore(n, from), -1)
                            .add(setup[n][to], -1)
                            .atLeast(-1);
                }
            }
        }
        one.equalTo(1);
    }

    /** (3.9). */
    private void keepItemZeroUnbroken(int n) {
        model.row("itemZero", n)
                .addAll(change[n][zero], 1)
                .add(change[n - 1][zero][zero], -1)
                .equalTo(0);
    }
}
