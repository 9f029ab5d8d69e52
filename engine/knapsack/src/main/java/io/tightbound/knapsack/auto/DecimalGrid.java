package io.tightbound.knapsack.auto;

import io.tightbound.core.search.Divisors;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Non-negative numbers, read as the decimals that the user wrote, as whole multiples of their greatest common divisor.
 *
 * @param step the greatest common divisor; 1 if all the numbers are zero
 * @param multiples each number divided by the step
 */
record DecimalGrid(BigDecimal step, long[] multiples) {
    private static final int MAX_DECIMALS = 22;
    /** Up to 15 digits, no two decimals share a double. */
    private static final double MAX_MANTISSA = 1e15;

    private static final double MAX_WHOLE = 0x1p53;

    /** Empty if a number has more digits than a double tells apart, or the multiples do not fit a long. */
    static Optional<DecimalGrid> of(double[] values) {
        long[] multiples = new long[values.length];
        byte[] decimals = new byte[values.length];
        int mostDecimals = 0;
        for (int i = 0; i < values.length; i++) {
            double power = 1;
            while (Math.rint(values[i] * power) / power != values[i]) {
                power *= 10;
                decimals[i]++;
                if (decimals[i] > MAX_DECIMALS) {
                    return Optional.empty();
                }
            }
            if (values[i] * power > (decimals[i] == 0 ? MAX_WHOLE : MAX_MANTISSA)) {
                return Optional.empty();
            }
            multiples[i] = (long) Math.rint(values[i] * power);
            mostDecimals = Math.max(mostDecimals, decimals[i]);
        }
        for (int i = 0; i < values.length; i++) {
            for (int place = decimals[i]; place < mostDecimals; place++) {
                if (multiples[i] > Long.MAX_VALUE / 10) {
                    return Optional.empty();
                }
                multiples[i] *= 10;
            }
        }
        long divisor = divideByCommonDivisor(multiples);
        return Optional.of(new DecimalGrid(BigDecimal.valueOf(divisor, mostDecimals), multiples));
    }

    private static long divideByCommonDivisor(long[] numbers) {
        long divisor = 0;
        for (int i = 0; i < numbers.length && divisor != 1; i++) {
            divisor = Divisors.gcd(divisor, numbers[i]);
        }
        if (divisor <= 1) {
            return 1;
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] /= divisor;
        }
        return divisor;
    }
}
