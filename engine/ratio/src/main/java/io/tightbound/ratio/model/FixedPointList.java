package io.tightbound.ratio.model;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.RandomAccess;

/** Exact decimals that are all an {@code int} times one power of ten, as the numbers of most instances are. */
public final class FixedPointList extends AbstractList<BigDecimal> implements RandomAccess {
    private final int[] units;
    private final int decimals;

    /** Number j is {@code units[j]} with the point moved left by {@code decimals}. The array is not copied. */
    public FixedPointList(int[] units, int decimals) {
        this.units = units;
        this.decimals = decimals;
    }

    public int decimals() {
        return decimals;
    }

    /** A number without its decimal point. */
    public int units(int index) {
        return units[index];
    }

    @Override
    public BigDecimal get(int index) {
        return decimal(units[index]);
    }

    /** The decimal that a sum of {@link #units} stands for, with no zeros at the end of its fraction. */
    public BigDecimal decimal(long total) {
        long digits = total;
        int scale = decimals;
        for (; scale > 0 && digits % 10 == 0; scale--) {
            digits /= 10;
        }
        return BigDecimal.valueOf(digits, scale);
    }

    @Override
    public int size() {
        return units.length;
    }
}
