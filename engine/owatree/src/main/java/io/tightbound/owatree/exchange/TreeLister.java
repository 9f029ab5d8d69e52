package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.Vectors;
import io.tightbound.owatree.graph.IndexSort;
import java.util.Arrays;

/**
 * Finishes a small node without moving its multipliers, by going through the trees whose weight is within the slack.
 * They are split as by Lawler: drop one tree edge for its lightest replacement, and keep the edges listed after it.
 * With at most 64 rows, the edges across a cut are one word, and the lightest is its lowest bit.
 *
 * <p>Twelve probes, corners of the permutahedron, each bound the objective from below; they are summed in {@link
 * Lanes}, rounded down. Any tree below the present one pairs its dropped and added edges into swaps of the present
 * tree (Brualdi), so a branch is cut when the best swap of each edge would still leave one probe above the incumbent.
 */
final class TreeLister {
    static final int MOST_ROWS = Long.SIZE;
    static final int MOST_SLOTS = 128;

    /** Rows are numbered by weight from 0, then comes an edge of infinite weight for an empty cut, then the slots. */
    private static final int FIRST_SLOT = MOST_ROWS + 1;

    private static final int EDGES = FIRST_SLOT + MOST_SLOTS;
    private static final int WORDS = 3;
    private static final int PROBES = WORDS * Lanes.PER_WORD;

    private final Incumbent incumbent;
    private final ConvexOwa average;
    private final int[] coreEdge = new int[EDGES];
    private final double[] weight = new double[EDGES];
    private final double[] probed = new double[EDGES];
    private final long[] lanes = new long[WORDS * EDGES];
    private final long[] room = new long[WORDS];
    private final int[] order = new int[MOST_SLOTS];
    private final double[] replacementCost = new double[MOST_SLOTS];
    private final long[] slotCut = new long[MOST_SLOTS];
    /** A stack of lists, one for each swap made: the tree edges that may still go, and the rows across their cuts. */
    private final int[] listEdge;

    private final long[] listCut;
    private final int[] dropped = new int[MOST_ROWS];
    private final int[] added = new int[MOST_ROWS];
    private final double[] totals;
    private final double[] shortfall;
    private final double[] corner;
    private ExchangeTable table;
    private long deadline;
    long work;

    TreeLister(Node node, ConvexOwa average, Incumbent incumbent) {
        this.table = node.table;
        this.listEdge = new int[(Math.min(table.rows, MOST_ROWS) + 2) * Math.min(table.slots, MOST_SLOTS)];
        this.listCut = new long[listEdge.length];
        this.average = average;
        this.incumbent = incumbent;
        this.totals = new double[table.core.size];
        this.shortfall = new double[totals.length];
        this.corner = new double[totals.length];
        weight[MOST_ROWS] = Double.POSITIVE_INFINITY;
    }

    /** Offers every better tree of a node within the slack. Returns false if that takes more than the budget. */
    boolean list(Node node, double slack, long budget) {
        table = node.table;
        deadline = work + budget;
        number();
        if (probe(node.multipliers)) {
            visit(0, table.slots, slack, room[0], room[1], room[2], 0);
        }
        return work <= deadline;
    }

    /** Sorts the rows by weight, and lists the slots, the cheapest to replace first, each with its cut. */
    private void number() {
        for (int row = 0; row < table.rows; row++) {
            order[row] = row;
        }
        IndexSort.sort(order, 0, table.rows, table.rowWeight);
        Arrays.fill(slotCut, 0, table.slots, 0);
        for (int rank = 0; rank < table.rows; rank++) {
            coreEdge[rank] = table.rowEdge[order[rank]];
            weight[rank] = table.rowWeight[order[rank]];
            for (int word = 0; word < table.words(); word++) {
                for (long bits = table.cycles[word][order[rank]]; bits != 0; bits &= bits - 1) {
                    slotCut[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] |= 1L << rank;
                }
            }
        }
        for (int slot = 0; slot < table.slots; slot++) {
            order[slot] = slot;
            coreEdge[FIRST_SLOT + slot] = table.slotEdge[slot];
            weight[FIRST_SLOT + slot] = table.slotWeight[slot];
            replacementCost[slot] = weight[Long.numberOfTrailingZeros(slotCut[slot])] - table.slotWeight[slot];
        }
        IndexSort.sort(order, 0, table.slots, replacementCost);
        for (int i = 0; i < table.slots; i++) {
            listEdge[i] = FIRST_SLOT + order[i];
            listCut[i] = slotCut[order[i]];
        }
        work += 10L * (table.rows + table.slots);
    }

    /**
     * Fills the lanes, and returns false if one probe rules out every tree. Under a plain maximum the probes are the
     * scenarios with the largest multipliers. Otherwise they are herded: each is the corner that best makes up what
     * the earlier ones fall short of the multipliers, so that they surround them.
     */
    private boolean probe(double[] multipliers) {
        Arrays.fill(lanes, 0, WORDS * (FIRST_SLOT + table.slots), 0);
        Arrays.fill(room, Lanes.GUARDS);
        System.arraycopy(multipliers, 0, shortfall, 0, shortfall.length);
        int probes = average.largestOnly() ? Math.min(PROBES, shortfall.length) : PROBES;
        for (int lane = 0; lane < probes; lane++) {
            int favoured = average.cornerToward(shortfall, corner);
            if (!fillLane(lane, favoured)) {
                return false;
            }
            Vectors.add(shortfall, average.largestOnly() ? 0 : 1, multipliers, 0);
            Vectors.add(shortfall, average.largestOnly() ? -2 : -1, corner, 0);
        }
        return true;
    }

