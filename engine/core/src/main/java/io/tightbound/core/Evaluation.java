package io.tightbound.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a family's evaluator says of a solution.
 *
 * @param objective its value, or NaN where broken rules leave it none
 * @param breakdown the objective's parts, as a record of numbers
 * @param measures other figures of the plan, such as utilisation
 * @param violations each rule that it breaks, as a sentence with the user's names
 */
public record Evaluation(
        double objective,
        @Nullable Record breakdown,
        @Nullable Record measures,
        List<String> violations) {

    public Evaluation {
        violations = List.copyOf(violations);
    }

    /** A solution that breaks rules so that it has no value. */
    public static Evaluation broken(List<String> violations) {
        return new Evaluation(Double.NaN, null, null, violations);
    }

    public boolean feasible() {
        return violations.isEmpty() && Double.isFinite(objective);
    }
}
