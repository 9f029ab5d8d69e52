package io.tightbound.lotsizing.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the sets of items that a fractional walk reaches too weakly. If an item takes part in a period's walk, then for
 * every set holding it the walk either begins in the set or enters it. One maximum flow an item, on the changeovers in
 * use.
 */
public final class Connectivity {

    private static final double LEAST_VIOLATION = 0.01;
    private static final double ZERO = 1e-7;

    /** The walk must begin in or enter {@code inside} whenever {@code item}, a member, takes part. */
    public record Cut(BitSet inside, int item) {}

    private final int items;
    private final double[][] capacity;
    private final int[][] neighbours;

    private Connectivity(double[][] change, double[] begins) {
        items = begins.length;
        capacity = new double[items + 1][];
        for (int i = 0; i <= items; i++) {
            capacity[i] = Arrays.copyOf(change[i], items + 1);
        }
        for (int j = 0; j < items; j++) {
            capacity[items][j] += begins[j];
        }
        neighbours = IntStream.rangeClosed(0, items)
                .mapToObj(i -> IntStream.rangeClosed(0, items)
                        .filter(j -> capacity[i][j] > ZERO || capacity[j][i] > ZERO)
                        .toArray())
                .toArray(int[][]::new);
    }

    /**
     * The violated cuts of one period.
     *
     * @param change the changeovers from each state, the starting state last, to each item
     * @param begins how far the walk begins at each item
     * @param takesPart how far each item must be reached
     */
    public static List<Cut> violated(double[][] change, double[] begins, double[] takesPart) {
        Connectivity graph = new Connectivity(change, begins);
        List<Cut> cuts = new ArrayList<>();
        BitSet covered = new BitSet();
        List<Integer> order = IntStream.range(0, begins.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -takesPart[j]))
                .toList();
        for (int item : order) {
            if (!covered.get(item) && takesPart[item] > LEAST_VIOLATION) {
                BitSet inside = graph.weakSide(item, takesPart[item] - LEAST_VIOLATION);
                if (!inside.isEmpty()) {
                    cuts.add(new Cut(inside, item));
                    covered.or(inside);
                }
            }
        }
        return cuts;
    }

    /** The smallest set round the item that a minimum cut leaves, or none if {@code wanted} can flow to it. */
    private BitSet weakSide(int item, double wanted) {
        double[][] residual = Arrays.stream(capacity).map(double[]::clone).toArray(double[][]::new);
        int[] towards = new int[items + 1];
        double flow = 0;
        while (flow < wanted) {
            BitSet reaching = searchBackwards(item, residual, towards);
            if (!reaching.get(items)) {
                return reaching;
            }
            double step = Double.MAX_VALUE;
            for (int at = items; at != item; at = towards[at]) {
                step = Math.min(step, residual[at][towards[at]]);
            }
            for (int at = items; at != item; at = towards[at]) {
                residual[at][towards[at]] -= step;
                residual[towards[at]][at] += step;
            }
            flow += step;
        }
        return new BitSet();
    }

    private BitSet searchBackwards(int item, double[][] residual, int[] towards) {
        BitSet seen = new BitSet();
        int[] queue = new int[items + 1];
        int size = 0;
        queue[size++] = item;
        seen.set(item);
        for (int head = 0; head < size && !seen.get(items); head++) {
            int to = queue[head];
            for (int from : neighbours[to]) {
                if (!seen.get(from) && residual[from][to] > ZERO) {
                    seen.set(from);
                    towards[from] = to;
                    queue[size++] = from;
                }
            }
        }
        return seen;
    }
}