    private boolean fillLane(int lane, int favoured) {
        Core core = table.core;
        int edges = table.rows + table.slots;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < edges; i++) {
            int edge = i < table.rows ? i : i - table.rows + FIRST_SLOT;
            int at = coreEdge[edge] * core.size;
            double value = average.largestOnly() ? core.costs[at + favoured] : Vectors.dot(corner, core.costs, at);
            probed[edge] = value;
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        double range = (most - least) * table.slots;
        double scale = range > Double.MIN_NORMAL * Lanes.LARGEST ? (Lanes.LARGEST - 1) / range : 0;
        double allowed = incumbent.worthOffering() + core.margin - Vectors.dot(corner, table.totals);
        int word = lane / Lanes.PER_WORD;
        int shift = lane % Lanes.PER_WORD * Lanes.BITS;
        long used = 0;
        for (int i = 0; i < edges; i++) {
            int edge = i < table.rows ? i : i - table.rows + FIRST_SLOT;
            long units = (int) ((probed[edge] - least) * scale);
            lanes[WORDS * edge + word] |= units << shift;
            if (edge >= FIRST_SLOT) {
                allowed += probed[edge] - least;
                used += units;
            }
        }
        room[word] += ((long) Math.min(allowed * scale + 1, Lanes.LARGEST) - used) << shift;
        return allowed >= 0;
    }

    /** Goes through the trees that drop some of the listed edges. The three words are the present tree's room. */
    private void visit(int from, int to, double slack, long first, long second, long third, int depth) {
        long bestFirst = first;
        long bestSecond = second;
        long bestThird = third;
        work += to - from;
        for (int i = from; i < to && work <= deadline; i++) {
            int edge = listEdge[i];
            long cut = listCut[i];
            int lightest = Long.numberOfTrailingZeros(cut);
            double reach = weight[edge] + slack;
            long leastFirst = lanes[WORDS * lightest];
            long leastSecond = lanes[WORDS * lightest + 1];
            long leastThird = lanes[WORDS * lightest + 2];
            for (long rest = cut & (cut - 1); weight[Long.numberOfTrailingZeros(rest)] <= reach; rest &= rest - 1) {
                int at = WORDS * Long.numberOfTrailingZeros(rest);
                leastFirst = Lanes.min(leastFirst, lanes[at]);
                leastSecond = Lanes.min(leastSecond, lanes[at + 1]);
                leastThird = Lanes.min(leastThird, lanes[at + 2]);
            }
            long ownFirst = lanes[WORDS * edge];
            long ownSecond = lanes[WORDS * edge + 1];
            long ownThird = lanes[WORDS * edge + 2];
            if (Lanes.noneNegative(
                    bestFirst + ownFirst - leastFirst,
                    bestSecond + ownSecond - leastSecond,
                    bestThird + ownThird - leastThird)) {
                long nextFirst = first + ownFirst - lanes[WORDS * lightest];
                long nextSecond = second + ownSecond - lanes[WORDS * lightest + 1];
                long nextThird = third + ownThird - lanes[WORDS * lightest + 2];
                dropped[depth] = edge;
                added[depth] = lightest;
                if (Lanes.noneNegative(nextFirst, nextSecond, nextThird)) {
                    examine(depth + 1);
                }
                double left = reach - weight[lightest];
                visit(to, listBelow(from, i, to, left), left, nextFirst, nextSecond, nextThird, depth + 1);
            }
            bestFirst += Lanes.excess(ownFirst, leastFirst);
            bestSecond += Lanes.excess(ownSecond, leastSecond);
            bestThird += Lanes.excess(ownThird, leastThird);
        }
    }

    /** Writes at {@code start} the edges that can still go once entry {@code swapped} has. Returns the list's end. */
    private int listBelow(int from, int swapped, int start, double slack) {
        long cut = listCut[swapped];
        int entering = Long.numberOfTrailingZeros(cut);
        int end = start;
        for (int i = from; i < swapped; i++) {
            long across = listCut[i] ^ (cut & -(listCut[i] >>> entering & 1));
            listEdge[end] = listEdge[i];
            listCut[end] = across;
            end += weight[Long.numberOfTrailingZeros(across)] - weight[listEdge[i]] <= slack ? 1 : 0;
        }
        listEdge[end] = entering;
        listCut[end] = cut & (cut - 1);
        work += 2;
        return end + (weight[Long.numberOfTrailingZeros(listCut[end])] - weight[entering] <= slack ? 1 : 0);
    }

    private void examine(int swaps) {
        Core core = table.core;
        System.arraycopy(table.totals, 0, totals, 0, totals.length);
        for (int i = 0; i < swaps; i++) {
            Vectors.add(totals, 1, core.costs, coreEdge[added[i]] * core.size);
            Vectors.add(totals, -1, core.costs, coreEdge[dropped[i]] * core.size);
        }
        work += (long) (swaps + 4) * totals.length / 5;
        if (average.value(totals) - core.margin <= incumbent.worthOffering()) {
            long[] chosen = table.chosen.clone();
            for (int i = 0; i < swaps; i++) {
                ExchangeTable.flip(chosen, coreEdge[added[i]]);
                ExchangeTable.flip(chosen, coreEdge[dropped[i]]);
            }
            core.offer(chosen, incumbent);
        }
    }
}
