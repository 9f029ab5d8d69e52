package io.tightbound.ratio.search.node;

import io.tightbound.ratio.model.Fraction;
import io.tightbound.ratio.model.LinearForm;
import io.tightbound.ratio.model.RatioInstance;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An instance as forms that take whole-number values: the numerators, then the denominators, then the constraints.
 *
 * <p>The search computes with doubles. They are exact for a form whose numbers add up to less than 2^52; for any
 * other, {@link #error} bounds what rounding can do to a sum. Points are always valued exactly.
 */
public final class ScaledProblem {
    public final int ratios;
    public final int forms;
    public final int variables;
    public final int assignmentSize;
    public final WholeForm[] whole;
    public final double[][] coefficient;
    public final double[] constant;

    /** The sum of the absolute values of a form's numbers. */
    public final double[] magnitude;

    /** Limits on each form that every feasible point keeps. */
    public final double[] least;

    public final double[] most;

    /** Ratio k is {@code unit[k]} times the quotient of its two forms. */
    final Fraction[] exactUnit;

    public final double[] unit;

    /** Twice the worst relative error of a sum with a term for each variable and row. */
    public final double relativeError;

    /** For each form, 1 if a smaller value is never worse, -1 if a larger one is never worse, else 0. */
    final int[] preference;

    private final BigInteger[] exactLeast;
    private final BigInteger[] exactMost;

    public ScaledProblem(RatioInstance instance) {
        ratios = instance.ratios().size();
        forms = 2 * ratios + instance.constraints().size();
        variables = instance.variables();
        assignmentSize = instance.assignmentSize();
        relativeError = (variables + 2.0 * forms + 2.0 * assignmentSize + 32) * 0x1p-52;
        whole = new WholeForm[forms];
        coefficient = new double[forms][];
        constant = new double[forms];
        magnitude = new double[forms];
        least = new double[forms];
        most = new double[forms];
        preference = new int[forms];
        exactLeast = new BigInteger[forms];
        exactMost = new BigInteger[forms];
        exactUnit = new Fraction[ratios];
        unit = new double[ratios];
        for (int k = 0; k < ratios; k++) {
            scale(k, instance.ratios().get(k).numerator());
            scale(ratios + k, instance.ratios().get(k).denominator());
            excludeZero(ratios + k);
            exactUnit[k] = Fraction.of(whole[k].unit(), whole[ratios + k].unit());
            unit[k] = exactUnit[k].doubleValue();
        }
        for (int f = 2 * ratios; f < forms; f++) {
            RatioInstance.Constraint constraint = instance.constraints().get(f - 2 * ratios);
            scale(f, constraint.form());
            limit(f, constraint.min(), constraint.max());
        }
        for (int f = 0; f < forms; f++) {
            least[f] =
                    isExact(f) ? exactLeast[f].doubleValue() : Math.floor(Math.nextDown(exactLeast[f].doubleValue()));
            most[f] = isExact(f) ? exactMost[f].doubleValue() : Math.ceil(Math.nextUp(exactMost[f].doubleValue()));
        }
    }

    private void scale(int f, LinearForm form) {
        whole[f] = WholeForm.of(form, assignmentSize);
        constant[f] = whole[f].constant();
        coefficient[f] = whole[f].coefficients();
        magnitude[f] = whole[f].magnitude();
        exactLeast[f] = whole[f].least();
        exactMost[f] = whole[f].most();
    }

    /** A denominator whose range ends at zero is at least its smallest coefficient away from zero. */
    private void excludeZero(int f) {
        if (exactLeast[f].signum() != 0 && exactMost[f].signum() != 0) {
            return;
        }
        BigInteger step = assignmentSize == 0 ? whole[f].smallestStep() : BigInteger.ONE;
        if (exactLeast[f].signum() == 0) {
            exactLeast[f] = step;
        } else {
            exactMost[f] = step.negate();
        }
    }

    private void limit(int f, @Nullable BigDecimal min, @Nullable BigDecimal max) {
        if (min == null || max == null) {
            preference[f] = min == null ? 1 : -1;
        }
        if (min != null) {
            exactLeast[f] = exactLeast[f].max(
                    min.divide(whole[f].unit(), 0, RoundingMode.CEILING).toBigInteger());
        }
        if (max != null) {
            exactMost[f] = exactMost[f].min(
                    max.divide(whole[f].unit(), 0, RoundingMode.FLOOR).toBigInteger());
        }
    }

    /** Whether every form is exact. */
    public boolean isExact() {
        for (int f = 0; f < forms; f++) {
            if (!isExact(f)) {
                return false;
            }
        }
        return true;
    }

    public boolean isExact(int form) {
        return magnitude[form] < WholeForm.EXACT_LIMIT;
    }

    /** How far a sum of a form's doubles can be from the true sum. */
    double error(int form) {
        return isExact(form) ? 0 : relativeError * magnitude[form];
    }

    /** Whether some ratio at a point is above a value by more than rounding explains. */
    boolean clearlyExceeds(int[] selected, double value) {
        for (int k = 0; k < ratios; k++) {
            if (isExact(k) && isExact(ratios + k)) {
                double ratio = unit[k] * whole[k].sum(selected) / whole[ratios + k].sum(selected);
                if (ratio > value + 1e-12 * Math.abs(value)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The largest ratio at a point, or null if the point is infeasible. */
    @Nullable
    Fraction valueAt(int[] selected) {
        if (assignmentSize > 0 && !isAssignment(selected)) {
            return null;
        }
        for (int f = 2 * ratios; f < forms; f++) {
            BigInteger total = whole[f].at(selected);
            if (total.compareTo(exactLeast[f]) < 0 || total.compareTo(exactMost[f]) > 0) {
                return null;
            }
        }
        Fraction largest = null;
        for (int k = 0; k < ratios; k++) {
            BigInteger denominator = whole[ratios + k].at(selected);
            if (denominator.signum() == 0) {
                return null;
            }
            Fraction ratio = new Fraction(
                    whole[k].at(selected).multiply(exactUnit[k].numerator()),
                    denominator.multiply(exactUnit[k].denominator()));
            if (largest == null || ratio.compareTo(largest) > 0) {
                largest = ratio;
            }
        }
        return largest;
    }

    private boolean isAssignment(int[] selected) {
        boolean[] used = new boolean[2 * assignmentSize];
        for (int j : selected) {
            if (used[rowLine(j)] || used[columnLine(j)]) {
                return false;
            }
            used[rowLine(j)] = true;
            used[columnLine(j)] = true;
        }
        return selected.length == assignmentSize;
    }

    /** The lines of an assignment are its rows, then its columns. */
    int rowLine(int variable) {
        return variable / assignmentSize;
    }

    int columnLine(int variable) {
        return assignmentSize + variable % assignmentSize;
    }

    /** A value below every point's, from the ranges of the forms alone. */
    public double rangeLowerBound() {
        double bound = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < ratios; k++) {
            bound = Math.max(bound, -extremeRatio(k, -1));
        }
        return bound;
    }

    /** A value above every point's, from the ranges of the forms alone. */
    double rangeUpperBound() {
        double bound = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < ratios; k++) {
            bound = Math.max(bound, extremeRatio(k, 1));
        }
        return bound;
    }

    /** The most that {@code direction} times ratio k can be, rounded up. */
    private double extremeRatio(int k, int direction) {
        double low = least[ratios + k];
        double high = most[ratios + k];
        double[] denominators = low * high > 0 ? new double[] {low, high} : new double[] {-1, 1};
        double extreme = Double.NEGATIVE_INFINITY;
        for (double denominator : denominators) {
            extreme =
                    Math.max(extreme, Math.max(direction * least[k] / denominator, direction * most[k] / denominator));
        }
        return unit[k] * (extreme + 1e-14 * Math.abs(extreme));
    }
}
