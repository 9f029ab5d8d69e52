package io.tightbound.ratio.search.simplex;

/** A simplex basis, and the equations that the method solves with it. */
abstract sealed class Basis permits BasisInverse, TreeBasis {
    static final double SINGULAR = 1e-9;

    /** With more dense rows than this, an assignment's structure saves nothing. */
    private static final int MOST_BESIDE_TREE = 100;

    /** The variable at each position. */
    final int[] variable;

    /** The position of each variable, or -1 if it is not basic. */
    final int[] position;

    Basis(Matrix matrix) {
        variable = new int[matrix.rows()];
        position = new int[matrix.columns() + matrix.rows()];
    }

    static Basis of(Matrix matrix, Effort effort) {
        int dense = matrix.dense().length;
        return matrix.rows() > dense && dense <= MOST_BESIDE_TREE
                ? new TreeBasis(matrix, effort)
                : new BasisInverse(matrix, effort);
    }

    /** Starts afresh from the wanted variables. Slacks stand in for any that are missing or dependent. */
    abstract void rebuild(int[] wanted);

    /** Sets {@code result}, by position, to the inverse times a column of the matrix. */
    abstract void solveColumn(int column, double[] result);

    /** Sets {@code result}, by position, to the inverse times a vector by row. */
    abstract void solve(double[] vector, double[] result);

    /** Sets {@code result} to the inverse's row at a position. */
    abstract void row(int at, double[] result);

    /** About the squared length of the inverse's row at a position: its steepest-edge weight. */
    abstract double rowWeight(int at);

    /** Sets {@code result} to the row multipliers of the costs, which are zero for slacks. */
    abstract void multipliers(double[] cost, double[] result);

    /** Puts a variable at the position last passed to {@link #row}, given the inverse times its column. */
    abstract void replace(int at, int entering, double[] column);
}
