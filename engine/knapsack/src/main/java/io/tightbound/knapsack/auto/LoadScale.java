package io.tightbound.knapsack.auto;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * Arrival rates as whole numbers of one unit, so that loads add up without rounding.
 *
 * <p>Rates that share no workable unit are rounded down to 60 bits of the largest load. That relaxes the problem, so
 * bounds still hold, and {@link Incumbent} checks a solution whenever the rounding could matter.
 *
 * @param unit the rate that one unit stands for
 * @param loads each rate in units
 * @param exact whether no rate was rounded
 */
record LoadScale(BigDecimal unit, long[] loads, boolean exact) {
    /** The most units that a queue holds. Five times as many still fit a long. */
    static final long MAX_LOAD = 1L << 60;

    /** Keeps a rounded rate below its decimal value, which may lie half an ulp under its double. */
    private static final double SHRINK = 1 - 0x1p-51;

    /** Scales rates of which none exceeds the largest service rate. */
    static LoadScale of(double[] rates, double largestServiceRate) {
        double total = 0;
        for (double rate : rates) {
            total += rate;
        }
        double largestLoad = 1.001 * Math.min(total, largestServiceRate);
        Optional<DecimalGrid> grid =
                DecimalGrid.of(rates).filter(found -> largestLoad / found.step().doubleValue() < 0x1p60);
        if (grid.isPresent()) {
            return new LoadScale(grid.get().step(), grid.get().multiples(), true);
        }
        double unit = Math.scalb(1.0, Math.getExponent(largestLoad) - 59);
        long[] loads = new long[rates.length];
        for (int i = 0; i < rates.length; i++) {
            loads[i] = (long) (rates[i] / unit * SHRINK);
        }
        return new LoadScale(new BigDecimal(unit), loads, false);
    }

    /** A sum of loads that stops growing once it is well beyond every queue. */
    static long add(long load, long more) {
        return Math.min(load + more, 2 * MAX_LOAD);
    }
}
