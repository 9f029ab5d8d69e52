package io.tightbound.ratio;

import io.tightbound.core.input.Field;
import io.tightbound.core.input.Limits;
import io.tightbound.ratio.model.FixedPointList;
import io.tightbound.ratio.model.LinearForm;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioInstance.Constraint;
import io.tightbound.ratio.model.RatioInstance.Ratio;
import io.tightbound.ratio.model.RatioSolution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Validates instances and solutions. */
final class RatioReader {
    static final List<String> FIELDS = List.of("ratios", "constraints", "assignmentSize", "variables");

    /** Digits on either side of the decimal point, few enough that scaled numbers and their products fit a double. */
    private static final int MOST_DIGITS = 40;

    private RatioReader() {}

    static RatioInstance read(Field document) {
        List<Field> ratioFields = document.get("ratios").nonEmptyList("ratio");
        Field first = part(ratioFields.get(0), "numerator").get("coefficients");
        int variables = first.nonEmptyList("coefficient").size();
        Field constraintList = document.get("constraints");
        List<Field> constraintFields = constraintList.present() ? constraintList.list() : List.of();
        Limits.current()
                .requireModelSize(
                        (2.0 * ratioFields.size() + constraintFields.size()) * variables, "ratios", "the instance");

        List<Ratio> ratios = new ArrayList<>();
        for (Field ratio : ratioFields) {
            ratios.add(new Ratio(
                    ratio.get("name").text("ratio " + ratios.size()),
                    form(part(ratio, "numerator"), variables),
                    form(part(ratio, "denominator"), variables)));
        }
        List<Constraint> constraints = new ArrayList<>();
        for (Field constraint : constraintFields) {
            constraints.add(constraint(constraint, constraints.size(), variables));
        }
        Field names = document.get("variables");
        return new RatioInstance(
                List.copyOf(ratios),
                List.copyOf(constraints),
                assignmentSize(document.get("assignmentSize"), variables),
                names.present()
                        ? names.list(variables, "variable").stream()
                                .map(Field::text)
                                .toList()
                        : List.of());
    }

    /** The {@code exact} of a solution is a result, like its objective, so it is recomputed and not read. */
    static RatioSolution readSolution(RatioInstance instance, Field solution) {
        solution.only("selected", "exact");
        return new RatioSolution(solution.get("selected").indices(instance.variables(), "variable"));
    }

    private static Field part(Field ratio, String name) {
        return ratio.only("name", "numerator", "denominator").get(name).only("constant", "coefficients");
    }

    private static LinearForm form(Field form, int variables) {
        Field constant = form.get("constant");
        return new LinearForm(
                constant.present() ? number(constant) : BigDecimal.ZERO,
                coefficients(form.get("coefficients"), variables));
    }

    private static Constraint constraint(Field constraint, int index, int variables) {
        constraint.only("name", "coefficients", "min", "max");
        List<BigDecimal> coefficients = coefficients(constraint.get("coefficients"), variables);
        BigDecimal min = limit(constraint.get("min"));
        BigDecimal max = limit(constraint.get("max"));
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw constraint.get("min").expected("at most the max, " + max.toPlainString());
        }
        return new Constraint(constraint.get("name").text("constraint " + index), coefficients, min, max);
    }

    private static @Nullable BigDecimal limit(Field end) {
        return end.present() && !end.node().isNull() ? number(end) : null;
    }

    private static List<BigDecimal> coefficients(Field list, int variables) {
        list.list(variables, "variable, as in ratios[0].numerator.coefficients");
        FixedPointList compact = FixedPointReader.read(list.node());
        if (compact != null) {
            return compact;
        }
        BigDecimal[] numbers = new BigDecimal[variables];
        Arrays.setAll(numbers, j -> number(list.at(j)));
        return Collections.unmodifiableList(Arrays.asList(numbers));
    }

    private static BigDecimal number(Field field) {
        BigDecimal number = field.decimal().stripTrailingZeros();
        if (number.scale() > MOST_DIGITS || number.precision() - number.scale() > MOST_DIGITS) {
            throw field.expected("a number with at most " + MOST_DIGITS + " digits on each side of the decimal point");
        }
        return number;
    }

    private static int assignmentSize(Field field, int variables) {
        if (!field.present()) {
            return 0;
        }
        long size = field.integer(1, Integer.MAX_VALUE);
        if (size * size != variables) {
            long root = Math.round(Math.sqrt(variables));
            throw field.invalid("an assignment of size " + size + " has " + size * size + " variables, but there are "
                    + variables + " coefficients; "
                    + (root * root == variables
                            ? "set assignmentSize to " + root
                            : "give a square matrix, row by row, with dummy rows or columns if need be"));
        }
        return (int) size;
    }
}
