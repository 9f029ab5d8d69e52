package io.tightbound.linear;

import io.tightbound.highs.Model;
import io.tightbound.linear.LinearProgram.Row;
import io.tightbound.linear.LinearProgram.Variable;
import java.util.Arrays;

/**
 * The user's model as HiGHS takes it. Their variables and rows come first, in order; after them each semi-continuous
 * variable has a binary switch and two rows.
 */
record SolverModel(LinearProgram program, Model model) {

    static SolverModel of(LinearProgram program) {
        Model model = new Model(program.sense());
        model.addOffset(program.offset());
        for (Variable variable : program.variables()) {
            double lower = variable.semiContinuous() ? Math.min(0, variable.lower()) : variable.lower();
            double upper = variable.semiContinuous() ? Math.max(0, variable.upper()) : variable.upper();
            model.setInteger(model.continuous(lower, upper, variable.cost(), variable.name()), variable.integer());
        }
        for (Row row : program.rows()) {
            Model.Row written = model.row(row.name());
            for (int k = 0; k < row.variables().length; k++) {
                written.add(row.variables()[k], row.coefficients()[k]);
            }
            written.between(row.lower(), row.upper());
        }
        for (int j = 0; j < program.variables().size(); j++) {
            Variable variable = program.variables().get(j);
            if (variable.semiContinuous()) {
                int on = model.binary(0, variable.name() + "_on");
                model.row(variable.name() + "_min")
                        .add(j, 1)
                        .add(on, -variable.lower())
                        .atLeast(0);
                model.row(variable.name() + "_max")
                        .add(j, 1)
                        .add(on, -variable.upper())
                        .atMost(0);
            }
        }
        return new SolverModel(program, model);
    }

    /** A solution's columns: its values, then the switches. */
    double[] columns(double[] values) {
        double[] columns = Arrays.copyOf(values, model.columns());
        int next = values.length;
        for (int j = 0; j < values.length; j++) {
            if (program.variables().get(j).semiContinuous()) {
                columns[next++] = values[j] == 0 ? 0 : 1;
            }
        }
        return columns;
    }

    /** The user's variables among the solver's columns. */
    double[] values(double[] columns) {
        double[] values = Arrays.copyOf(columns, program.variables().size());
        int next = values.length;
        for (int j = 0; j < values.length; j++) {
            if (program.variables().get(j).semiContinuous() && columns[next++] < 0.5) {
                values[j] = 0;
            }
        }
        return values;
    }
}
