package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;

/**
 * Depth-first search below one node, on one thread. At each node it raises the bound, fixes the edges whose exchange
 * cost passes the slack, and then either goes through the trees that are left in a {@link Meeting}, or branches on a fractional edge.
 */
public final class BranchAndBound {
    /** Below a node that a meeting did not finish, the next is tried when the spread has fallen to this share. */
    private static final double RETRY = 0.85;
    /** With more ties than this, branching raises the bound so fast that only small meetings beat it. */
    private static final int MOST_TIES = 10;

    private static final double SMALL_MEETING = 1e6;
    private static final double TRIAL_SHARE = 0.03;
    private static final long SHORTEST_TRIAL = 10_000;
    /** A trial tries its first meeting at this share of the spread that it starts with. */
    private static final double TRIAL_SPREAD = 0.3;

    private final boolean trial;
    private final Core core;
    private final Incumbent incumbent;
    private final Schedule schedule;
    private final ConvexOwa average;
    private final TieSimplex simplex;
    private final Planner planner;
    private final Deque<Node> open = new ArrayDeque<>();
    private final Deque<Node> spare = new ArrayDeque<>();
    private final double[] lightestRow;
    private final double[] heaviestSlot;
    private final double[] scratch;

    private BranchAndBound(Node root, Incumbent incumbent, Schedule schedule, boolean trial) {
        this.trial = trial;
        this.core = root.table.core;
        this.incumbent = incumbent;
        this.schedule = schedule;
        this.average = new ConvexOwa(core.piece().weights());
        this.simplex = new TieSimplex(core, average, schedule);
        this.planner = new Planner(incumbent, schedule, average);
        this.lightestRow = new double[root.table.slots];
        this.heaviestSlot = new double[root.table.rows];
        this.scratch = new double[core.size];
        open.push(root);
    }

    /** Offers a tree at least as good as each one of the node within the schedule's limit, unless that says stop. */
    public static void search(Node root, Incumbent incumbent, Schedule schedule) {
        new BranchAndBound(root, incumbent, schedule, false).run(Long.MAX_VALUE);
    }

    /** Returns whether it came to an end within the budget. */
    private boolean run(long budget) {
        long nodes = 0;
        long booked = 0;
        long mostOpen = schedule.bytes() / core.nodeBytes();
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (!split(node)) {
                spare.push(node);
            }
            nodes++;
            long work = simplex.work + planner.work + 100 * nodes;
            if (work > Math.min(Meeting.BOOKING, budget) || open.isEmpty()) {
                if (open.size() > mostOpen) {
                    schedule.outOfMemory();
                }
                booked += work;
                if (!schedule.spend(work, nodes)) {
                    return false;
                }
                if (booked > budget) {
                    break;
                }
                if (open.size() > 1 && !trial && schedule.hungry()) {
                    Node oldest = open.removeLast();
                    schedule.share(() -> search(oldest, incumbent, schedule));
                }
                simplex.work = 0;
                planner.work = 0;
                nodes = 0;
            }
        }
        return open.isEmpty();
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
        double limit = schedule.limit() + core.margin;
        double slack = limit - node.value();
        if (slack < 0 || value - node.value() <= 1e-14 * Math.abs(value)) {
            return false;
        }
        double spread = fix(node, slack);
        if (table.rows == 0) {
            return false;
        }
        return !list(node, limit, spread) && branch(node);
    }

    /**
     * Holds a {@link Meeting} if the node's trees seem few enough. Returns whether that finished the node. Before a long
     * one, branching gets a short trial: where costs are tied, a dive may find a tree that leaves nothing to prove.
     */
    private boolean list(Node node, double limit, double spread) {
        if (spread >= node.listable) {
            return false;
        }
        node.listable = RETRY * spread;
        double mostSets = trial || node.basis.ties() > MOST_TIES ? SMALL_MEETING : Double.POSITIVE_INFINITY;
        Optional<Planner.Plan> plan = planner.plan(node, limit, mostSets);
        long budget = (long) (TRIAL_SHARE * plan.map(Planner.Plan::work).orElse(0.0));
        if (!trial && budget > SHORTEST_TRIAL) {
            Node copy = new Node(core);
            copy.copyFrom(node);
            copy.listable = TRIAL_SPREAD * spread;
            boolean finished = new BranchAndBound(copy, incumbent, schedule, true).run(budget);
            double lowered = schedule.limit() + core.margin;
            if (finished || lowered < node.value()) {
                return true;
            }
            plan = lowered < limit ? planner.plan(node, lowered, mostSets) : plan;
        }
        return plan.isPresent() && planner.hold(plan.get());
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
