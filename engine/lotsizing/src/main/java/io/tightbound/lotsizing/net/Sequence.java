package io.tightbound.lotsizing.net;

import io.tightbound.lotsizing.data.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The discrete half of a plan: the changeovers of each period in order. A period with a position to spare also opens
 * with a <em>carried</em> lot of the item that is already running, which needs no changeover and has no minimum.
 */
public final class Sequence {

    private final NetProblem problem;
    private final int[][] changeovers;
    private final int[] entering;
    private final int[][] visits;

    /** Takes the items of each period's lots in order. A lot of the item already running is no changeover. */
    public Sequence(NetProblem problem, int[][] lots) {
        this.problem = problem;
        int periods = problem.periods();
        changeovers = new int[periods][];
        entering = new int[periods + 1];
        visits = new int[problem.items()][periods];
        int state = problem.startingState();
        for (int t = 0; t < periods; t++) {
            entering[t] = state;
            int[] targets = new int[lots[t].length];
            int count = 0;
            for (int item : lots[t]) {
                if (item != state) {
                    targets[count++] = item;
                    visits[item][t]++;
                    state = item;
                }
            }
            changeovers[t] = Arrays.copyOf(targets, count);
        }
        entering[periods] = state;
    }

    public static Sequence of(NetProblem problem, Plan plan) {
        int[] counts = new int[problem.periods()];
        plan.lots().forEach(lot -> counts[lot.period()]++);
        int[][] lots = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        Arrays.fill(counts, 0);
        plan.lots().forEach(lot -> lots[lot.period()][counts[lot.period()]++] = lot.item());
        return new Sequence(problem, lots);
    }

    /** The items changed to in a period, in order. */
    public int[] changeovers(int period) {
        return changeovers[period].clone();
    }

    /** The number of changeovers from each state to each item in a period. */
    public int[][] changeoverCounts(int period) {
        int[][] counts = new int[problem.items() + 1][problem.items()];
        int state = entering[period];
        for (int item : changeovers[period]) {
            counts[state][item]++;
            state = item;
        }
        return counts;
    }

    /** The state at the start of a period, or at the end of the horizon. */
    public int entering(int period) {
        return entering[period];
    }

    public int visits(int item, int period) {
        return visits[item][period];
    }

    public boolean carries(int item, int period) {
        return period < changeovers.length
                && entering[period] == item
                && changeovers[period].length < problem.positions(period);
    }

    public boolean canMake(int item, int period) {
        return visits[item][period] > 0 || carries(item, period);
    }

    /** Whether the period's last lot is of this item and may leave part of its minimum batch to the next period. */
    public boolean splits(int item, int period) {
        return visits[item][period] > 0 && carries(item, period + 1);
    }

    public double changeoverTime(int period) {
        double total = 0;
        int state = entering[period];
        for (int item : changeovers[period]) {
            total += problem.changeoverTime(state, item);
            state = item;
        }
        return total;
    }

    /**
     * Shares out each period's quantity of each item among its lots. Quantities that miss a demand or a minimum batch by
     * a solver's rounding are topped up.
     */
    public Plan toPlan(double[][] quantity) {
        int periods = problem.periods();
        double[][] head = new double[problem.items()][periods + 1];
        double[][] made = new double[problem.items()][];
        for (int j = 0; j < problem.items(); j++) {
            made[j] = coverDemand(j, quantity[j]);
            for (int t = periods - 1; t >= 0; t--) {
                double batches = problem.minBatch(j) * visits[j][t] - owed(j, t, head);
                made[j][t] = Math.max(made[j][t], batches);
                head[j][t] = carries(j, t) ? made[j][t] - batches : 0;
            }
        }
        List<Plan.Lot> lots = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            addLots(t, made, head, lots);
        }
        return new Plan(lots);
    }

    private double owed(int item, int period, double[][] head) {
        return splits(item, period) ? Math.min(problem.minBatch(item), head[item][period + 1]) : 0;
    }

    private double[] coverDemand(int item, double[] quantity) {
        double[] made = new double[quantity.length];
        double total = 0;
        int last = -1;
        for (int t = 0; t < made.length; t++) {
            if (canMake(item, t)) {
                last = t;
                made[t] = quantity[t] > 1e-11 ? quantity[t] : 0;
                total += made[t];
            }
            double missing = problem.cumulativeDemand(item, t) - total;
            if (missing > 1e-15 * total && last >= 0) {
                made[last] += missing;
                total += missing;
            }
        }
        return made;
    }

    private void addLots(int t, double[][] made, double[][] head, List<Plan.Lot> lots) {
        int running = entering[t];
        if (running != problem.startingState() && head[running][t] > 1e-14 * made[running][t]) {
            lots.add(lot(t, running, head[running][t]));
        }
        int[] targets = changeovers[t];
        boolean[] seen = new boolean[problem.items()];
        for (int at = 0; at < targets.length; at++) {
            int j = targets[at];
            double owed = owed(j, t, head);
            double size = problem.minBatch(j) - (at == targets.length - 1 ? owed : 0);
            if (!seen[j] && !carries(j, t)) {
                size += Math.max(0, made[j][t] - (problem.minBatch(j) * visits[j][t] - owed));
            }
            seen[j] = true;
            lots.add(lot(t, j, size));
        }
    }

    /** Writes 44 where arithmetic left 43.99999999999999. */
    private Plan.Lot lot(int period, int item, double size) {
        double quantity = problem.toUserQuantity(item, size);
        double rounded = Math.rint(quantity * 1e6) / 1e6;
        boolean noise = Math.abs(rounded - quantity)
                <= Math.min(1e-9, 1e-13 * problem.toUserQuantity(item, problem.totalDemand(item)));
        return new Plan.Lot(period, item, noise ? rounded : quantity);
    }
}
