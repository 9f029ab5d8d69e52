package io.tightbound.ratio.search.simplex;

import java.util.Arrays;

/**
 * A simplex basis for an assignment with a few dense rows beside it, as in Chen and Saigal's method for networks with
 * side constraints.
 *
 * <p>One basic variable for each line forms a {@link LineForest}. Potentials on the lines clear the forest's columns
 * from the dense rows, and what is left of the other basic columns is a small square matrix, whose inverse is kept. With
 * m dense rows and n lines a pivot takes O(m (m + n)), where an explicit inverse takes O((m + n)^2). Row weights follow
 * Harris's Devex rule.
 */
final class TreeBasis extends Basis {
    private static final double NEGLIGIBLE = 1e-13;

    private final Matrix matrix;
    private final Effort effort;
    private final LineForest forest;
    private final int dense;
    private final int nodes;

    /** For each dense row, a potential on each line and a zero on the ground. */
    private final double[][] potential;

    /** The basic variables outside the forest, and for each its row of the small inverse. */
    private final int[] extra;

    private final double[][] inverse;
    private final double[] weight;
    private final double[] byNode;
    private final double[] cleared;
    private final double[] byExtra;
    private final double[] crossing;

    TreeBasis(Matrix matrix, Effort effort) {
        super(matrix);
        this.matrix = matrix;
        this.effort = effort;
        forest = new LineForest(matrix);
        dense = matrix.dense().length;
        nodes = forest.nodes;
        potential = new double[dense][nodes + 1];
        extra = new int[dense];
        inverse = new double[dense][dense];
        weight = new double[matrix.rows()];
        byNode = new double[nodes + 1];
        cleared = new double[dense];
        byExtra = new double[dense];
        crossing = new double[dense];
        Arrays.fill(position, -1);
    }

    @Override
    void rebuild(int[] wanted) {
        for (int j : variable) {
            position[j] = -1;
        }
        forest.span(wanted);
        setPotentials(0);
        for (int i = 0; i < dense; i++) {
            extra[i] = matrix.columns() + i;
            Arrays.fill(inverse[i], 0);
            inverse[i][i] = -1;
        }
        boolean[] stays = new boolean[dense];
        for (int j : wanted) {
            if (j >= matrix.columns() && j < matrix.columns() + dense) {
                stays[j - matrix.columns()] = true;
            }
        }
        for (int j : wanted) {
            if ((j < matrix.columns() || j >= matrix.columns() + dense) && forest.below(j) < 0) {
                admit(j, stays);
            }
        }
        for (int at = 0; at < variable.length; at++) {
            variable[at] = at < dense ? extra[at] : forest.arc[at - dense];
            position[variable[at]] = at;
        }
        setWeights();
        effort.add(20L * nodes);
    }

    /** The weights of a network with no dense rows are the sizes of the subtrees. */
    private void setWeights() {
        Arrays.fill(byNode, 1);
        for (int i = nodes - 1; i >= 0; i--) {
            int node = forest.order[i];
            byNode[forest.parent[node]] += byNode[node];
            weight[position[forest.arc[node]]] = byNode[node];
        }
        for (int j : extra) {
            weight[position[j]] = nodes / 2.0;
        }
    }

    private void admit(int column, boolean[] stays) {
        clear(column);
        applyInverse();
        int best = -1;
        double size = SINGULAR;
        for (int i = 0; i < dense; i++) {
            if (!stays[i] && Math.abs(byExtra[i]) > size) {
                best = i;
                size = Math.abs(byExtra[i]);
            }
        }
        if (best >= 0) {
            exchange(best, column, byExtra);
            stays[best] = true;
        }
    }

    /** Makes the potentials at the two ends of each arc add up to its entry, from a place in the forest's order on. */
    private void setPotentials(int from) {
        for (int row = 0; row < dense; row++) {
            double[] entries = matrix.dense()[row];
            double[] onLine = potential[row];
            for (int i = from; i < nodes; i++) {
                int node = forest.order[i];
                int arc = forest.arc[node];
                onLine[node] = arc < entries.length ? entries[arc] - onLine[forest.parent[node]] : 0;
            }
        }
        effort.add((long) dense * (nodes - from));
    }

    /** A slack's entries are -1, and a column's entries in lines are 1. */
    private double signOf(int column) {
        return column < matrix.columns() ? 1 : -1;
    }

    /** Sets {@code cleared} to what the potentials leave of a column in the dense rows. */
    private void clear(int column) {
        int tail = forest.tail(column);
        int head = forest.head(column);
        for (int row = 0; row < dense; row++) {
            double ends = potential[row][tail] + potential[row][head];
            double slack = column == matrix.columns() + row ? -1 : 0;
            cleared[row] = column < matrix.columns() ? matrix.dense()[row][column] - ends : slack + ends;
        }
    }

    private void applyInverse() {
        for (int i = 0; i < dense; i++) {
            byExtra[i] = dot(inverse[i], cleared, dense);
        }
        effort.add((long) dense * dense);
    }

