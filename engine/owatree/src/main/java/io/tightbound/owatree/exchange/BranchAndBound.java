package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Depth-first search below one node, on one thread. At each node it raises the bound, fixes the edges whose exchange
 * cost passes the slack, and then either lists the few trees that are left or branches on a fractional edge.
 */
public final class BranchAndBound {
    /** The spread below which trees are listed is steered until a listing takes about this many times a node's work. */
    private static final double LISTING_RATIO = 4;

    private static final double FIRST_LISTABLE = 20;
    /** The work after which the schedule hears of it. */
    private static final long BOOKING = 20_000;
    /** A listing is given up at this multiple of the work that it should take. */
    private static final int OVERRUN = 50;

    private final Core core;
    private final Incumbent incumbent;
    private final Schedule schedule;
    private final ConvexOwa average;
    private final TieSimplex simplex;
    private final TreeLister lister;
    private final Deque<Node> open = new ArrayDeque<>();
    private final Deque<Node> spare = new ArrayDeque<>();
    private final double[] lightestRow;
    private final double[] heaviestSlot;
    private final double[] scratch;
    private double listable = FIRST_LISTABLE;

    private BranchAndBound(Node root, Incumbent incumbent, Schedule schedule) {
        this.core = root.table.core;
        this.incumbent = incumbent;
        this.schedule = schedule;
        this.average = new ConvexOwa(core.piece().weights());
        this.simplex = new TieSimplex(core, average, schedule);
        this.lister = new TreeLister(root, average, incumbent);
        this.lightestRow = new double[root.table.slots];
        this.heaviestSlot = new double[root.table.rows];
        this.scratch = new double[core.size];
        open.push(root);
    }

    /** Offers a tree at least as good as each one of the node within the schedule's limit, unless that says stop. */
    public static void search(Node root, Incumbent incumbent, Schedule schedule) {
        new BranchAndBound(root, incumbent, schedule).run();
    }

    private void run() {

        long nodes = 0;
        long mostOpen = schedule.bytes() / core.nodeBytes();
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (!split(node)) {
                spare.push(node);
            }
            nodes++;
            long work = simplex.work + lister.work + 100 * nodes;
            if (work > BOOKING || open.isEmpty()) {
                if (open.size() > mostOpen) {
                    schedule.outOfMemory();
                }
                if (!schedule.spend(work, nodes)) {
                    return;
                }
                if (open.size() > 1 && schedule.hungry()) {
                    schedule.share(open.removeLast());
                }
                simplex.work = 0;
                lister.work = 0;
                nodes = 0;
            }
        }
    }

    /** Returns true if the node lives on as one of its own children, and false if it is done with. */
    private boolean split(Node node) {
        if (!simplex.raise(node, schedule.limit() + core.margin)) {
            return false;
        }
        ExchangeTable table = node.table;
        double value = average.value(table.totals);
        if (value - core.margin <= incumbent.worthOffering()) {
            core.offer(table.chosen, incumbent);
        }
        double slack = schedule.limit() + core.margin - node.value();
        if (slack < 0 || value - node.value() <= 1e-14 * Math.abs(value)) {
            return false;
        }
        double spread = fix(node, slack);
        if (table.rows == 0) {
            return false;
        }
        return !list(node, slack, spread) && branch(node);
    }

    /** Lists the node's trees if they seem few enough. Returns whether that finished the node. */
    private boolean list(Node node, double slack, double spread) {
        ExchangeTable table = node.table;
        if (spread > Math.min(listable, node.listable)
                || table.rows > TreeLister.MOST_ROWS
                || table.slots > TreeLister.MOST_SLOTS) {
            return false;
        }
        double planned = LISTING_RATIO * (400 + 8.0 * core.size * core.size);
        long before = lister.work;
        boolean finished = lister.list(node, slack, (long) (OVERRUN * planned));
        double surplus = Math.min(10, (lister.work - before) / planned - 1);
        listable = Math.max(1, Math.min(2 * TreeLister.MOST_ROWS, listable - 0.05 * surplus));
        node.listable = 0.75 * spread;
        return finished;
    }

    /**
     * Deletes and contracts the edges that cannot change within the slack. Returns the spread, which grows like the
     * logarithm of the number of trees within it: each edge left counts by the square of the slack that it leaves.
     */
    private double fix(Node node, double slack) {
        ExchangeTable table = node.table;
        Arrays.fill(lightestRow, 0, table.slots, Double.POSITIVE_INFINITY);
        Arrays.fill(heaviestSlot, 0, table.rows, Double.NEGATIVE_INFINITY);
        for (int word = 0; word < table.words(); word++) {
            long[] cycles = table.cycles[word];
            for (int row = 0; row < table.rows; row++) {
                double weight = table.rowWeight[row];
                double heaviest = heaviestSlot[row];
                for (long bits = cycles[row]; bits != 0; bits &= bits - 1) {
                    int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                    heaviest = Math.max(heaviest, table.slotWeight[slot]);
                    lightestRow[slot] = Math.min(lightestRow[slot], weight);
                }
                heaviestSlot[row] = heaviest;
            }
        }
        double squares = 0;
        for (int row = table.rows - 1; row >= 0; row--) {
            double left = slack - (table.rowWeight[row] - heaviestSlot[row]);
            if (left < 0) {
                node.delete(row);
            } else {
                squares += left * left;
            }
        }
        for (int slot = table.slots - 1; slot >= 0; slot--) {
            double left = slack - (lightestRow[slot] - table.slotWeight[slot]);
            if (left < 0) {
                node.contract(slot);
            } else {
                squares += left * left;
            }
        }
        return squares > 0 ? squares / (slack * slack) : table.rows + table.slots;
    }

    /**
     * Branches on the edge with the largest product of the two rates at which the bound starts to rise, and goes on
     * with the child that is nearer to the primal solution. Returns whether that child has any tree.
     */
    private boolean branch(Node node) {
        int edge = node.table.rowEdge[0];
        boolean wanted = true;
        double best = 0;
        for (int i = 0; i < simplex.tiedCount(); i++) {
            int candidate = simplex.tied(i);
            double share = simplex.share(candidate);
            double product = share * (1 - share);
            // An edge that has just been fixed has lost its ties, and so has a length of 0.
            double length = product > TieSimplex.WHOLE ? node.basis.squaredLength(candidate, scratch) : 0;
            if (length > 0 && product > best * length) {
                best = product / length;
                edge = candidate;
                wanted = share > 0.5;
            }
        }
        Node other = spare.isEmpty() ? new Node(core) : spare.pop();
        other.copyFrom(node);
        (other.decide(edge, !wanted) ? open : spare).push(other);
        boolean alive = node.decide(edge, wanted);
        if (alive) {
            open.push(node);
        }
        return alive;
    }
}
