package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;

/**
 * Finishes a node of an assignment by visiting every assignment that fits the relaxation's allowance, as a set of
 * disjoint cycles in an {@link ExchangeGraph}.
 *
 * <p>Only one cycle of a set can cost more than half the allowance. The others are few, and are listed first. Every
 * cycle is then combined with those of the list that share no row with it, so each set takes a few instructions on
 * {@link PackedRows}. That is a thousandth of a node of branch and bound, and wins where the relaxation prunes little.
 */
final class CycleSearch {
    private static final int SET_WORK = 6;
    private static final int MOST_LISTED = 300_000;
    private static final double REORDER_WORK = 2e6;
    private static final double RESTART_WORK = 2e5;

    /**
     * How an attempt went.
     *
     * @param work about what finishing took or would take
     */
    record Outcome(boolean finished, double work) {}

    private final ExchangeGraph graph;
    private final Moves moves;
    private final PackedRows packed;
    private final CycleWalk walk;
    private final CycleList cheap;
    private final Target target;
    private final Effort effort;
    private final long began;
    private final int version;
    private final int[] chosen;
    private final int[] arcs;
    private long deadline;
    private double estimate;
    private int walked;
    private boolean stopped;
    private long nextPoll;

    /** For each depth, the listed cycles that can still be added, cheapest first. */
    private int[] candidates = new int[256];

    private CycleSearch(Relaxation relaxation, ExchangeGraph graph, Target target, Effort effort) {
        this.graph = graph;
        this.target = target;
        this.effort = effort;
        began = effort.spent();
        version = target.version();
        moves = graph.moves(relaxation.core);
        packed = new PackedRows(TightRows.of(relaxation, moves, target), graph.firstArc);
        walk = new CycleWalk(graph, packed, effort);
        cheap = new CycleList(graph);
        chosen = new int[graph.size];
        arcs = new int[graph.size];
    }

    /** Offers every wanted point of the node, whose forms must be exact, unless that takes much more than {@code work}. */
    static Outcome finish(Relaxation relaxation, Target target, Effort effort, double work) {
        ExchangeGraph graph = ExchangeGraph.of(relaxation, effort);
        if (graph == null || graph.allowance < 0) {
            return new Outcome(!effort.isStopped(), 0);
        }
        CycleSearch search = new CycleSearch(relaxation, graph, target, effort);
        double estimate = search.list(work);
        if (estimate > work) {
            return new Outcome(false, estimate);
        }
        if (estimate > REORDER_WORK) {
            // Paths find their way back more often to a row that many cycles move, so such rows should be starts.
            search = new CycleSearch(relaxation, new ExchangeGraph(graph, search.cheap.busiestRows()), target, effort);
            if (search.list(2 * work) > 2 * work) {
                return new Outcome(false, estimate);
            }
        }
        return search.run(work);
    }

    /** Lists the cheap cycles and estimates the work to come. Above {@code work}, the list may not be complete. */
    private double list(double work) {
        deadline = began + (long) (work / 50) + 100_000;
        Lister lister = new Lister();
        estimate = walk.walk(graph.allowance / 2, lister) ? lister.estimate() : 100 * Math.max(work, 1e5);
        return estimate;
    }

    private Outcome run(double work) {
        deadline = began + (long) (8 * work);
        cheap.close();
        effort.add(100L * cheap.size);
        combine(0, 0, 0, graph.allowance, packed.start[0], packed.start[1]);
        for (int cycle = 0; cycle < cheap.size && !stopped; cycle++) {
            walked = cheap.writeArcs(cycle, walk.path, 0);
            for (int i = 0; i < walked; i++) {
                walk.pathRows[i] = graph.head[walk.path[i]];
            }
            int at = cycle * (2 + cheap.words);
            combineWithListed(cycle, cheap.cost[cycle], cheap.data[at], cheap.data[at + 1]);
        }
        boolean done = !stopped && walk.walk(graph.allowance, new Combiner()) && !stopped;
        return new Outcome(done, Math.max((double) (effort.spent() - began), done ? 0 : estimate));
    }

    /** Visits the sets whose dearest cycle is the walk's, with others from the first {@code count} listed. */
    private void combineWithListed(int count, double cost, long first, long second) {
        double left = graph.allowance - cost;
        int end = 0;
        for (int from = 0; from < count && cheap.cost[from] <= left; from += Long.SIZE) {
            if (end + Long.SIZE > candidates.length) {
                candidates = Arrays.copyOf(candidates, 2 * candidates.length);
            }
            for (long bits = cheap.avoiding(from >>> 6, walk.pathRows, walked); bits != 0; bits &= bits - 1) {
                int cycle = from + Long.numberOfTrailingZeros(bits);
                if (cycle >= count || cheap.cost[cycle] > left) {
                    break;
                }
                candidates[end++] = cycle;
            }
            effort.add(4 + walked / 2);
        }
        combine(0, end, 0, left, packed.start[0] + first, packed.start[1] + second);
    }

