package io.tightbound.ratio.search.simplex;

import java.util.Arrays;

/**
 * A spanning forest on the lines of an assignment, whose arcs are columns of a simplex basis. Each tree hangs by the
 * slack of one line from an extra node, the ground.
 */
final class LineForest {
    final int nodes;

    /** The node that each hangs from. The ground is node {@code nodes}. */
    final int[] parent;

    /** The variable that each node hangs by. */
    final int[] arc;

    /** The nodes, each after its parent. */
    final int[] order;

    private final Matrix matrix;
    private final int firstLine;
    private final boolean[] marked;
    private final int[] moved;
    private final int[] firstEnd;
    private final int[] nextEnd;

    LineForest(Matrix matrix) {
        this.matrix = matrix;
        firstLine = matrix.dense().length;
        nodes = matrix.rows() - firstLine;
        parent = new int[nodes];
        arc = new int[nodes];
        order = new int[nodes];
        marked = new boolean[nodes + 1];
        moved = new int[nodes];
        firstEnd = new int[nodes + 1];
        nextEnd = new int[2 * matrix.rows()];
    }

    /** One end of a variable's arc, or the ground if it is in no line. */
    int tail(int variable) {
        if (variable < matrix.rowLine().length) {
            return matrix.rowLine()[variable] - firstLine;
        }
        int line = variable - matrix.columns() - firstLine;
        return line >= 0 ? line : nodes;
    }

    /** The other end, which for a slack is the ground. */
    int head(int variable) {
        return variable < matrix.rowLine().length ? matrix.columnLine()[variable] - firstLine : nodes;
    }

    /** Spans the lines by as many of the variables as it can, and by slacks for the rest. */
    void span(int[] variables) {
        Arrays.fill(firstEnd, -1);
        for (int end = 0; end < 2 * variables.length; end++) {
            int node = end % 2 == 0 ? tail(variables[end / 2]) : head(variables[end / 2]);
            nextEnd[end] = firstEnd[node];
            firstEnd[node] = end;
        }
        Arrays.fill(marked, false);
        marked[nodes] = true;
        int count = reach(nodes, variables, 0);
        int unreached = 0;
        for (int done = 0; done < nodes; done++) {
            if (done == count) {
                while (marked[unreached]) {
                    unreached++;
                }
                hang(unreached, nodes, matrix.columns() + firstLine + unreached, count++);
            }
            count = reach(order[done], variables, count);
        }
    }

    private int reach(int from, int[] variables, int placed) {
        int count = placed;
        for (int end = firstEnd[from]; end >= 0; end = nextEnd[end]) {
            int variable = variables[end / 2];
            int other = end % 2 == 0 ? head(variable) : tail(variable);
            if (!marked[other]) {
                hang(other, from, variable, count++);
            }
        }
        return count;
    }

    private void hang(int node, int from, int variable, int place) {
        marked[node] = true;
        parent[node] = from;
        arc[node] = variable;
        order[place] = node;
    }

    /** The node that hangs by a variable, or -1. */
    int below(int variable) {
        int tail = tail(variable);
        if (tail < nodes && arc[tail] == variable) {
            return tail;
        }
        int head = head(variable);
        return head < nodes && arc[head] == variable ? head : -1;
    }

    /** Marks the subtree of a node, for {@link #crosses} and {@link #rehang}. */
    void cut(int top) {
        marked[nodes] = false;
        for (int node : order) {
            marked[node] = marked[parent[node]] || node == top;
        }
    }

    /** Whether a variable has just one end in the marked subtree. */
    boolean crosses(int variable) {
        return marked[tail(variable)] != marked[head(variable)];
    }

    /** Hangs the marked subtree by a variable that crosses. Its nodes go last; returns the place of the first. */
    int rehang(int top, int variable) {
        int kept = 0;
        int count = 0;
        for (int i = 0; i < nodes; i++) {
            int node = order[i];
            int inside = marked[node] ? 1 : 0;
            order[kept] = node;
            moved[count] = node;
            kept += 1 - inside;
            count += inside;
        }
        int node = marked[tail(variable)] ? tail(variable) : head(variable);
        int from = tail(variable) + head(variable) - node;
        int by = variable;
        int place = kept;
        while (from != top) {
            int nextNode = parent[node];
            int nextArc = arc[node];
            hang(node, from, by, place++);
            marked[node] = false;
            from = node;
            node = nextNode;
            by = nextArc;
        }
        for (int i = 0; i < count; i++) {
            if (marked[moved[i]]) {
                order[place++] = moved[i];
            }
        }
        return kept;
    }
}
