package io.tightbound.ratio;

import io.tightbound.core.Table;
import io.tightbound.ratio.model.Fraction;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioInstance.Constraint;
import io.tightbound.ratio.model.RatioInstance.Ratio;
import io.tightbound.ratio.model.RatioSolution;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A selection as people read it: what is selected, each ratio, and each constraint's total. */
final class RatioTables {
    private RatioTables() {}

    static List<Table> of(RatioInstance instance, RatioSolution solution) {
        RatioEvaluator evaluator = new RatioEvaluator(instance, solution);
        Table selected = selected(instance, solution);
        Table ratios = ratios(instance, evaluator);
        return instance.constraints().isEmpty()
                ? List.of(selected, ratios)
                : List.of(selected, ratios, constraints(instance, evaluator));
    }

    private static Table selected(RatioInstance instance, RatioSolution solution) {
        Table table = Table.of("Selected", "variable", "index");
        Arrays.stream(solution.selected()).sorted().forEach(j -> table.add(instance.variableName(j), j));
        return table;
    }

    private static Table ratios(RatioInstance instance, RatioEvaluator evaluator) {
        Table table = Table.of("Ratios", "ratio", "numerator", "denominator", "value", "note");
        Optional<Fraction> objective = evaluator.objective();
        for (Ratio ratio : instance.ratios()) {
            Optional<Fraction> value = evaluator.value(ratio);
            table.add(
                    ratio.name(),
                    evaluator.total(ratio.numerator()),
                    evaluator.total(ratio.denominator()),
                    value.map(Fraction::doubleValue).orElse(null),
                    value.map(defined -> value.equals(objective) ? "worst" : "").orElse("undefined"));
        }
        return table;
    }

    private static Table constraints(RatioInstance instance, RatioEvaluator evaluator) {
        Table table = Table.of("Constraints", "constraint", "total", "min", "max");
        for (Constraint constraint : instance.constraints()) {
            table.add(constraint.name(), evaluator.total(constraint.form()), constraint.min(), constraint.max());
        }
        return table;
    }
}
