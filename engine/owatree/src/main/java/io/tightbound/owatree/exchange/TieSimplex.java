package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.Vectors;

/**
 * Raises a node's Lagrangian bound by a dual simplex method that works on the tree itself. The primal solution is the
 * tree plus a fraction of each tied swap. While that puts an edge outside [0, 1], the edge's tie is released, and the
 * multipliers move along the steepest such line, swapping edges as their weights cross, until the bound stops rising at
 * a new tie or a wall. A step costs one pass over the cycles for each crossing, and O(p²) for the basis; a child needs
 * a few. Rank inequalities among four or more tied edges are not enforced, which can only weaken the bound.
 */
final class TieSimplex {
    static final double WHOLE = 1e-7;
    /** On a large core one node can take this much work, which is then booked without waiting for its end. */
    private static final long LONG_WORK = 500_000;

    private final Core core;
    private final ConvexOwa average;
    private final Schedule schedule;
    private final double[] slotRate;
    private final double[] rowRate;
    private final double[] direction;
    private final double[] normal;
    private final double[] centred;
    private final double[] share;
    private final int[] seenAt;
    private final int[] tied;
    private int tiedCount;
    private int stamp;
    private int crossingSlot;
    private int crossingRow;
    long work;

    TieSimplex(Core core, ConvexOwa average, Schedule schedule) {
        this.schedule = schedule;
        this.core = core;
        this.average = average;
        this.slotRate = new double[core.slots()];
        this.rowRate = new double[core.edges() - core.slots()];
        this.direction = new double[core.size];
        this.normal = new double[core.size];
        this.centred = new double[core.size];
        this.share = new double[core.edges()];
        this.seenAt = new int[core.edges()];
        this.tied = new int[2 * core.size];
    }

    /** The number of edges that were in a tie when {@link #raise} last chose a step. */
    int tiedCount() {
        return tiedCount;
    }

    int tied(int index) {
        return tied[index];
    }

    /** A tied edge's value in the primal solution. */
    double share(int edge) {
        return share[edge];
    }

    /** Returns false as soon as the node's value passes the limit, or the search is dropped. */
    boolean raise(Node node, double limit) {
        // Degenerate steps can cycle, and stopping early costs only some of the bound.
        int steps = 4 * core.size + 20;
        for (int step = 0; step < steps && node.value() <= limit; step++) {
            int equation = release(node);
            if (equation < 0) {
                return true;
            }
            if (!move(node, equation, limit)) {
                return false;
            }
        }
        return node.value() <= limit;
    }

    /** Chooses the steepest line up, and returns the equation that gives way to it, or -1 at the top. */
    private int release(Node node) {
        TieBasis basis = node.basis;
        double value = node.value();
        for (int i = 0; i < centred.length; i++) {
            centred[i] = node.table.totals[i] - value;
        }
        stamp++;
        tiedCount = 0;
        int equation = -1;
        double steepest = 1e6 * core.tolerance * core.tolerance;
        for (int j = 0; j < basis.size; j++) {
            double slope = Vectors.dot(centred, basis.direction(j));
            if (basis.first[j] >= 0) {
                shift(node, basis.first[j], -slope);
                shift(node, basis.second[j], slope);
            } else if (slope > 0 || basis.first[j] == TieBasis.LOOSE) {
                double steepness = slope * slope / Vectors.dot(basis.direction(j), basis.direction(j));
                if (steepness > steepest) {
                    steepest = steepness;
                    equation = j;
                }
            }
        }
        int edge = mostViolated(basis, steepest);
        if (edge < 0 && equation < 0) {
            edge = stranded(node.table);
        }
        return edge >= 0 ? basis.untie(edge) : equation;
    }

    private void shift(Node node, int edge, double amount) {
        if (seenAt[edge] != stamp) {
            seenAt[edge] = stamp;
            share[edge] = node.table.holds(edge) ? 1 : 0;
            tied[tiedCount++] = edge;
        }
        share[edge] += amount;
    }

    private int mostViolated(TieBasis basis, double toBeat) {
        int worst = -1;
        double steepest = toBeat;
        for (int i = 0; i < tiedCount; i++) {
            double violation = Math.abs(share[tied[i]] - 0.5) - 0.5;
            if (violation > WHOLE) {
                double steepness = violation * violation / basis.squaredLength(tied[i], direction);
                if (steepness > steepest) {
                    steepest = steepness;
                    worst = tied[i];
                }
            }
        }
        return worst;
    }

    /** An edge that has moved from its value in the tree although no swap at no cost is left to move it, or -1. */
    private int stranded(ExchangeTable table) {
        for (int i = 0; i < tiedCount; i++) {
            int edge = tied[i];
            boolean inside = table.holds(edge);
            if (Math.abs(share[edge] - (inside ? 1 : 0)) > WHOLE) {
                int place = table.place(edge);
                int slot = inside ? place : table.heaviestOnCycle(place);
                int row = inside ? table.lightestReplacement(place) : place;
                if (slot < 0 || row < 0 || table.rowWeight[row] - table.slotWeight[slot] > 1e3 * core.tolerance) {
                    return edge;
                }
            }
        }
        return -1;
    }

