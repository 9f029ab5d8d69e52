package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.Vectors;

/**
 * A subproblem of branch and bound. Its multipliers always lie in the permutahedron, and its tree is always a lightest
 * one at those multipliers, so its bound holds wherever their optimisation stops.
 */
public final class Node {
    final ExchangeTable table;
    final TieBasis basis;
    final double[] multipliers;
    /** The spread below which a meeting is worth a try; lowered below a node where that failed. */
    double listable = Double.POSITIVE_INFINITY;

    /** The whole of a core. */
    public Node(Core core) {
        this.table = new ExchangeTable(core);
        this.basis = new TieBasis(core.size);
        this.multipliers = core.start().multipliers().clone();
    }

    void copyFrom(Node other) {
        table.copyFrom(other.table);
        basis.copyFrom(other.basis);
        System.arraycopy(other.multipliers, 0, multipliers, 0, multipliers.length);
        listable = other.listable;
    }

    /** The same subproblem at another point of the permutahedron, with a lightest tree there and no ties. */
    Node at(double[] point) {
        Node moved = new Node(table.core);
        moved.table.copyFrom(table);
        System.arraycopy(point, 0, moved.multipliers, 0, point.length);
        moved.table.reweigh(point);
        return moved;
    }

    /** The Lagrangian bound, before the core's margin for rounding. */
    double value() {
        return Vectors.dot(multipliers, table.totals);
    }

    /** Decides an edge. Returns false if no tree is left. */
    boolean decide(int edge, boolean wanted) {
        int place = table.place(edge);
        if (table.holds(edge) != wanted) {
            int partner = wanted ? table.heaviestOnCycle(place) : table.lightestReplacement(place);
            if (partner < 0) {
                return false;
            }
            table.swap(wanted ? partner : place, wanted ? place : partner);
            place = partner;
        }
        if (wanted) {
            contract(place);
        } else {
            delete(place);
        }
        return true;
    }

    void contract(int slot) {
        basis.untie(table.slotEdge[slot]);
        table.contract(slot);
    }

    void delete(int row) {
        basis.untie(table.rowEdge[row]);
        table.delete(row);
    }
}
