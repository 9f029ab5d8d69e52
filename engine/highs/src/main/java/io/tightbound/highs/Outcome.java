package io.tightbound.highs;

/**
 * What one run of HiGHS gave, in the model's own sense. It speaks of the model only: offer the solution to the search,
 * and the bound only if the model is a relaxation of the instance.
 *
 * @param objective the solver's value of its solution; NaN if there is none
 * @param bound holds for every solution of the model; infinitely weak if there is none, infinitely strong if infeasible
 * @param values one for each column, integer ones rounded; empty if there is no feasible solution
 * @param duals the objective's change for a unit more of each row's limit; empty unless a linear program was solved
 * @param reducedCosts the same for each column
 */
public record Outcome(
        End end,
        double objective,
        double bound,
        double[] values,
        double[] duals,
        double[] reducedCosts,
        long nodes,
        long iterations) {

    /** How a run ended. */
    public enum End {
        /** Solved to the gap asked for. */
        OPTIMAL,
        /** The model has no solution. */
        INFEASIBLE,
        /** The model has no solution better than the cutoff. */
        NONE_BETTER,
        /** The model has solutions of any value. */
        UNBOUNDED,
        /** A limit was reached, or the run was told to stop. */
        STOPPED,
        /** HiGHS could not solve the model, with its presolve or without. */
        ERROR
    }

    public boolean optimal() {
        return end == End.OPTIMAL;
    }

    public boolean hasSolution() {
        return !Double.isNaN(objective);
    }
}
