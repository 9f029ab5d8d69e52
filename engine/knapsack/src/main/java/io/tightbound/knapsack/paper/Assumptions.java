package io.tightbound.knapsack.paper;

import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Numbers;
import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackInstance.Customer;
import io.tightbound.knapsack.KnapsackInstance.Level;
import java.util.DoubleSummaryStatistics;

/** Refuses data whose sizes lie too far apart for a floating-point MILP solver to bound them reliably. */
final class Assumptions {
    private static final double RATE_SPREAD = 1e6;
    private static final double MONEY_SPREAD = 1e9;
    private static final double MAX_CV = 100;

    private Assumptions() {}

    static void check(KnapsackInstance instance) {
        double slowest = serviceRates(instance).getMin();
        DoubleSummaryStatistics revenues = revenues(instance);
        double mostMoney = MONEY_SPREAD * revenues.getMin();
        String money = "a billion times the smallest positive revenue";
        require(instance.waitingCost(), mostMoney, "waitingCost", money);
        require(revenues.getMax(), mostMoney, "customers", money);
        for (int l = 0; l < instance.levels().size(); l++) {
            Level level = instance.levels().get(l);
            String path = "levels[" + l + "].";
            require(level.serviceRate(), RATE_SPREAD * slowest, path + "serviceRate", "a million times the slowest");
            require(level.fixedCost(), mostMoney, path + "fixedCost", money);
            require(level.cv(), MAX_CV, path + "cv", Numbers.show(MAX_CV));
        }
    }

    static DoubleSummaryStatistics serviceRates(KnapsackInstance instance) {
        return instance.levels().stream().mapToDouble(Level::serviceRate).summaryStatistics();
    }

    /** The revenues of the customers who pay and fit some level. */
    static DoubleSummaryStatistics revenues(KnapsackInstance instance) {
        double fastest = serviceRates(instance).getMax();
        return instance.customers().stream()
                .filter(customer -> customer.revenue() > 0 && customer.arrivalRate() <= fastest)
                .mapToDouble(Customer::revenue)
                .summaryStatistics();
    }

    private static void require(double value, double most, String path, String limit) {
        if (value > most) {
            throw new InvalidInputException(
                    path,
                    "found " + Numbers.show(value) + ", and a MILP solver is not reliable beyond " + limit
                            + "; use the method auto");
        }
    }
}
