package io.tightbound.ratio.search;

import java.util.Arrays;

/**
 * Finishes a node of an assignment by visiting every assignment that fits the relaxation's allowance, as a set of
 * disjoint cycles in an {@link ExchangeGraph}. Each cycle starts at its first row, and a path goes on only if its
 * cheapest way back still fits, so few steps are wasted. A step costs a thousandth of a node of branch and bound, which
 * wins where the relaxation has little left to prune.
 */
final class CycleSearch {
    private static final int STEP_WORK = 25;
    private static final long RESTART_WORK = 10_000_000;

    private final Core core;
    private final ExchangeGraph graph;
    private final Target target;
    private final Effort effort;
    private final long began;
    private final long deadline;
    private final int version;
    private final int size;
    private final double[] baseTotal;

    /** The form that is tested first, with a running total. */
    private final int key;

    private final double[][] keyEffect;
    private final double[] cheapestCycle;
    private final boolean[] moved;
    private final int[] pathRow;
    private final int[] pathColumn;
    private final double[] total;
    private int countdown;

    private CycleSearch(Core core, ExchangeGraph graph, Target target, Effort effort, long deadline) {
        this.core = core;
        this.graph = graph;
        this.target = target;
        this.effort = effort;
        this.deadline = deadline;
        began = effort.spent();
        version = target.version();
        size = core.problem.assignmentSize;
        key = narrowestDenominator(core);
        baseTotal = core.offset.clone();
        keyEffect = new double[size][];
        cheapestCycle = new double[size];
        moved = new boolean[size];
        pathRow = new int[size];
        pathColumn = new int[size];
        total = new double[core.problem.forms];
        for (int row = 0; row < size; row++) {
            describeRow(row);
        }
    }

    /** Offers every wanted point of the node, whose forms must be exact. False if that takes more than {@code work}. */
    static boolean finish(Relaxation relaxation, Target target, Effort effort, double work) {
        long size = relaxation.core.problem.assignmentSize;
        effort.add(size * size * (30 + size / 4));
        ExchangeGraph graph = ExchangeGraph.of(relaxation);
        if (graph == null || graph.allowance < 0) {
            return true;
        }
        CycleSearch search = new CycleSearch(relaxation.core, graph, target, effort, effort.spent() + (long) work);
        return search.visit(0, 0, graph.allowance, search.baseTotal[search.key]);
    }

    private static int narrowestDenominator(Core core) {
        int narrowest = core.problem.ratios;
        for (int f = narrowest; f < 2 * core.problem.ratios; f++) {
            narrowest = core.width(f) < core.width(narrowest) ? f : narrowest;
        }
        return narrowest;
    }

    private void describeRow(int row) {
        int base = graph.base[row];
        for (int f = 0; f < baseTotal.length && base >= 0; f++) {
            baseTotal[f] += core.coefficient[f][base];
        }
        keyEffect[row] = new double[graph.head[row].length];
        cheapestCycle[row] = Double.POSITIVE_INFINITY;
        for (int arc = 0; arc < keyEffect[row].length; arc++) {
            keyEffect[row][arc] = core.coefficient[key][graph.column[row][arc]] - core.coefficient[key][base];
            cheapestCycle[row] =
                    Math.min(cheapestCycle[row], graph.cost[row][arc] + graph.wayBack[row][graph.head[row][arc]]);
        }
    }

    /** Looks at the assignment that the closed cycles make, then adds each cycle that starts at a later row. */
    private boolean visit(int firstStart, int depth, double left, double keyTotal) {
        effort.probes++;
        if (keyTotal >= core.lower[core.slot(key)] && keyTotal <= core.upper[core.slot(key)] && isWanted(depth)) {
            offer(depth);
        }
        for (int start = firstStart; start < size; start++) {
            if (cheapestCycle[start] <= left && !moved[start] && !extend(start, start, depth, left, keyTotal)) {
                return false;
            }
        }
        return true;
    }

    private boolean extend(int start, int row, int depth, double left, double keyTotal) {
        effort.add(STEP_WORK);
        if (--countdown < 0) {
            countdown = 256;
            // After an improvement, a long search starts again with its smaller allowance.
            boolean outdated = version != target.version() && effort.spent() > began + RESTART_WORK;
            if (effort.isOut() || outdated || effort.spent() > deadline) {
                return false;
            }
        }
        int[] head = graph.head[row];
        double[] cost = graph.cost[row];
        double[] wayBack = graph.wayBack[start];
        pathRow[depth] = row;
        for (int arc = 0; arc < head.length && cost[arc] <= left; arc++) {
            int next = head[arc];
            double rest = left - cost[arc];
            if (wayBack[next] <= rest && !moved[next]) {
                pathColumn[depth] = graph.column[row][arc];
                double changed = keyTotal + keyEffect[row][arc];
                moved[next] = true;
                boolean goOn = next == start
                        ? visit(start + 1, depth + 1, rest, changed)
                        : extend(start, next, depth + 1, rest, changed);
                moved[next] = false;
                if (!goOn) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isWanted(int depth) {
        int ratios = core.problem.ratios;
        for (int k = 0; k < ratios; k++) {
            if (!fits(ratios + k, depth) || !fits(k, depth) || !target.admits(k, total[k], total[ratios + k])) {
                return false;
            }
        }
        for (int f = 2 * ratios; f < total.length; f++) {
            if (!fits(f, depth)) {
                return false;
            }
        }
        return true;
    }

    private boolean fits(int form, int depth) {
        double[] coefficient = core.coefficient[form];
        double sum = baseTotal[form];
        for (int i = 0; i < depth; i++) {
            sum += coefficient[pathColumn[i]] - coefficient[graph.base[pathRow[i]]];
        }
        effort.add(2L * depth);
        total[form] = sum;
        return sum >= core.lower[core.slot(form)] && sum <= core.upper[core.slot(form)];
    }

    private void offer(int depth) {
        double[] values = new double[core.columns];
        Arrays.stream(graph.base).filter(j -> j >= 0).forEach(j -> values[j] = 1);
        for (int i = 0; i < depth; i++) {
            values[graph.base[pathRow[i]]] = 0;
            values[pathColumn[i]] = 1;
        }
        effort.add(50L * core.columns);
        target.offer(core.selection(values));
    }
}
