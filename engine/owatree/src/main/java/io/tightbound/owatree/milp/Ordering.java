package io.tightbound.owatree.milp;

import io.tightbound.highs.Model;
import io.tightbound.owatree.graph.Graph;

/**
 * The part of a formulation that sorts the scenarios' totals and prices them, over any model of a tree. As in the
 * slides, i is a scenario, j a position, and z[i][j] says that i has the j-th largest total. Position 0 is the dearest.
 */
final class Ordering {

    /** The published ordering models. */
    enum Kind {
        /** Galand and Spanjaard (2012), equations (1). */
        GS,
        /** Fernández, Pozo and Puerto (2014), equations (2). */
        THETA,
        /** The same without its redundant parts, equations (6). */
        THETA_REDUCED
    }

    private final Model model;
    private final Graph graph;
    private final int[] edgeColumns;
    private final int size;
    /** The reduced model has no z for position 0, which goes to whichever scenario has no other. */
    private final int firstPlaced;

    private final int[][] placed;
    /** The columns that add up to the total in each position: θ[j], or y[·][j]. */
    private final int[][] sorted;

    /** Writes the model. The costs must not be negative, and no total may be above {@code bigM}. */
    Ordering(Kind kind, Model model, Graph graph, int[] edgeColumns, double[] weights, double bigM) {
        this.model = model;
        this.graph = graph;
        this.edgeColumns = edgeColumns;
        this.size = weights.length;
        this.firstPlaced = kind == Kind.THETA_REDUCED ? 1 : 0;
        this.placed = new int[size][size];
        this.sorted = new int[size][kind == Kind.GS ? size : 1];
        addColumns(kind, weights);
        fillEachPosition();
        if (kind != Kind.THETA_REDUCED) {
            placeEachScenario();
            keepPositionsFalling();
        }
        if (kind == Kind.GS) {
            carryTotalsToPositions(bigM);
        } else {
            coverLaterPositions(bigM);
        }
    }

    private void addColumns(Kind kind, double[] weights) {
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < sorted[j].length; i++) {
                sorted[j][i] = kind == Kind.GS
                        ? model.continuous(0, Model.INFINITY, weights[j], "y", i, j)
                        : model.continuous(0, Model.INFINITY, weights[j], "theta", j);
            }
            for (int i = 0; i < size; i++) {
                placed[i][j] = j < firstPlaced ? -1 : model.binary(0, "z", i, j);
            }
        }
    }

    /** (1b), (2b). The slides strike out this family in the reduced model, but it is the other one that can go. */
    private void fillEachPosition() {
        for (int j = firstPlaced; j < size; j++) {
            Model.Row row = model.row("fillPosition", j);
            for (int i = 0; i < size; i++) {
                row.add(placed[i][j], 1);
            }
            row.equalTo(1);
        }
    }

    /** (1c), (2c) */
    private void placeEachScenario() {
        for (int i = 0; i < size; i++) {
            model.row("placeScenario", i).addAll(placed[i], 1).equalTo(1);
        }
    }

    /** (1d), (2e) */
    private void keepPositionsFalling() {
        for (int j = 0; j + 1 < size; j++) {
            addSorted(addSorted(model.row("falling", j), j, 1), j + 1, -1).atLeast(0);
        }
    }

    /** (1e), (1f) */
    private void carryTotalsToPositions(double bigM) {
        for (int i = 0; i < size; i++) {
            Model.Row total = addTotal(model.row("total", i), i);
            for (int j = 0; j < size; j++) {
                model.row("onlyIfPlaced", i, j)
                        .add(sorted[j][i], 1)
                        .add(placed[i][j], -bigM)
                        .atMost(0);
                total.add(sorted[j][i], -1);
            }
            total.equalTo(0);
        }
    }

    /** (2d), (6d): θ[j] is at least the total of every scenario in position j or later. */
    private void coverLaterPositions(double bigM) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                Model.Row row = addSorted(addTotal(model.row("cover", i, j), i), j, -1);
                if (j < firstPlaced) {
                    row.atMost(0);
                    continue;
                }
                for (int later = j; later < size; later++) {
                    row.add(placed[i][later], bigM);
                }
                row.atMost(bigM);
            }
        }
    }

    int size() {
        return size;
    }

    Model.Row row(String name, int index) {
        return model.row(name, index);
    }

    /** Adds the tree's total in a scenario to a row. */
    Model.Row addTotal(Model.Row row, int scenario) {
        for (int edge = 0; edge < edgeColumns.length; edge++) {
            row.add(edgeColumns[edge], graph.cost(edge, scenario));
        }
        return row;
    }

    /** Adds a multiple of the total in a position to a row. */
    Model.Row addSorted(Model.Row row, int position, double factor) {
        return row.addAll(sorted[position], factor);
    }

    /** Adds a multiple of z to a row. Returns the constant part, which the caller moves to the row's limit. */
    double addPlaced(Model.Row row, int scenario, int position, double factor) {
        if (position >= firstPlaced) {
            row.add(placed[scenario][position], factor);
            return 0;
        }
        for (int later = firstPlaced; later < size; later++) {
            row.add(placed[scenario][later], -factor);
        }
        return factor;
    }
}
