package io.tightbound.ratio.thesis;

import io.tightbound.core.input.InvalidInputException;
import io.tightbound.ratio.model.IntegerForm;
import io.tightbound.ratio.model.LinearForm;
import io.tightbound.ratio.model.RatioInstance;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An instance in whole numbers, as the thesis assumes. A numerator and its denominator are scaled by the same power of
 * ten, so no ratio changes. Every sum is exact in a double.
 */
record WholeInstance(List<Form> numerators, List<Form> denominators, List<Limit> constraints, int assignmentSize) {
    /** The most that the absolute values of a form's numbers may add up to. */
    private static final double LARGEST = 1e14;

    private static final double SMALL = 1000;

    /** A form with the least and the most that it can be, by the formulas of the thesis. */
    record Form(double constant, double[] coefficients, double least, double most) {
        /** The sum of the absolute values of the coefficients. */
        double weight() {
            return Arrays.stream(coefficients).map(Math::abs).sum();
        }

        /** The largest absolute value of the constant and the coefficients. */
        double largest() {
            return Arrays.stream(coefficients).map(Math::abs).reduce(Math.abs(constant), Math::max);
        }

        /** The largest absolute value that the form can take. */
        double reach() {
            return Math.max(Math.abs(least), Math.abs(most));
        }
    }

    /** A constraint; an absent end is infinite. */
    record Limit(Form form, double min, double max) {}

    /** Scales an instance, and refuses one whose numbers then do not fit. */
    static WholeInstance of(RatioInstance instance) {
        int size = instance.assignmentSize();
        List<Form> numerators = new ArrayList<>();
        List<Form> denominators = new ArrayList<>();
        for (RatioInstance.Ratio ratio : instance.ratios()) {
            int decimals =
                    Math.max(ratio.numerator().decimals(), ratio.denominator().decimals());
            String path = "ratios[" + numerators.size() + "]";
            numerators.add(form(IntegerForm.of(ratio.numerator(), decimals), size, path + ".numerator"));
            denominators.add(form(IntegerForm.of(ratio.denominator(), decimals), size, path + ".denominator"));
        }
        List<Limit> constraints = new ArrayList<>();
        for (RatioInstance.Constraint constraint : instance.constraints()) {
            LinearForm given = constraint.form();
            IntegerForm whole = IntegerForm.of(given, given.decimals());
            constraints.add(new Limit(
                    form(whole, size, "constraints[" + constraints.size() + "]"),
                    end(whole, constraint.min(), RoundingMode.CEILING),
                    end(whole, constraint.max(), RoundingMode.FLOOR)));
        }
        return new WholeInstance(numerators, denominators, constraints, size);
    }

    private static Form form(IntegerForm whole, int assignmentSize, String path) {
        Form form = new Form(
                whole.constant().doubleValue(),
                Arrays.stream(whole.coefficients())
                        .mapToDouble(BigInteger::doubleValue)
                        .toArray(),
                whole.least(assignmentSize).doubleValue(),
                whole.most(assignmentSize).doubleValue());
        if (Math.abs(form.constant()) + form.weight() > LARGEST) {
            throw new InvalidInputException(
                    path,
                    "scaled to whole numbers, these add up to more than 1e14, which the thesis's models cannot hold;"
                            + " round them, or use the method auto");
        }
        return form;
    }

    private static double end(IntegerForm whole, @Nullable BigDecimal limit, RoundingMode inward) {
        if (limit == null) {
            return inward == RoundingMode.CEILING ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Math.max(
                -2 * LARGEST, Math.min(2 * LARGEST, whole.inUnits(limit, inward).doubleValue()));
    }

    /** Whether HiGHS's word counts on these models. With numbers of a million it calls wrong points optimal. */
    boolean hasSmallNumbers() {
        return Stream.of(
                        numerators.stream(),
                        denominators.stream(),
                        constraints.stream().map(Limit::form))
                .flatMap(forms -> forms)
                .allMatch(form -> form.largest() <= SMALL);
    }

    int ratios() {
        return numerators.size();
    }

    int variables() {
        return numerators.get(0).coefficients().length;
    }
}
