package io.tightbound.ratio.search.node;

import io.tightbound.core.search.Divisors;
import io.tightbound.ratio.model.FixedPointList;
import io.tightbound.ratio.model.IntegerForm;
import io.tightbound.ratio.model.LinearForm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A linear form as a positive {@code unit} times whole numbers with no common divisor. For an assignment, the minimum of
 * each row and column is in the constant.
 *
 * @param magnitude the sum of the absolute values of the numbers
 * @param least a value that no point goes below; {@code most} is one that none exceeds
 * @param large the numbers themselves, where sums of their doubles might round
 */
public record WholeForm(
        BigDecimal unit,
        double constant,
        double[] coefficients,
        double magnitude,
        BigInteger least,
        BigInteger most,
        @Nullable IntegerForm large) {
    /** Sums of whole numbers that stay below this are exact in doubles. */
    static final double EXACT_LIMIT = 0x1p52;

    public static WholeForm of(LinearForm form, int assignmentSize) {
        int decimals = form.decimals();
        WholeForm small = form.coefficients() instanceof FixedPointList list && list.decimals() == decimals
                ? ofSmall(form.constant(), list, assignmentSize)
                : null;
        return small != null ? small : ofLarge(IntegerForm.of(form, decimals), assignmentSize);
    }

    private static WholeForm ofLarge(IntegerForm given, int size) {
        IntegerForm whole = (size > 0 ? given.reducedForAssignment(size) : given).inLowestTerms();
        double constant = whole.constant().doubleValue();
        double[] row = new double[whole.coefficients().length];
        double magnitude = Math.abs(constant);
        for (int j = 0; j < row.length; j++) {
            row[j] = whole.coefficients()[j].doubleValue();
            magnitude += Math.abs(row[j]);
        }
        IntegerForm kept = magnitude < EXACT_LIMIT ? null : whole;
        return new WholeForm(whole.unit(), constant, row, magnitude, whole.least(size), whole.most(size), kept);
    }

    /** The same steps without big numbers, or null if they might not be exact. */
    private static @Nullable WholeForm ofSmall(BigDecimal given, FixedPointList list, int size) {
        double constant = given.movePointRight(list.decimals()).doubleValue();
        double[] row = new double[list.size()];
        long sum = 0;
        long absolute = 0;
        for (int j = 0; j < row.length; j++) {
            long units = list.units(j);
            row[j] = list.units(j);
            sum += units;
            absolute += Math.abs(units);
        }
        // Moving the minima of an assignment adds at most 2^32 to each number, and as much for each line.
        if (Math.abs(constant) + (double) absolute + (size > 0 ? 0x1p34 * row.length : 0) >= EXACT_LIMIT) {
            return null;
        }
        if (size > 0) {
            constant += removeMinima(row, size);
            sum = (long) total(row);
            absolute = sum;
        }
        long divisor = divideOut(row, (long) Math.abs(constant));
        long start = (long) constant / divisor;
        long least = size > 0 ? 0 : (sum - absolute) / 2 / divisor;
        long most = size > 0 ? (long) sumOfMaxima(row, size) : (sum + absolute) / 2 / divisor;
        long magnitude = Math.abs(start) + absolute / divisor;
        return new WholeForm(
                BigDecimal.valueOf(divisor, list.decimals()),
                (double) start,
                row,
                (double) magnitude,
                BigInteger.valueOf(start + least),
                BigInteger.valueOf(start + most),
                null);
    }

    private static long divideOut(double[] row, long constant) {
        long divisor = constant;
        for (int j = 0; j < row.length && divisor != 1; j++) {
            divisor = Divisors.gcd(divisor, (long) Math.abs(row[j]));
        }
        for (int j = 0; j < row.length && divisor > 1; j++) {
            row[j] /= (double) divisor;
        }
        return Math.max(1, divisor);
    }

    /** Subtracts each row's minimum and then each column's, and returns their sum. */
    private static double removeMinima(double[] matrix, int size) {
        double moved = 0;
        double[] byColumn = new double[size];
        Arrays.fill(byColumn, Double.POSITIVE_INFINITY);
        for (int first = 0; first < matrix.length; first += size) {
            double least = matrix[first];
            for (int j = 1; j < size; j++) {
                least = matrix[first + j] < least ? matrix[first + j] : least;
            }
            for (int j = 0; j < size; j++) {
                matrix[first + j] -= least;
                byColumn[j] = matrix[first + j] < byColumn[j] ? matrix[first + j] : byColumn[j];
            }
            moved += least;
        }
        for (int first = 0; first < matrix.length; first += size) {
            for (int j = 0; j < size; j++) {
                matrix[first + j] -= byColumn[j];
            }
        }
        return moved + total(byColumn);
    }

    /** The smaller of the sums of row maxima and of column maxima, for entries that are not negative. */
    private static double sumOfMaxima(double[] matrix, int size) {
        double byRows = 0;
        double[] byColumn = new double[size];
        for (int first = 0; first < matrix.length; first += size) {
            double most = 0;
            for (int j = 0; j < size; j++) {
                most = matrix[first + j] > most ? matrix[first + j] : most;
                byColumn[j] = matrix[first + j] > byColumn[j] ? matrix[first + j] : byColumn[j];
            }
            byRows += most;
        }
        return Math.min(byRows, total(byColumn));
    }

    private static double total(double[] values) {
        double total = 0;
        for (double value : values) {
            total += value;
        }
        return total;
    }

    /** The value at a point in doubles, which is exact unless the numbers are {@link #large}. */
    public double sum(int[] selected) {
        double total = constant;
        for (int j : selected) {
            total += coefficients[j];
        }
        return total;
    }

    /** The exact value at a point. */
    public BigInteger at(int[] selected) {
        return large == null ? BigInteger.valueOf((long) sum(selected)) : large.at(selected);
    }

    /** Compares two coefficients exactly. */
    int compare(int first, int second) {
        return large == null
                ? (int) Math.signum(coefficients[first] - coefficients[second])
                : large.coefficients()[first].compareTo(large.coefficients()[second]);
    }

    /** A whole number from 1 that no coefficient but zero is nearer to zero than. */
    BigInteger smallestStep() {
        double step = Double.POSITIVE_INFINITY;
        for (double coefficient : coefficients) {
            if (coefficient != 0 && Math.abs(coefficient) < step) {
                step = Math.abs(coefficient);
            }
        }
        return Double.isInfinite(step)
                ? BigInteger.ONE
                : new BigDecimal(step < EXACT_LIMIT ? step : Math.nextDown(step)).toBigInteger();
    }
}
