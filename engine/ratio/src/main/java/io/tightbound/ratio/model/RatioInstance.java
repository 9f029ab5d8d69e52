package io.tightbound.ratio.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Select variables so that the largest ratio is least. A point where a denominator is zero is infeasible.
 *
 * @param assignmentSize n if the variables are an n by n matrix with one selected in each row and column, else 0
 * @param variableNames a name for each variable, or empty
 */
public record RatioInstance(
        List<Ratio> ratios, List<Constraint> constraints, int assignmentSize, List<String> variableNames) {

    /** One of the ratios. */
    public record Ratio(String name, LinearForm numerator, LinearForm denominator) {}

    /** Limits on a weighted sum of the selected variables. */
    public record Constraint(
            String name,
            List<BigDecimal> coefficients,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max) {
        public LinearForm form() {
            return new LinearForm(BigDecimal.ZERO, coefficients);
        }
    }

    public int variables() {
        return ratios.get(0).numerator().coefficients().size();
    }

    public String variableName(int variable) {
        if (!variableNames.isEmpty()) {
            return variableNames.get(variable);
        }
        return assignmentSize > 0
                ? "row " + variable / assignmentSize + ", column " + variable % assignmentSize
                : "variable " + variable;
    }

    /** Why the instance is infeasible, once that is proved. */
    public String infeasibilityReason() {
        return constraints.isEmpty()
                ? "every selection makes a denominator zero"
                : "every selection breaks a constraint or makes a denominator zero";
    }

    /** The kind of feasible set: unconstrained, knapsack, assignment or general. */
    public String structure() {
        if (constraints.isEmpty()) {
            return assignmentSize > 0 ? "assignment" : "unconstrained";
        }
        Constraint first = constraints.get(0);
        boolean knapsack = assignmentSize == 0
                && constraints.size() == 1
                && first.min() == null
                && hasNoNegative(first.coefficients());
        return knapsack ? "knapsack" : "general";
    }

    private static boolean hasNoNegative(List<BigDecimal> weights) {
        if (weights instanceof FixedPointList compact) {
            int signs = 0;
            for (int j = 0; j < compact.size(); j++) {
                signs |= compact.units(j);
            }
            return signs >= 0;
        }
        return weights.stream().allMatch(weight -> weight.signum() >= 0);
    }
}
