package io.tightbound.ratio.thesis;

import io.tightbound.core.Search;
import io.tightbound.ratio.model.IntegerForm;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A point that moves by flips, with running totals that tell exactly whether it is the best so far. If the totals
 * might not fit a long, every point goes to the evaluator, which is slow but as exact.
 */
final class Walk {
    private static final int POLL_MASK = 1023;

    private final Search<RatioInstance, RatioSolution> search;
    private final int ratios;
    private final boolean[] selected;

    /** By variable, then by form: the numerators, the denominators and the constraints. */
    private final long[][] coefficient;

    private final long[] total;
    private final long[] min;
    private final long[] max;
    private boolean fits = true;
    private long bestNumerator = 1;
    private long bestDenominator;
    private long visited;

    Walk(Search<RatioInstance, RatioSolution> search) {
        this.search = search;
        RatioInstance instance = search.instance();
        ratios = instance.ratios().size();
        selected = new boolean[instance.variables()];
        total = new long[2 * ratios + instance.constraints().size()];
        coefficient = new long[selected.length][total.length];
        min = new long[total.length];
        max = new long[total.length];
        Arrays.fill(min, Long.MIN_VALUE);
        Arrays.fill(max, Long.MAX_VALUE);
        for (int k = 0; k < ratios; k++) {
            RatioInstance.Ratio ratio = instance.ratios().get(k);
            int decimals =
                    Math.max(ratio.numerator().decimals(), ratio.denominator().decimals());
            store(k, IntegerForm.of(ratio.numerator(), decimals));
            store(ratios + k, IntegerForm.of(ratio.denominator(), decimals));
        }
        for (int f = 2 * ratios; f < total.length; f++) {
            RatioInstance.Constraint constraint = instance.constraints().get(f - 2 * ratios);
            IntegerForm form =
                    IntegerForm.of(constraint.form(), constraint.form().decimals());
            store(f, form);
            BigDecimal least = constraint.min();
            BigDecimal most = constraint.max();
            min[f] = least == null ? min[f] : narrow(form.inUnits(least, RoundingMode.CEILING));
            max[f] = most == null ? max[f] : narrow(form.inUnits(most, RoundingMode.FLOOR));
        }
    }

    private void store(int f, IntegerForm form) {
        total[f] = narrow(form.constant());
        for (int j = 0; j < selected.length; j++) {
            coefficient[j][f] = narrow(form.coefficients()[j]);
        }
    }

    /** At most 33 numbers are added up, so 56 bits each leave room. */
    private long narrow(BigInteger number) {
        fits &= number.bitLength() <= 56;
        return number.longValue();
    }

    void flip(int variable) {
        selected[variable] = !selected[variable];
        long direction = selected[variable] ? 1 : -1;
        long[] column = coefficient[variable];
        for (int f = 0; f < total.length; f++) {
            total[f] += direction * column[f];
        }
    }

    /** Offers the point if it is the best so far. False if the search should stop. */
    boolean visit() {
        if (!fits || improves()) {
            search.offer(new RatioSolution(
                    IntStream.range(0, selected.length).filter(j -> selected[j]).toArray()));
        }
        return (++visited & POLL_MASK) != 0 || !search.shouldStop();
    }

    long visited() {
        return visited;
    }

    private boolean improves() {
        for (int f = 2 * ratios; f < total.length; f++) {
            if (total[f] < min[f] || total[f] > max[f]) {
                return false;
            }
        }
        long worstNumerator = 0;
        long worstDenominator = 0;
        for (int k = 0; k < ratios; k++) {
            long numerator = Long.signum(total[ratios + k]) * total[k];
            long denominator = Math.abs(total[ratios + k]);
            if (denominator == 0 || !isLess(numerator, denominator, bestNumerator, bestDenominator)) {
                return false;
            }
            if (k == 0 || isLess(worstNumerator, worstDenominator, numerator, denominator)) {
                worstNumerator = numerator;
                worstDenominator = denominator;
            }
        }
        bestNumerator = worstNumerator;
        bestDenominator = worstDenominator;
        return true;
    }

    /** Whether a/b is less than c/d, by 128-bit products. The denominators are positive, but 1/0 is infinity. */
    private static boolean isLess(long a, long b, long c, long d) {
        long left = Math.multiplyHigh(a, d);
        long right = Math.multiplyHigh(c, b);
        return left == right ? Long.compareUnsigned(a * d, c * b) < 0 : left < right;
    }
}
