package io.tightbound.pmedian.allocation;

import java.util.Arrays;

/**
 * A feasible allocation whose split zones link the depots into a forest. Every other zone is whole at
 * its home depot. Within a tree the split zones fix the price differences, so the best loads follow
 * from one equation and the flows from the loads. The forest has fewer than 2p arcs, which makes a
 * pivot cost O(p) however many zones there are.
 *
 * <p>Nodes 0 to p − 1 are depots, and node p + i is zone i.
 */
final class SplitForest {
    private static final int NONE = -1;

    /**
     * A flow this far below zero, relative to its tree's demand, is zero and keeps its arc. At a small exponent a load
     * lost in rounding still has a high price, which only that arc can hold up.
     */
    private static final double ROUNDING = 1e-14;

    /** For each zone, a depot that it uses. */
    final int[] home;

    final double[] price;

    private final int firstZone;
    private final double[] demand;
    private final Depots depots;
    private final PriceLevel level;
    private final double[] wholeLoad;
    private final double[] targetLoad;
    private final long[] tree;
    private final int[] unsettled;

    /** An arc has two ends: 2a at its depot and 2a + 1 at its zone. */
    private final int[] endNode;

    private final int[] nextEnd;
    private final int[] firstEnd;
    private final double[] flow;
    private final int[] spareArcs;

    private final int[] order;
    private final int[] parentEnd;
    private final double[] potential;
    private final double[] need;
    private int spare;
    private long trees;

    SplitForest(Network network, Depots depots) {
        this.depots = depots;
        firstZone = network.p();
        demand = network.demand();
        level = new PriceLevel(network.congestion(), depots);
        home = new int[demand.length];
        price = new double[firstZone];
        wholeLoad = new double[firstZone];
        targetLoad = new double[firstZone];
        tree = new long[firstZone];
        unsettled = new int[firstZone + 1];
        flow = new double[2 * firstZone + 2];
        spareArcs = new int[flow.length];
        endNode = new int[2 * flow.length];
        nextEnd = new int[2 * flow.length];
        firstEnd = new int[firstZone + demand.length];
        order = new int[2 * firstZone + 2];
        parentEnd = new int[firstEnd.length];
        potential = new double[firstEnd.length];
        need = new double[firstEnd.length];
    }

    /** Starts again with every zone whole at its {@link #home}. */
    void reset() {
        Arrays.fill(firstEnd, NONE);
        Arrays.setAll(spareArcs, arc -> arc);
        spare = spareArcs.length;
        recountWholeLoads();
        for (int depot = 0; depot < depots.count; depot++) {
            settle(depot);
        }
    }

    /** Clears the rounding errors that pivots leave in the running totals. */
    void recountWholeLoads() {
        Arrays.fill(wholeLoad, 0);
        for (int zone = 0; zone < demand.length; zone++) {
            if (!isSplit(zone)) {
                wholeLoad[home[zone]] += demand[zone];
            }
        }
    }

    boolean isSplit(int zone) {
        return firstEnd[firstZone + zone] != NONE;
    }

    /** The flow from a zone to a depot. */
    double flow(int zone, int depot) {
        if (!isSplit(zone)) {
            return home[zone] == depot ? demand[zone] : 0;
        }
        int arc = arcBetween(zone, depot);
        return arc == NONE ? 0 : flow[arc];
    }

    /** Lets a zone use a cheaper depot, and moves to the best allocation that the forest then allows. */
    boolean pivot(int zone, int depot) {
        if (arcBetween(zone, depot) != NONE) {
            return false;
        }
        if (!isSplit(zone)) {
            wholeLoad[home[zone]] = Math.max(0, wholeLoad[home[zone]] - demand[zone]);
            link(zone, home[zone], demand[zone]);
        }
        if (tree[home[zone]] == tree[depot]) {
            pushRoundCycle(zone, depot);
        } else {
            link(zone, depot, 0);
        }
        settle(depot);
        return true;
    }

    /** Sends flow round the cycle that the new arc closes until an arc runs dry. No load changes. */
    private void pushRoundCycle(int zone, int depot) {
        int root = firstZone + zone;
        traverse(root);
        int leaving = parentEnd[depot] >> 1;
        for (int node = depot; node != root; node = endNode[parentEnd[node]]) {
            if (node < firstZone && flow[parentEnd[node] >> 1] < flow[leaving]) {
                leaving = parentEnd[node] >> 1;
            }
        }
        double amount = flow[leaving];
        for (int node = depot; node != root; node = endNode[parentEnd[node]]) {
            flow[parentEnd[node] >> 1] += node < firstZone ? -amount : amount;
        }
        link(zone, depot, amount);
        unlink(leaving);
    }

