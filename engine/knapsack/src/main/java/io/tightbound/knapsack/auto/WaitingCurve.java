package io.tightbound.knapsack.auto;

import io.tightbound.core.input.Numbers;
import io.tightbound.knapsack.KnapsackInstance.Level;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** One level's waiting cost as a convex, increasing function of a whole number of load units. */
final class WaitingCurve {
    private final double waitingCost;
    private final double variability;
    private final double serviceRate;
    private final long limit;
    /** The service rate less the limit, held apart so that the idle rate stays accurate next to the pole. */
    private final double headroom;

    WaitingCurve(Level level, double waitingCost, BigDecimal unit) {
        this.waitingCost = waitingCost;
        variability = (1 + level.cv() * level.cv()) / 2;
        BigDecimal rate = Numbers.decimal(level.serviceRate());
        BigDecimal largest = waitingCost == 0
                ? rate.divide(unit, 0, RoundingMode.FLOOR)
                : rate.divide(unit, 0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
        largest = largest.min(BigDecimal.valueOf(LoadScale.MAX_LOAD));
        limit = largest.longValueExact();
        headroom = rate.subtract(largest.multiply(unit))
                .divide(unit, MathContext.DECIMAL64)
                .doubleValue();
        serviceRate = (double) limit + headroom;
    }

    /** The largest load that the level may carry. */
    long limit() {
        return limit;
    }

    boolean isFree() {
        return waitingCost == 0;
    }

    /** The waiting cost at a load within the limit. */
    double cost(long load) {
        if (waitingCost == 0) {
            return 0;
        }
        return waitingCost * ((double) load / serviceRate) * (variability * (double) load / idle(load) + 1);
    }

    /** What the last unit of a load within the limit adds to the waiting cost. */
    double lastUnitCost(long load) {
        if (waitingCost == 0 || load == 0) {
            return 0;
        }
        double after = (double) load / idle(load);
        double before = (double) (load - 1) / idle(load - 1);
        return waitingCost / serviceRate * (variability * (before + after + before * after) + 1);
    }

    /** The load that earns most when each unit brings in the given revenue. */
    long bestLoad(double revenuePerUnit) {
        if (revenuePerUnit <= 0) {
            return 0;
        }
        if (waitingCost == 0) {
            return limit;
        }
        // The slope of the cost equals the revenue where 1 / (1 - utilisation)^2 = 1 + excess.
        double excess = (revenuePerUnit * serviceRate / waitingCost - 1) / variability;
        if (excess <= 0) {
            return 0;
        }
        double root = Math.sqrt(1 + excess);
        long below = root < 2
                ? (long) (serviceRate * excess / (root * (root + 1)))
                : limit - (long) Math.max(0, Math.ceil(serviceRate / root - headroom));
        if (below >= limit) {
            return limit;
        }
        long load = Math.max(below, 0);
        return load < limit && lastUnitCost(load + 1) < revenuePerUnit ? load + 1 : load;
    }

    private double idle(long load) {
        return (double) (limit - load) + headroom;
    }
}
