package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The totals that an item's production can have reached at the end of a period in a basic solution: some cumulative
 * demand, give or take whole minimum batches. The last level stands for everything above it too.
 *
 * @param batch the minimum batch; 0, which relaxes the item, where it would give too many levels
 * @param afterBatch for each level, the first that is a batch higher
 * @param firstCovering for each period, the first level that meets the demand up to it
 */
record Levels(double batch, double[] totals, int[] afterBatch, int[] firstCovering) {

    private static final double MOST_STATES = 200_000;

    static Levels of(NetProblem problem, int item) {
        double batch = problem.minBatch(item);
        double visits = 1;
        for (int t = 0; t < problem.periods(); t++) {
            visits += problem.maxVisits(item, t);
        }
        double reach = batch > 0 ? Math.min(visits, Math.ceil(problem.totalDemand(item) / batch) + 1) : 0;
        if (reach * problem.periods() <= MOST_STATES) {
            double[] totals = totals(problem, item, batch, (int) reach);
            if ((double) totals.length * problem.periods() <= MOST_STATES) {
                return index(problem, item, batch, totals);
            }
        }
        return index(problem, item, 0, totals(problem, item, 0, 0));
    }

    private static double[] totals(NetProblem problem, int item, double batch, int reach) {
        double top = problem.totalDemand(item) + batch;
        DoubleStream.Builder candidates = DoubleStream.builder();
        for (int t = -1; t < problem.periods(); t++) {
            for (int batches = -reach; batches <= reach; batches++) {
                double total = problem.cumulativeDemand(item, t) + batches * batch;
                if (total >= 0 && total <= top) {
                    candidates.add(total);
                }
            }
        }
        double[] sorted = candidates.build().sorted().toArray();
        int kept = 1;
        for (double total : sorted) {
            if (total > sorted[kept - 1] + 1e-13 * top) {
                sorted[kept++] = total;
            }
        }
        return Arrays.copyOf(sorted, kept);
    }

    private static Levels index(NetProblem problem, int item, double batch, double[] totals) {
        int[] afterBatch = new int[totals.length];
        Arrays.setAll(afterBatch, level -> firstReaching(totals, totals[level] + batch));
        int[] firstCovering = new int[problem.periods()];
        Arrays.setAll(firstCovering, t -> firstReaching(totals, problem.cumulativeDemand(item, t)));
        return new Levels(batch, totals, afterBatch, firstCovering);
    }

    private static int firstReaching(double[] totals, double total) {
        int found = Arrays.binarySearch(totals, total - 4e-13 * totals[totals.length - 1]);
        return Math.min(totals.length - 1, found >= 0 ? found : -found - 1);
    }
}
