package io.tightbound.linear;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import java.util.Optional;
import java.util.Set;

/** Hands the model to HiGHS. Presolve gives the linear relaxation a short try, which settles most linear programs. */
final class BranchAndCut implements Method<LinearProgram, double[]>, Formulation<LinearProgram> {
    private static final double PRESOLVE_SECONDS = 1;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "HiGHS's simplex and branch and cut, with each solution checked apart from it";
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.PRESOLVE, Stage.MILP);
    }

    @Override
    public Model formulate(LinearProgram instance, Options options) {
        return SolverModel.of(instance).model();
    }

    @Override
    public void run(Stage stage, Search<LinearProgram, double[]> search) {
        Optional<String> plainConflict = Conflict.inLimits(search.instance());
        if (plainConflict.isPresent()) {
            search.proveInfeasible(plainConflict.get());
        } else if (stage == Stage.PRESOLVE) {
            relax(SolverModel.of(search.instance()), search);
        } else {
            solve(SolverModel.of(search.instance()), search);
        }
    }

    private static void relax(SolverModel solver, Search<LinearProgram, double[]> search) {
        double seconds = Math.min(PRESOLVE_SECONDS, search.secondsLeft() / 10);
        Outcome relaxation =
                Highs.solve(solver.model(), Solve.within(search).relaxed().seconds(seconds));
        search.statistics().add(Statistics.ITERATIONS, (double) relaxation.iterations());
        if (relaxation.optimal()) {
            search.statistics().set(Statistics.ROOT_BOUND, relaxation.bound());
            search.offerBound(relaxation.bound());
            if (!search.instance().discrete()) {
                search.offer(solver.values(relaxation.values()));
            }
        } else if (relaxation.end() == Outcome.End.INFEASIBLE) {
            search.proveInfeasible(Conflict.explain(search, true));
        }
    }

    private static void solve(SolverModel solver, Search<LinearProgram, double[]> search) {
        Outcome outcome = attempt(solver, search, Solve.within(search));
        if (outcome.optimal() && !search.shouldStop()) {
            // The solver's optimum leaned on its tolerances, so the evaluator refused it or priced it higher.
            outcome = attempt(
                    solver,
                    search,
                    Solve.within(search)
                            .option("mip_feasibility_tolerance", 1e-9)
                            .option("primal_feasibility_tolerance", 1e-9));
        }
        switch (outcome.end()) {
            case INFEASIBLE ->
                search.proveInfeasible(
                        Conflict.explain(search, !search.instance().discrete()));
            case UNBOUNDED ->
                search.proveUnbounded("the objective can improve without end; a bound or a row is missing");
            case ERROR -> search.warn("HiGHS could not solve the model; its numbers may span too wide a range");
            case OPTIMAL -> {
                if (!search.settled()) {
                    search.warn(
                            "HiGHS's optimum holds only within its tolerances; large coefficients are the usual cause");
                }
            }
            case STOPPED, NONE_BETTER -> {}
        }
    }

    private static Outcome attempt(SolverModel solver, Search<LinearProgram, double[]> search, Solve solve) {
        search.best().ifPresent(values -> solve.start(solver.columns(values)));
        Outcome outcome = Highs.solve(
                solver.model(),
                solve.onBound(search::offerBound).onSolution(columns -> offer(solver, search, columns)));
        search.statistics().add(Statistics.NODES, (double) outcome.nodes());
        search.statistics().add(Statistics.ITERATIONS, (double) outcome.iterations());
        return outcome;
    }

    /** Rounding the integers can break a row, which solving for the rest again mends. */
    private static void offer(SolverModel solver, Search<LinearProgram, double[]> search, double[] columns) {
        if (search.evaluate(solver.values(columns)).feasible()) {
            search.offer(solver.values(columns));
            return;
        }
        Outcome mended = Highs.solve(
                solver.model(), Solve.within(search).fixingIntegers(columns).trustingInfeasible());
        if (mended.hasSolution()) {
            search.offer(solver.values(mended.values()));
        }
    }
}
