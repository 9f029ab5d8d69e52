package io.tightbound.knapsack;

import io.tightbound.core.Evaluation;
import io.tightbound.core.input.Numbers;
import io.tightbound.knapsack.KnapsackInstance.Level;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks and prices a solution by the Pollaczek-Khinchine formula. Close to the service rate it adds the rates as exact
 * decimals, so 0.1 and 0.2 fill 0.3, and one unit in 10^18 is not lost.
 */
final class KnapsackEvaluator {
    /** With more of the service rate idle than this, floating point gives the idle rate to 12 digits. */
    private static final double CLEARLY_IDLE = 1e-4;

    /** The profit is the revenue less the two costs. */
    record Breakdown(double revenue, double capacityCost, double waitingCost) {}

    /**
     * The queue in its steady state.
     *
     * @param meanInSystem E[N]; null at full load, where the queue has no steady state
     * @param meanTimeInSystem waiting and service together; null at full load, or with no arrivals
     */
    record Measures(
            int customersServed,
            double load,
            double utilisation,
            @Nullable Double meanInSystem,
            @Nullable Double meanTimeInSystem) {}

    private KnapsackEvaluator() {}

    static Evaluation evaluate(KnapsackInstance instance, KnapsackSolution solution) {
        List<String> violations = new ArrayList<>();
        int[] served = distinct(instance, solution.served(), violations);
        Integer chosen = solution.level();
        if (chosen == null) {
            if (served.length == 0) {
                return new Evaluation(0, new Breakdown(0, 0, 0), new Measures(0, 0, 0, 0.0, null), violations);
            }
            String others = served.length > 1 ? " and " + (served.length - 1) + " more are" : " is";
            violations.add(instance.customerName(served[0]) + others + " served, but no level is chosen");
            return Evaluation.broken(violations);
        }
        Level level = instance.levels().get(chosen);
        double load = Arrays.stream(served)
                .mapToDouble(i -> instance.customers().get(i).arrivalRate())
                .sum();
        double idle = level.serviceRate() - load;
        if (idle < CLEARLY_IDLE * level.serviceRate()) {
            BigDecimal exactLoad = exactLoad(instance, served);
            BigDecimal exactIdle = Numbers.decimal(level.serviceRate()).subtract(exactLoad);
            if (exactIdle.signum() < 0 || (exactIdle.signum() == 0 && instance.waitingCost() > 0)) {
                violations.add(overload(instance, chosen, exactLoad, exactIdle.signum() == 0));
                return Evaluation.broken(violations);
            }
            load = exactLoad.doubleValue();
            idle = exactIdle.doubleValue();
        }
        double revenue = Arrays.stream(served)
                .mapToDouble(i -> instance.customers().get(i).revenue())
                .sum();
        Measures measures = measure(level, served.length, load, idle);
        Double inSystem = measures.meanInSystem();
        double waitingCost = inSystem == null ? 0 : instance.waitingCost() * inSystem;
        return new Evaluation(
                revenue - level.fixedCost() - waitingCost,
                new Breakdown(revenue, level.fixedCost(), waitingCost),
                measures,
                violations);
    }

    private static Measures measure(Level level, int served, double load, double idle) {
        double utilisation = load / level.serviceRate();
        if (idle == 0) {
            return new Measures(served, load, utilisation, null, null);
        }
        double inQueue = (1 + level.cv() * level.cv()) / 2 * utilisation * load / idle;
        double inSystem = inQueue + utilisation;
        return new Measures(served, load, utilisation, inSystem, load > 0 ? inSystem / load : null);
    }

    private static int[] distinct(KnapsackInstance instance, int[] served, List<String> violations) {
        BitSet seen = new BitSet();
        BitSet repeated = new BitSet();
        for (int customer : served) {
            (seen.get(customer) ? repeated : seen).set(customer);
        }
        repeated.stream().forEach(i -> violations.add(instance.customerName(i) + " is listed more than once"));
        return seen.stream().toArray();
    }

    private static BigDecimal exactLoad(KnapsackInstance instance, int[] served) {
        BigDecimal load = BigDecimal.ZERO;
        for (int customer : served) {
            double rate = instance.customers().get(customer).arrivalRate();
            boolean whole = rate <= 0x1p53 && rate == Math.rint(rate);
            load = load.add(whole ? BigDecimal.valueOf((long) rate) : Numbers.decimal(rate));
        }
        return load;
    }

    private static String overload(KnapsackInstance instance, int level, BigDecimal load, boolean equal) {
        return "the load of " + load.stripTrailingZeros().toPlainString() + (equal ? " equals" : " exceeds")
                + " the service rate of " + instance.levelName(level) + ", "
                + Numbers.exact(instance.levels().get(level).serviceRate()) + ", so the queue grows without end";
    }
}