    /** Lists the cycles that cost at most half the allowance. */
    private final class Lister implements CycleWalk.Visitor {
        private int cheapest;

        @Override
        public void visit(int length, double cost, long first, long second) {
            cheap.add(walk, length, cost, first, second);
            cheapest += cost <= graph.allowance / 4 ? 1 : 0;
            effort.add(40);
        }

        @Override
        public boolean shouldGoOn() {
            return cheap.size < MOST_LISTED && effort.spent() <= deadline && !effort.isOut();
        }

        /** The work to come, if the cycles multiply from half to all of the allowance much as from a quarter to half. */
        double estimate() {
            return 400.0 * cheap.size * Math.pow((cheap.size + 10.0) / (cheapest + 10.0), 1.3);
        }
    }

    /** Combines each dearer cycle with the listed ones. */
    private final class Combiner implements CycleWalk.Visitor {
        @Override
        public void visit(int length, double cost, long first, long second) {
            if (cost > graph.allowance / 2) {
                walked = length;
                combineWithListed(cheap.size, cost, first, second);
            }
        }

        @Override
        public boolean shouldGoOn() {
            return !stopped && !isOver();
        }
    }

    /** After an improvement, a long search starts again with its smaller allowance. */
    private boolean isOver() {
        double spent = (double) (effort.spent() - began);
        boolean outdated = version != target.version()
                && spent > estimate / 32
                && (spent + RESTART_WORK < estimate / 2 || spent > 2 * estimate + RESTART_WORK);
        return effort.isOut() || outdated || effort.spent() > deadline;
    }

    /** Looks at the present set, then adds each of a range of candidates, and after it only cheaper ones. */
    private void combine(int from, int to, int depth, double left, long first, long second) {
        effort.probes += 1 + to - from;
        effort.add(SET_WORK * (2L + to - from));
        if (PackedRows.allHold(first, second)) {
            check(depth);
        }
        if (effort.spent() > nextPoll) {
            nextPoll = effort.spent() + 50_000;
            stopped |= isOver();
        }
        long[] data = cheap.data;
        for (int i = from; i < to && !stopped; i++) {
            int cycle = candidates[i];
            int at = cycle * (2 + cheap.words);
            double rest = left - cheap.cost[cycle];
            chosen[depth] = cycle;
            int end = i > from && cheap.cost[candidates[from]] <= rest ? keepDisjoint(at + 2, from, i, to, rest) : to;
            if (end > to || PackedRows.allHold(first + data[at], second + data[at + 1])) {
                combine(to, end, depth + 1, rest, first + data[at], second + data[at + 1]);
            }
        }
    }

    /** Copies the candidates of a range that fit and avoid the rows at an index of the data to a position, and returns their end. */
    private int keepDisjoint(int rowsAt, int from, int to, int into, double left) {
        if (into + to - from > candidates.length) {
            candidates = Arrays.copyOf(candidates, 2 * (into + to - from));
        }
        int[] list = candidates;
        long[] data = cheap.data;
        double[] cost = cheap.cost;
        int words = cheap.words;
        long firstRows = data[rowsAt];
        long lastRows = data[rowsAt + words - 1];
        int end = into;
        int i = from;
        for (; i < to && cost[list[i]] <= left; i++) {
            int at = list[i] * (2 + words) + 2;
            long shared = (data[at] & firstRows) | (data[at + words - 1] & lastRows);
            for (int word = 1; word < words - 1; word++) {
                shared |= data[at + word] & data[rowsAt + word];
            }
            list[end] = list[i];
            end += (int) (((shared - 1) & ~shared) >>> 63);
        }
        effort.add(10L + i - from);
        return end;
    }

    private void check(int depth) {
        System.arraycopy(walk.path, 0, arcs, 0, walked);
        int count = walked;
        for (int i = 0; i < depth; i++) {
            count = cheap.writeArcs(chosen[i], arcs, count);
        }
        effort.add(30 + 4L * count);
        if (moves.isWorthOffering(arcs, count, target)) {
            effort.add(2000 + 20L * moves.core().columns);
            target.offer(moves.core().selection(graph.point(arcs, count, moves.core().columns)));
        }
    }
}
