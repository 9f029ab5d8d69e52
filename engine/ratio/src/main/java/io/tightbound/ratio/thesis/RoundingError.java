package io.tightbound.ratio.thesis;

import io.tightbound.core.Evaluation;
import io.tightbound.core.input.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * A solver's claim that its own point does not bear out (Li 2020, Definitions 2.4 and 2.5).
 *
 * <p>A binary within the integrality tolerance of 0 (type I) or of 1 (type II) passes as whole, yet the McCormick rows
 * multiply the difference by the bounds on y. The type shows in the products: one that should be 0, or should be y.
 *
 * @param actual the point's true value, or NaN if the point is infeasible
 */
record RoundingError(String type, double claimed, double actual) {
    /** A product this close to right may just be within the tolerance of its rows. */
    private static final double HARMLESS = 1e-9;

    static Optional<RoundingError> find(
            List<RatioModel.Product> products, double[] values, double claimed, Evaluation truth, double precision) {
        double actual = truth.feasible() ? truth.objective() : Double.NaN;
        if (actual - claimed <= precision * Math.max(1, Math.abs(actual))) {
            return Optional.empty();
        }
        double nearZero = 0;
        double nearOne = 0;
        for (RatioModel.Product product : products) {
            if (values[product.binary()] < 0.5) {
                nearZero = Math.max(nearZero, Math.abs(values[product.z()]));
            } else {
                nearOne = Math.max(nearOne, Math.abs(values[product.z()] - values[product.factor()]));
            }
        }
        return Optional.of(new RoundingError(type(nearZero > HARMLESS, nearOne > HARMLESS), claimed, actual));
    }

    private static String type(boolean nearZero, boolean nearOne) {
        if (nearZero) {
            return nearOne ? "type I and type II" : "type I";
        }
        return nearOne ? "type II" : "linear-row";
    }

    String describe() {
        return "a " + type + " rounding error: the solver claimed " + Numbers.show(claimed) + " for a point that is "
                + (Double.isNaN(actual) ? "infeasible" : "worth " + Numbers.show(actual));
    }
}
