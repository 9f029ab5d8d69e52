package io.tightbound.ratio.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** A linear form written exactly as a positive {@code unit} times a form with whole numbers. */
public record IntegerForm(BigDecimal unit, BigInteger constant, BigInteger[] coefficients) {

    /** Moves the decimal point of every number right by {@code decimals}, which must make all of them whole. */
    public static IntegerForm of(LinearForm form, int decimals) {
        BigInteger[] whole = new BigInteger[form.coefficients().size()];
        for (int j = 0; j < whole.length; j++) {
            whole[j] = form.coefficients().get(j).setScale(decimals).unscaledValue();
        }
        return new IntegerForm(
                BigDecimal.ONE.movePointLeft(decimals),
                form.constant().setScale(decimals).unscaledValue(),
                whole);
    }

    /** The same form with the common divisor of its numbers moved into the unit. */
    public IntegerForm inLowestTerms() {
        BigInteger divisor = constant.abs();
        for (int j = 0; j < coefficients.length && !divisor.equals(BigInteger.ONE); j++) {
            divisor = divisor.gcd(coefficients[j]);
        }
        if (divisor.compareTo(BigInteger.ONE) <= 0) {
            return this;
        }
        BigInteger[] divided = new BigInteger[coefficients.length];
        for (int j = 0; j < divided.length; j++) {
            divided[j] = coefficients[j].divide(divisor);
        }
        return new IntegerForm(unit.multiply(new BigDecimal(divisor)), constant.divide(divisor), divided);
    }

    /** A form with the same value on every assignment, with each row's and column's minimum in the constant. */
    public IntegerForm reducedForAssignment(int size) {
        BigInteger[] reduced = coefficients.clone();
        BigInteger moved = constant;
        for (int line = 0; line < 2 * size; line++) {
            int first = line < size ? line * size : line - size;
            int stride = line < size ? 1 : size;
            BigInteger least = extreme(reduced, first, stride, size, -1);
            for (int i = 0; i < size && least.signum() != 0; i++) {
                reduced[first + i * stride] = reduced[first + i * stride].subtract(least);
            }
            moved = moved.add(least);
        }
        return new IntegerForm(unit, moved, reduced);
    }

    /** The whole-number value at a point. */
    public BigInteger at(int[] selected) {
        BigInteger total = constant;
        for (int j : selected) {
            total = total.add(coefficients[j]);
        }
        return total;
    }

    /** A limit on the form as a limit on its whole-number value. */
    public BigInteger inUnits(BigDecimal limit, RoundingMode rounding) {
        return limit.divide(unit, 0, rounding).toBigIntegerExact();
    }

    /** A whole-number value that no point goes below; see {@link #most}. */
    public BigInteger least(int assignmentSize) {
        return limit(assignmentSize, -1);
    }

    /**
     * A whole-number value that no point exceeds: the sum of the positive coefficients, or for an assignment the
     * smaller of the sums of row maxima and of column maxima (Li 2020, Lemma 2.10).
     */
    public BigInteger most(int assignmentSize) {
        return limit(assignmentSize, 1);
    }

    private BigInteger limit(int size, int direction) {
        if (size == 0) {
            BigInteger total = constant;
            for (BigInteger coefficient : coefficients) {
                if (coefficient.signum() == direction) {
                    total = total.add(coefficient);
                }
            }
            return total;
        }
        BigInteger byRows = constant;
        BigInteger byColumns = constant;
        for (int i = 0; i < size; i++) {
            byRows = byRows.add(extreme(coefficients, i * size, 1, size, direction));
            byColumns = byColumns.add(extreme(coefficients, i, size, size, direction));
        }
        return direction > 0 ? byRows.min(byColumns) : byRows.max(byColumns);
    }

    private static BigInteger extreme(BigInteger[] values, int first, int stride, int count, int direction) {
        BigInteger best = values[first];
        for (int i = 1; i < count; i++) {
            if (values[first + i * stride].compareTo(best) * direction > 0) {
                best = values[first + i * stride];
            }
        }
        return best;
    }
}
