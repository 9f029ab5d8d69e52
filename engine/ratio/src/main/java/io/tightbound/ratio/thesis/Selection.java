package io.tightbound.ratio.thesis;

import io.tightbound.highs.Model;
import io.tightbound.ratio.model.RatioSolution;
import io.tightbound.ratio.thesis.WholeInstance.Form;
import java.util.stream.IntStream;

/** The start of every model here: the binary variables x, as its first columns, and the instance's constraints. */
final class Selection {
    final Model model = Model.minimising();

    private final int variables;

    Selection(WholeInstance instance) {
        variables = instance.variables();
        for (int j = 0; j < variables; j++) {
            model.binary(0, "x", j);
        }
        for (int i = 0; i < instance.constraints().size(); i++) {
            WholeInstance.Limit limit = instance.constraints().get(i);
            if (limit.min() <= limit.max()) {
                row(limit.form(), "constraint", i).between(limit.min(), limit.max());
            } else {
                // No whole number lies between the ends; HiGHS takes crossed limits on one row for a fault.
                row(limit.form(), "constraintMin", i).atLeast(limit.min());
                row(limit.form(), "constraintMax", i).atMost(limit.max());
            }
        }
        assignOnePerLine(instance.assignmentSize());
    }

    private void assignOnePerLine(int size) {
        for (int i = 0; i < size; i++) {
            Model.Row row = model.row("row", i);
            Model.Row column = model.row("column", i);
            for (int j = 0; j < size; j++) {
                row.add(i * size + j, 1);
                column.add(j * size + i, 1);
            }
            row.equalTo(1);
            column.equalTo(1);
        }
    }

    /** Opens a row with a form's coefficients on x. The form's constant is left to the caller. */
    Model.Row row(Form form, String name, int index) {
        Model.Row row = model.row(name, index);
        for (int j = 0; j < variables; j++) {
            row.add(j, form.coefficients()[j]);
        }
        return row;
    }

    /** Makes {@code sign} times a form at least 1 if the binary column {@code turned} is 0, and at most -1 if not. */
    void keepSign(Form form, int sign, int turned, String name, int index) {
        double bigM = Math.abs(form.constant()) + form.weight() + 2;
        // Both big-M inequalities have the same left side: 1 <= sign * form + M turned <= M - 1.
        Model.Row row = row(form, name, index).add(turned, sign * bigM);
        if (sign > 0) {
            row.between(1 - form.constant(), bigM - 1 - form.constant());
        } else {
            row.between(1 - bigM - form.constant(), -1 - form.constant());
        }
    }

    RatioSolution solution(double[] values) {
        return new RatioSolution(
                IntStream.range(0, variables).filter(j -> values[j] > 0.5).toArray());
    }
}
