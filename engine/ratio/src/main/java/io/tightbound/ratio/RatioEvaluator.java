package io.tightbound.ratio;

import io.tightbound.core.Evaluation;
import io.tightbound.ratio.model.FixedPointList;
import io.tightbound.ratio.model.Fraction;
import io.tightbound.ratio.model.LinearForm;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioInstance.Constraint;
import io.tightbound.ratio.model.RatioInstance.Ratio;
import io.tightbound.ratio.model.RatioSolution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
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
    private final int[] selected;
    private final List<String> repeats = new ArrayList<>();

    RatioEvaluator(RatioInstance instance, RatioSolution solution) {
        this.instance = instance;
        BitSet seen = new BitSet(instance.variables());
        int[] distinct = new int[solution.selected().length];
        int count = 0;
        for (int variable : solution.selected()) {
            if (seen.get(variable)) {
                repeats.add(instance.variableName(variable) + " is selected more than once");
            } else {
                seen.set(variable);
                distinct[count++] = variable;
            }
        }
        selected = Arrays.copyOf(distinct, count);
    }

    Evaluation evaluate() {
        List<String> violations = new ArrayList<>(repeats);
        instance.constraints().forEach(constraint -> checkConstraint(constraint, violations));
        checkAssignment(violations);
        Ratio worst = instance.ratios().get(0);
        Fraction largest = null;
        boolean defined = true;
        for (Ratio ratio : instance.ratios()) {
            Optional<Fraction> value = value(ratio);
            if (value.isEmpty()) {
                violations.add("the denominator of " + ratio.name() + " is zero");
                defined = false;
            } else if (largest == null || value.get().compareTo(largest) > 0) {
                largest = value.get();
                worst = ratio;
            }
        }
        if (largest == null || !defined) {
            return Evaluation.broken(violations);
        }
        return new Evaluation(
                largest.doubleValue(),
                new Breakdown(
                        total(worst.numerator()).doubleValue(),
                        total(worst.denominator()).doubleValue()),
                new Measures(selected.length, worst.name()),
                violations);
    }

    private void checkConstraint(Constraint constraint, List<String> violations) {
        BigDecimal total = total(constraint.form());
        BigDecimal min = constraint.min();
        BigDecimal max = constraint.max();
        if (min != null && total.compareTo(min) < 0) {
            violations.add(comesTo(constraint, total) + ", below its minimum of " + min.toPlainString());
        }
        if (max != null && total.compareTo(max) > 0) {
            violations.add(comesTo(constraint, total) + ", above its maximum of " + max.toPlainString());
        }
    }

    private static String comesTo(Constraint constraint, BigDecimal total) {
        return constraint.name() + " comes to " + total.toPlainString();
    }

    private void checkAssignment(List<String> violations) {
        int size = instance.assignmentSize();
        if (size == 0) {
            return;
        }
        int[] count = new int[2 * size];
        for (int variable : selected) {
            count[variable / size]++;
            count[size + variable % size]++;
        }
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
        if (form.coefficients() instanceof FixedPointList compact) {
            long units = 0;
            for (int j : selected) {
                units += compact.units(j);
            }
            return form.constant().add(compact.decimal(units));
        }
        BigDecimal total = form.constant();
        for (int j : selected) {
            total = total.add(form.coefficients().get(j));
        }
        return total;
    }
}
