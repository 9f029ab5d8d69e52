package io.tightbound.ratio;

import io.tightbound.core.Evaluation;
import io.tightbound.ratio.model.Fraction;
import io.tightbound.ratio.model.LinearForm;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioInstance.Constraint;
import io.tightbound.ratio.model.RatioInstance.Ratio;
import io.tightbound.ratio.model.RatioSolution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Checks and values a selection on the user's own decimals, in arithmetic that neither rounds nor overflows. */
final class RatioEvaluator {
    /** The two parts of the largest ratio. */
    record Breakdown(double numerator, double denominator) {}

    /** How many variables are selected, and which ratio is the largest. */
    record Measures(int selected, String worstRatio) {}

    private final RatioInstance instance;
    private final BitSet selected = new BitSet();
    private final List<String> repeats = new ArrayList<>();

    RatioEvaluator(RatioInstance instance, RatioSolution solution) {
        this.instance = instance;
        for (int variable : solution.selected()) {
            if (selected.get(variable)) {
                repeats.add(instance.variableName(variable) + " is selected more than once");
            }
            selected.set(variable);
        }
    }

    Evaluation evaluate() {
        List<String> violations = new ArrayList<>(repeats);
        instance.constraints().forEach(constraint -> checkConstraint(constraint, violations));
        checkAssignment(violations);
        for (Ratio ratio : instance.ratios()) {
            if (total(ratio.denominator()).signum() == 0) {
                violations.add("the denominator of " + ratio.name() + " is zero");
            }
        }
        Optional<Fraction> objective = objective();
        if (objective.isEmpty()) {
            return Evaluation.broken(violations);
        }
        Ratio worst = instance.ratios().stream()
                .filter(ratio -> value(ratio).equals(objective))
                .findFirst()
                .orElseThrow();
        return new Evaluation(
                objective.get().doubleValue(),
                new Breakdown(
                        total(worst.numerator()).doubleValue(),
                        total(worst.denominator()).doubleValue()),
                new Measures(selected.cardinality(), worst.name()),
                violations);
    }

    private void checkConstraint(Constraint constraint, List<String> violations) {
        BigDecimal total = total(constraint.form());
        String comesTo = constraint.name() + " comes to " + total.toPlainString();
        BigDecimal min = constraint.min();
        BigDecimal max = constraint.max();
        if (min != null && total.compareTo(min) < 0) {
            violations.add(comesTo + ", below its minimum of " + min.toPlainString());
        }
        if (max != null && total.compareTo(max) > 0) {
            violations.add(comesTo + ", above its maximum of " + max.toPlainString());
        }
    }

    private void checkAssignment(List<String> violations) {
        int size = instance.assignmentSize();
        if (size == 0) {
            return;
        }
        int[] count = new int[2 * size];
        selected.stream().forEach(variable -> {
            count[variable / size]++;
            count[size + variable % size]++;
        });
        for (int line = 0; line < count.length; line++) {
            if (count[line] != 1) {
                violations.add((line < size ? "row " : "column ") + line % size + " of the assignment has "
                        + count[line] + " selected, and needs exactly 1");
            }
        }
    }

    /** The largest ratio, unless a denominator is zero. */
    Optional<Fraction> objective() {
        List<Fraction> values = new ArrayList<>();
        instance.ratios().forEach(ratio -> value(ratio).ifPresent(values::add));
        return values.size() < instance.ratios().size()
                ? Optional.empty()
                : values.stream().max(Fraction::compareTo);
    }

    Optional<Fraction> value(Ratio ratio) {
        BigDecimal denominator = total(ratio.denominator());
        return denominator.signum() == 0
                ? Optional.empty()
                : Optional.of(Fraction.of(total(ratio.numerator()), denominator));
    }

    BigDecimal total(LinearForm form) {
        BigDecimal total = form.constant();
        for (int j = selected.nextSetBit(0); j >= 0; j = selected.nextSetBit(j + 1)) {
            total = total.add(form.coefficients().get(j));
        }
        return total;
    }
}