    /** Moves a tree towards its best flows. An arc that runs dry cuts it in two, and both parts go on. */
    private void settle(int start) {
        int waiting = 0;
        unsettled[waiting++] = start;
        while (waiting > 0) {
            int size = traverse(unsettled[--waiting]);
            double total = findTargetFlows(size);
            int dry = stepTowardsTargets(size, ROUNDING * total);
            if (dry != NONE) {
                int zone = endNode[2 * dry + 1] - firstZone;
                unsettled[waiting++] = endNode[2 * dry];
                unlink(dry);
                unsettled[waiting++] = home[zone];
            }
        }
    }

    /** Leaves in {@code need} what each subtree must draw from its parent, and returns the tree's demand. */
    private double findTargetFlows(int size) {
        double total = 0;
        trees++;
        level.clear();
        for (int k = 0; k < size; k++) {
            int node = order[k];
            if (node < firstZone) {
                tree[node] = trees;
                level.add(node, potential[node]);
                total += wholeLoad[node];
            } else {
                total += demand[node - firstZone];
            }
        }
        level.settle(total, price, targetLoad);
        for (int k = 0; k < size; k++) {
            int node = order[k];
            need[node] = node < firstZone ? targetLoad[node] - wholeLoad[node] : -demand[node - firstZone];
        }
        for (int k = size - 1; k > 0; k--) {
            need[endNode[parentEnd[order[k]]]] += need[order[k]];
        }
        return total;
    }

    /** Returns the arc that ran dry on the way, if any. */
    private int stepTowardsTargets(int size, double noise) {
        double step = 1;
        int dry = NONE;
        for (int k = 1; k < size; k++) {
            int arc = parentEnd[order[k]] >> 1;
            double target = targetFlow(order[k]);
            if (target < -noise && flow[arc] <= step * (flow[arc] - target)) {
                step = flow[arc] / (flow[arc] - target);
                dry = arc;
            }
        }
        for (int k = 1; k < size; k++) {
            int arc = parentEnd[order[k]] >> 1;
            flow[arc] = Math.max(0, flow[arc] + step * (targetFlow(order[k]) - flow[arc]));
        }
        return dry;
    }

    private double targetFlow(int node) {
        return node < firstZone ? need[node] : -need[node];
    }

    /** Lists the root's tree, parents first, with potentials that make every arc tight. */
    private int traverse(int root) {
        int size = 0;
        order[size++] = root;
        parentEnd[root] = NONE;
        potential[root] = 0;
        for (int k = 0; k < size; k++) {
            int node = order[k];
            for (int end = firstEnd[node]; end != NONE; end = nextEnd[end]) {
                if ((end ^ 1) != parentEnd[node]) {
                    int child = endNode[end ^ 1];
                    parentEnd[child] = end;
                    potential[child] = node < firstZone
                            ? potential[node] + depots.distance[node][child - firstZone]
                            : potential[node] - depots.distance[child][node - firstZone];
                    order[size++] = child;
                }
            }
        }
        return size;
    }

    private int arcBetween(int zone, int depot) {
        for (int end = firstEnd[firstZone + zone]; end != NONE; end = nextEnd[end]) {
            if (endNode[end ^ 1] == depot) {
                return end >> 1;
            }
        }
        return NONE;
    }

    private void link(int zone, int depot, double amount) {
        int arc = spareArcs[--spare];
        flow[arc] = amount;
        attach(2 * arc, depot);
        attach(2 * arc + 1, firstZone + zone);
    }

    /** Removes an arc. A zone left with one arc becomes whole. */
    private void unlink(int arc) {
        int node = endNode[2 * arc + 1];
        release(arc);
        int remaining = firstEnd[node];
        int depot = endNode[remaining ^ 1];
        home[node - firstZone] = depot;
        if (nextEnd[remaining] == NONE) {
            release(remaining >> 1);
            wholeLoad[depot] += demand[node - firstZone];
        }
    }

    private void release(int arc) {
        detach(2 * arc);
        detach(2 * arc + 1);
        spareArcs[spare++] = arc;
    }

    private void attach(int end, int node) {
        endNode[end] = node;
        nextEnd[end] = firstEnd[node];
        firstEnd[node] = end;
    }

    private void detach(int end) {
        int before = firstEnd[endNode[end]];
        if (before == end) {
            firstEnd[endNode[end]] = nextEnd[end];
            return;
        }
        while (nextEnd[before] != end) {
            before = nextEnd[before];
        }
        nextEnd[before] = nextEnd[end];
    }
}
