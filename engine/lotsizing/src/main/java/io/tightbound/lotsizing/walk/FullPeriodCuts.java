package io.tightbound.lotsizing.walk;

import io.tightbound.highs.Model;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.stream.IntStream;

/**
 * Cuts for one position a period and orders that each take a whole period (van Hoesel and Kolen, 1994). The k-th order
 * from some period on comes out of stock unless the item is set up in the k-th period, or started between then and its
 * due date.
 */
final class FullPeriodCuts {

    private final NetProblem problem;
    private final Model model;
    private final Walks walks;
    private final int[][] make;

    FullPeriodCuts(NetProblem problem, Model model, Walks walks, Production production) {
        this.problem = problem;
        this.model = model;
        this.walks = walks;
        make = production.make;
    }

    /** Adds, for each item and first period, the cut that these values violate most. */
    void separate(double[] values) {
        for (int j = 0; j < problem.items() && problem.hasOnePositionPerPeriod(); j++) {
            int item = j;
            double full = IntStream.range(0, problem.periods())
                    .mapToDouble(t -> problem.maxQuantity(item, t))
                    .max()
                    .orElseThrow();
            double made = 0;
            for (int first = 0; first < problem.periods() && full > 0; first++) {
                int[] due = IntStream.range(first, problem.periods())
                        .filter(t -> problem.demand(item, t) >= full)
                        .toArray();
                double stock = (made - problem.cumulativeDemand(j, first - 1)) / full;
                int orders = mostViolated(j, first, due, stock, values);
                if (orders > 0) {
                    add(j, first, due, orders, full);
                }
                made += values[make[j][first]];
            }
        }
    }

    private int mostViolated(int j, int first, int[] due, double stock, double[] values) {
        int best = 0;
        double worst = -0.01;
        double slack = stock;
        for (int k = 0; k < due.length; k++) {
            slack += values[walks.start[first + k + 1][j]] - 1;
            for (int t = first + k + 1; t <= due[k]; t++) {
                slack += values[walks.visited[t][j]];
            }
            if (slack < worst) {
                worst = slack;
                best = k + 1;
            }
        }
        return best;
    }

    private void add(int j, int first, int[] due, int orders, double full) {
        Model.Row row = model.row("fullPeriods", j, first, orders);
        for (int t = 0; t < first; t++) {
            row.add(make[j][t], 1 / full);
        }
        for (int k = 0; k < orders; k++) {
            row.add(walks.start[first + k + 1][j], 1);
            for (int t = first + k + 1; t <= due[k]; t++) {
                row.add(walks.visited[t][j], 1);
            }
        }
        row.atLeast(orders + problem.cumulativeDemand(j, first - 1) / full);
    }
}
