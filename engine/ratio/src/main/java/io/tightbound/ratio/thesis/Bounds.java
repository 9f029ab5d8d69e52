package io.tightbound.ratio.thesis;

import io.tightbound.ratio.thesis.WholeInstance.Form;
import java.util.Arrays;

/**
 * Bounds that hold at an optimum: on y, the largest ratio, and for the signed models on each ratio. They are the
 * constants of the McCormick rows, so the looser they are, the more a rounding error is worth.
 *
 * @param upper for the signed models, the largest of the ratios' upper bounds
 * @param ratioLower empty for the models with positive denominators, as is {@code ratioUpper}
 */
record Bounds(double lower, double upper, double[] ratioLower, double[] ratioUpper) {

    /** The bounds on y, as a result shows them. */
    record Interval(double lower, double upper) {}

    static Bounds byFormula(WholeInstance instance, Variant variant) {
        return variant.signed ? forEitherSign(instance) : forPositiveDenominators(instance);
    }

    /** (2.3) and (2.4), or for an assignment (2.5) and (2.6). */
    private static Bounds forPositiveDenominators(WholeInstance instance) {
        double lower = Double.POSITIVE_INFINITY;
        double upper = 0;
        for (int k = 0; k < instance.ratios(); k++) {
            Form top = instance.numerators().get(k);
            Form bottom = instance.denominators().get(k);
            upper = Math.max(upper, top.most());
            if (instance.assignmentSize() > 0) {
                lower = Math.min(lower, Math.min(0, top.least()));
            } else {
                // Where only the constraints keep a denominator positive, its formula can give less than 1.
                lower = Math.min(lower, top.least() / Math.max(1, top.least() < 0 ? bottom.least() : bottom.most()));
            }
        }
        return new Bounds(lower, upper, new double[0], new double[0]);
    }

    /** (3.4) to (3.7), or for an assignment (3.8) to (3.15). */
    private static Bounds forEitherSign(WholeInstance instance) {
        double[] lower = new double[instance.ratios()];
        double[] upper = new double[instance.ratios()];
        for (int k = 0; k < instance.ratios(); k++) {
            Form top = instance.numerators().get(k);
            int sign = instance.assignmentSize() > 0
                    ? sign(top) * sign(instance.denominators().get(k))
                    : 0;
            lower[k] = sign > 0 ? 0 : -top.reach();
            upper[k] = sign < 0 ? 0 : top.reach();
        }
        return new Bounds(
                Arrays.stream(lower).min().orElseThrow(),
                Arrays.stream(upper).max().orElseThrow(),
                lower,
                upper);
    }

    private static int sign(Form form) {
        if (form.least() >= 0) {
            return 1;
        }
        return form.most() <= 0 ? -1 : 0;
    }

    /** With the knowledge that the optimum is at least {@code value}. */
    Bounds atLeast(double value) {
        return new Bounds(Math.min(upper, Math.max(lower, value)), upper, ratioLower, ratioUpper);
    }

    /** With the knowledge that the optimum is at most {@code value}. */
    Bounds atMost(double value) {
        double[] each =
                Arrays.stream(ratioUpper).map(limit -> Math.min(limit, value)).toArray();
        return new Bounds(Math.min(lower, value), Math.min(upper, value), ratioLower, each);
    }

    Interval interval() {
        return new Interval(lower, upper);
    }
}