    /** The line search. Returns false if the value passes the limit on the way, or the search is dropped. */
    private boolean move(Node node, int equation, double limit) {
        ExchangeTable table = node.table;
        double slope = aim(node, equation);
        double flat = 1e-9 * slope;
        while (slope > 0) {
            if (work > LONG_WORK) {
                boolean going = schedule.spend(work, 0);
                work = 0;
                if (!going) {
                    return false;
                }
            }
            double toLimit = Math.max(0, limit - node.value()) / slope * (1 + 1e-9) + core.tolerance / slope;
            double toWall = average.longestStep(node.multipliers, direction, toLimit, normal);
            double step = firstCrossing(table, toWall);
            if (crossingRow < 0 && toWall == toLimit) {
                return false;
            }
            advance(node, step);
            if (crossingRow < 0) {
                node.basis.replace(equation, TieBasis.WALL, TieBasis.WALL, normal);
                return true;
            }
            double rate = slotRate[crossingSlot];
            slope -= rate - rowRate[crossingRow];
            if (slope <= flat) {
                tie(node, equation, table.rowEdge[crossingRow], table.slotEdge[crossingSlot]);
                return true;
            }
            table.swap(crossingSlot, crossingRow);
            slotRate[crossingSlot] = rowRate[crossingRow];
            rowRate[crossingRow] = rate;
        }
        return true;
    }

    /** Sets the direction uphill, and how fast each weight changes along it. Returns how fast the value does. */
    private double aim(Node node, int equation) {
        double[] line = node.basis.direction(equation);
        double mean = 0;
        for (double entry : line) {
            mean += entry;
        }
        mean /= line.length;
        double sign = Vectors.dot(centred, line) < 0 ? -1 : 1;
        for (int i = 0; i < line.length; i++) {
            direction[i] = sign * (line[i] - mean);
        }
        rates(node.table.slotEdge, node.table.slots, slotRate);
        rates(node.table.rowEdge, node.table.rows, rowRate);
        return Vectors.dot(centred, direction);
    }

    private void rates(int[] edges, int count, double[] rates) {
        double[] costs = core.costs;
        int size = direction.length;
        int next = 0;
        // Four sums at a time, because one alone waits for each of its additions.
        for (; next + 4 <= count; next += 4) {
            int one = edges[next] * size;
            int two = edges[next + 1] * size;
            int three = edges[next + 2] * size;
            int four = edges[next + 3] * size;
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int i = 0; i < size; i++) {
                first += direction[i] * costs[one + i];
                second += direction[i] * costs[two + i];
                third += direction[i] * costs[three + i];
                fourth += direction[i] * costs[four + i];
            }
            rates[next] = first;
            rates[next + 1] = second;
            rates[next + 2] = third;
            rates[next + 3] = fourth;
        }
        for (; next < count; next++) {
            rates[next] = Vectors.dot(direction, costs, edges[next] * size);
        }
    }

    /** The step, up to {@code most}, at which an edge first becomes lighter than one on its cycle. */
    private double firstCrossing(ExchangeTable table, double most) {
        double[] slotWeight = table.slotWeight;
        double[] rowWeight = table.rowWeight;
        double step = most;
        crossingRow = -1;
        for (int word = table.words() - 1; word >= 0; word--) {
            long[] cycles = table.cycles[word];
            for (int row = 0; row < table.rows; row++) {
                double level = rowWeight[row] + core.tolerance + step * rowRate[row];
                for (long bits = cycles[row]; bits != 0; bits &= bits - 1) {
                    int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                    if (slotWeight[slot] + step * slotRate[slot] > level && slotRate[slot] > rowRate[row]) {
                        step = Math.max(0, (rowWeight[row] - slotWeight[slot]) / (slotRate[slot] - rowRate[row]));
                        level = rowWeight[row] + core.tolerance + step * rowRate[row];
                        crossingSlot = slot;
                        crossingRow = row;
                    }
                }
            }
        }
        work += 20 + 2L * table.rows * table.words() + table.slots;
        return step;
    }

    private void advance(Node node, double step) {
        ExchangeTable table = node.table;
        if (step > 0) {
            Vectors.add(node.multipliers, step, direction, 0);
            for (int slot = 0; slot < table.slots; slot++) {
                table.slotWeight[slot] += step * slotRate[slot];
            }
            for (int row = 0; row < table.rows; row++) {
                table.rowWeight[row] += step * rowRate[row];
            }
        }
    }

    private void tie(Node node, int equation, int one, int other) {
        for (int i = 0; i < normal.length; i++) {
            normal[i] = core.costs[one * core.size + i] - core.costs[other * core.size + i];
        }
        node.basis.replace(equation, one, other, normal);
    }
}