    private static double dot(double[] first, double[] second, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    @Override
    void solveColumn(int column, double[] result) {
        clear(column);
        Arrays.fill(byNode, 0);
        byNode[forest.tail(column)] += signOf(column);
        byNode[forest.head(column)] += signOf(column);
        finishSolving(result);
    }

    @Override
    void solve(double[] vector, double[] result) {
        System.arraycopy(vector, 0, cleared, 0, dense);
        System.arraycopy(vector, dense, byNode, 0, nodes);
        for (int node = 0; node < nodes; node++) {
            if (byNode[node] != 0) {
                for (int row = 0; row < dense; row++) {
                    cleared[row] -= byNode[node] * potential[row][node];
                }
                effort.add(dense);
            }
        }
        finishSolving(result);
    }

    /** The variables outside the forest follow from the small inverse, and then the forest's from its leaves up. */
    private void finishSolving(double[] result) {
        applyInverse();
        for (int i = 0; i < dense; i++) {
            result[position[extra[i]]] = byExtra[i];
            byNode[forest.tail(extra[i])] -= signOf(extra[i]) * byExtra[i];
            byNode[forest.head(extra[i])] -= signOf(extra[i]) * byExtra[i];
        }
        for (int i = nodes - 1; i >= 0; i--) {
            int node = forest.order[i];
            int parent = forest.parent[node];
            result[position[forest.arc[node]]] = parent == nodes ? -byNode[node] : byNode[node];
            byNode[parent] -= byNode[node];
        }
        effort.add(3L * nodes);
    }

    @Override
    void row(int at, double[] result) {
        int top = forest.below(variable[at]);
        Arrays.fill(byNode, 0);
        if (top >= 0) {
            double own = signOf(variable[at]);
            for (int node : forest.order) {
                byNode[node] = node == top ? own : 0 - byNode[forest.parent[node]];
            }
        }
        for (int i = 0; i < dense; i++) {
            crossing[i] = ends(extra[i]);
            byExtra[i] = (extra[i] == variable[at] ? 1 : 0) - crossing[i];
        }
        finishPricing(result);
        weight[at] = dot(result, result, result.length);
    }

    /** A variable's entries in the lines, weighed by {@code byNode}. */
    private double ends(int column) {
        return signOf(column) * (byNode[forest.tail(column)] + byNode[forest.head(column)]);
    }

    @Override
    void multipliers(double[] cost, double[] result) {
        byNode[nodes] = 0;
        for (int node : forest.order) {
            byNode[node] = cost[forest.arc[node]] - byNode[forest.parent[node]];
        }
        for (int i = 0; i < dense; i++) {
            byExtra[i] = cost[extra[i]] - ends(extra[i]);
        }
        finishPricing(result);
    }

    /** Given multipliers that meet the forest's costs and what they leave of the others', meets all the costs. */
    private void finishPricing(double[] result) {
        Arrays.fill(result, 0, dense, 0);
        for (int i = 0; i < dense; i++) {
            if (byExtra[i] != 0) {
                Matrix.addMultiple(result, byExtra[i], inverse[i], dense);
            }
        }
        for (int row = 0; row < dense; row++) {
            if (Math.abs(result[row]) > NEGLIGIBLE) {
                Matrix.addMultiple(byNode, -result[row], potential[row], nodes);
                effort.add(nodes / 2);
            } else {
                result[row] = 0;
            }
        }
        System.arraycopy(byNode, 0, result, dense, nodes);
        effort.add(4L * nodes);
    }

    @Override
    double rowWeight(int at) {
        return weight[at];
    }

    @Override
    void replace(int at, int entering, double[] column) {
        double base = weight[at] / (column[at] * column[at]);
        for (int i = 0; i < weight.length; i++) {
            double reached = base * column[i] * column[i];
            weight[i] = reached > weight[i] ? reached : weight[i];
        }
        weight[at] = Math.max(1, base);
        for (int i = 0; i < dense; i++) {
            byExtra[i] = column[position[extra[i]]];
        }
        int leaving = variable[at];
        int top = forest.below(leaving);
        if (top < 0) {
            exchange(indexOf(leaving), entering, byExtra);
        } else {
            replaceArc(top, entering, column[at]);
        }
        position[leaving] = -1;
        position[entering] = at;
        variable[at] = entering;
        effort.add(4L * nodes);
    }

    private int indexOf(int column) {
        int index = 0;
        while (extra[index] != column) {
            index++;
        }
        return index;
    }

    /**
     * The small inverse holds the rows of the whole inverse for the variables outside the forest, in the dense rows'
     * columns, so it is updated like them. The leaving arc's own row there follows from the variables that cross its cut.
     */
    private void replaceArc(int top, int entering, double pivot) {
        Arrays.fill(cleared, 0);
        for (int i = 0; i < dense; i++) {
            if (crossing[i] != 0) {
                Matrix.addMultiple(cleared, -crossing[i] / pivot, inverse[i], dense);
            }
        }
        eliminate(cleared, byExtra);
        forest.cut(top);
        int joining = entering;
        for (int i = 0; i < dense && !forest.crosses(joining); i++) {
            if (crossing[i] != 0) {
                joining = extra[i];
                extra[i] = entering;
                System.arraycopy(cleared, 0, inverse[i], 0, dense);
            }
        }
        setPotentials(forest.rehang(top, joining));
    }

    private void exchange(int index, int entering, double[] column) {
        for (int row = 0; row < dense; row++) {
            cleared[row] = inverse[index][row] / column[index];
        }
        eliminate(cleared, column);
        System.arraycopy(cleared, 0, inverse[index], 0, dense);
        extra[index] = entering;
    }

    private void eliminate(double[] pivotRow, double[] column) {
        for (int row = 0; row < dense; row++) {
            if (Math.abs(pivotRow[row]) > NEGLIGIBLE) {
                for (int i = 0; i < dense; i++) {
                    inverse[i][row] -= column[i] * pivotRow[row];
                }
                effort.add(dense);
            }
        }
    }
}
