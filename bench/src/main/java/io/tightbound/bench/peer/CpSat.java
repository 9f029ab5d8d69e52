package io.tightbound.bench.peer;

import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** CP-SAT, for a linear program in whole numbers. Costs may be fractional. Building the model is not timed. */
public final class CpSat {
    /** With one worker, CP-SAT's default leaves most rows out of its LP, and proves little on these models. */
    private static final int FULL_LINEAR_RELAXATION = 2;

    private final CpModel model = new CpModel();
    private final IntVar[] variables;

    private CpSat(Program program) {
        variables = program.variables.stream().map(this::variable).toArray(IntVar[]::new);
        program.constraints.forEach(this::constrain);
        double[] costs =
                program.variables.stream().mapToDouble(Program.Variable::cost).toArray();
        if (Arrays.stream(costs).allMatch(cost -> cost == Math.rint(cost)) && program.offset == 0) {
            model.minimize(LinearExpr.weightedSum(
                    variables, Arrays.stream(costs).mapToLong(CpSat::whole).toArray()));
        } else {
            model.minimize(DoubleLinearExpr.weightedSumWithOffset(variables, costs, program.offset));
        }
    }

    public static Trace solve(Program program, Budget budget, Libraries libraries) {
        System.load(libraries.orTools().toString());
        return new CpSat(program).solve(budget);
    }

    private Trace solve(Budget budget) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(budget.timeLimit())
                .setRelativeGapLimit(budget.gap())
                .setAbsoluteGapLimit(0)
                .setNumWorkers(budget.threads())
                .setCatchSigintSignal(false)
                .setLinearizationLevel(FULL_LINEAR_RELAXATION);
        List<Trace.Point> points = new ArrayList<>();
        CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                points.add(new Trace.Point(
                        wallTime(),
                        Arrays.stream(variables).mapToDouble(this::value).toArray()));
            }
        });
        return switch (status) {
            case OPTIMAL -> new Trace(true, solver.wallTime(), solver.bestObjectiveBound(), points);
            case INFEASIBLE -> new Trace(true, solver.wallTime(), Double.POSITIVE_INFINITY, points);
            case FEASIBLE -> new Trace(false, solver.wallTime(), solver.bestObjectiveBound(), points);
            case UNKNOWN -> new Trace(false, solver.wallTime(), Double.NEGATIVE_INFINITY, points);
            default -> throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
        };
    }

    private IntVar variable(Program.Variable variable) {
        if (!variable.whole()) {
            throw new IllegalArgumentException("CP-SAT has no continuous variables");
        }
        return variable.min() == 0 && variable.max() == 1
                ? model.newBoolVar("")
                : model.newIntVar(whole(variable.min()), whole(variable.max()), "");
    }

    private void constrain(Program.Constraint row) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (Program.Term term : row.terms()) {
            if (!term.linear()) {
                throw new IllegalArgumentException("CP-SAT is given linear rows only");
            }
            sum.addTerm(variables[term.variable()], whole(term.coefficient()));
        }
        Constraint constraint =
                model.addLinearConstraint(sum, (long) Math.ceil(row.min()), (long) Math.floor(row.max()));
        if (row.condition() != Program.NONE) {
            Literal condition = (Literal) variables[row.condition()];
            constraint.onlyEnforceIf(row.value() ? condition : condition.not());
        }
    }

    private static long whole(double value) {
        if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
            throw new IllegalArgumentException("CP-SAT needs whole numbers, and was given " + value);
        }
        return (long) value;
    }
}
