package io.tightbound.linear;

import io.tightbound.core.Evaluation;
import io.tightbound.core.input.Numbers;
import io.tightbound.linear.LinearProgram.Row;
import io.tightbound.linear.LinearProgram.Variable;
import java.util.ArrayList;
import java.util.List;

/** Checks values against a model's bounds, integrality and rows, without the solver. */
final class PointEvaluator {
    /** A limit may be missed by this much, or by this share of it if it is above 1. */
    private static final double TOLERANCE = 1e-6;
    /** The share of a row's terms that their sum can lose to rounding. */
    private static final double CANCELLATION = 1e-13;

    private record Parts(double variables, double constant) {}

    private PointEvaluator() {}

    /** Integer variables count at their whole values, so that a large coefficient cannot turn 1e-7 into a unit. */
    static Evaluation evaluate(LinearProgram program, double[] given) {
        List<String> broken = new ArrayList<>();
        double[] values = given.clone();
        double objective = 0;
        for (int j = 0; j < values.length; j++) {
            Variable variable = program.variables().get(j);
            if (variable.integer() && Math.abs(values[j] - Math.rint(values[j])) <= TOLERANCE) {
                values[j] = Math.rint(values[j]);
            } else if (variable.integer()) {
                broken.add(variable.name() + " is " + Numbers.show(values[j]) + ", which is not a whole number");
            }
            if (!variable.semiContinuous() || values[j] != 0) {
                check(variable.name(), values[j], variable.lower(), variable.upper(), 0, broken);
            }
            objective += variable.cost() * values[j];
        }
        for (Row row : program.rows()) {
            double size = 0;
            for (int k = 0; k < row.variables().length; k++) {
                size += Math.abs(row.coefficients()[k] * values[row.variables()[k]]);
            }
            check(
                    "the row " + row.name(),
                    activity(row, values),
                    row.lower(),
                    row.upper(),
                    CANCELLATION * size,
                    broken);
        }
        Parts parts = program.offset() == 0 ? null : new Parts(objective, program.offset());
        return new Evaluation(objective + program.offset(), parts, null, broken);
    }

    static double activity(Row row, double[] values) {
        double sum = 0;
        for (int k = 0; k < row.variables().length; k++) {
            sum += row.coefficients()[k] * values[row.variables()[k]];
        }
        return sum;
    }

    private static void check(
            String name, double value, double lower, double upper, double noise, List<String> broken) {
        if (!(value >= lower - slack(lower) - noise)) {
            broken.add(name + " is " + Numbers.show(value) + ", below its minimum of " + Numbers.show(lower));
        } else if (!(value <= upper + slack(upper) + noise)) {
            broken.add(name + " is " + Numbers.show(value) + ", above its maximum of " + Numbers.show(upper));
        }
    }

    private static double slack(double limit) {
        return Double.isFinite(limit) ? TOLERANCE * Math.max(1, Math.abs(limit)) : 0;
    }
}
