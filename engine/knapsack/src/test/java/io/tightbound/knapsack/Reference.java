package io.tightbound.knapsack;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Arrays;

/** Optima by the slow and obvious ways, straight from the document. */
final class Reference {
    private Reference() {}

    /** Tries every set of customers at every level, with loads as exact decimals. */
    static double byEnumeration(JsonNode instance) {
        return enumerate(instance, 0, BigDecimal.ZERO, 0);
    }

    /** Tabulates the best revenue at every load. The rates must be small whole numbers. */
    static double byTable(JsonNode instance) {
        int capacity = 0;
        for (JsonNode level : instance.get("levels")) {
            capacity = Math.max(capacity, level.get("serviceRate").intValue());
        }
        double[] revenue = new double[capacity + 1];
        Arrays.fill(revenue, 1, revenue.length, Double.NEGATIVE_INFINITY);
        for (JsonNode customer : instance.get("customers")) {
            int rate = customer.get("arrivalRate").intValue();
            double pays = customer.get("revenue").doubleValue();
            for (int load = capacity; load >= rate; load--) {
                revenue[load] = Math.max(revenue[load], revenue[load - rate] + pays);
            }
        }
        double best = 0;
        for (int load = 0; load <= capacity; load++) {
            best = Math.max(best, bestProfit(instance, BigDecimal.valueOf(load), revenue[load]));
        }
        return best;
    }

    private static double enumerate(JsonNode instance, int next, BigDecimal load, double revenue) {
        JsonNode customer = instance.get("customers").get(next);
        if (customer == null) {
            return bestProfit(instance, load, revenue);
        }
        BigDecimal more = load.add(customer.get("arrivalRate").decimalValue());
        return Math.max(
                enumerate(instance, next + 1, load, revenue),
                enumerate(
                        instance,
                        next + 1,
                        more,
                        revenue + customer.get("revenue").doubleValue()));
    }

    private static double bestProfit(JsonNode instance, BigDecimal load, double revenue) {
        double waitingCost = instance.get("waitingCost").doubleValue();
        double best = 0;
        for (JsonNode level : instance.get("levels")) {
            BigDecimal idle = level.get("serviceRate").decimalValue().subtract(load);
            double profit = revenue - level.get("fixedCost").doubleValue();
            if (profit <= best || idle.signum() < (waitingCost > 0 ? 1 : 0)) {
                continue;
            }
            if (waitingCost > 0) {
                // Equation (26) of the paper.
                double squared = Math.pow(level.get("cv").doubleValue(), 2);
                double congestion = load.doubleValue() / idle.doubleValue();
                double utilisation =
                        load.doubleValue() / level.get("serviceRate").doubleValue();
                profit -= waitingCost * ((1 + squared) * congestion + (1 - squared) * utilisation) / 2;
            }
            best = Math.max(best, profit);
        }
        return best;
    }
}
