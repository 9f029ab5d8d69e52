package io.tightbound.linear;

import io.tightbound.core.Sense;
import java.util.List;

/** A mixed-integer linear model as the user wrote it. */
public record LinearProgram(Sense sense, double offset, List<Variable> variables, List<Row> rows) {

    /**
     * A column.
     *
     * @param semiContinuous whether it may also be 0, outside its bounds
     */
    public record Variable(
            String name, double cost, double lower, double upper, boolean integer, boolean semiContinuous) {}

    /** A constraint: {@code lower <= sum of coefficients[k] * variables[k] <= upper}. */
    public record Row(String name, double lower, double upper, int[] variables, double[] coefficients) {}

    /** Whether it needs branching. */
    boolean discrete() {
        return variables.stream().anyMatch(variable -> variable.integer() || variable.semiContinuous());
    }
}
