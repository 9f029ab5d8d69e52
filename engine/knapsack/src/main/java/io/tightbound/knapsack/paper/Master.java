package io.tightbound.knapsack.paper;

import io.tightbound.highs.Model;
import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackInstance.Customer;
import io.tightbound.knapsack.KnapsackInstance.Level;
import io.tightbound.knapsack.KnapsackSolution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A mixed-integer relaxation in which tangents stand for the waiting cost. A tangent is placed by its
 * <em>congestion</em>, the paper's U = load / (service rate - load).
 */
abstract class Master {
    /** Beyond this congestion a tangent is too steep for the solver's tolerances. */
    static final double MAX_CONGESTION = 1e6;

    /** Rates and money are rescaled so that the largest of each lies between 2 to these powers. */
    private static final int SMALLEST_EXPONENT = 10;

    private static final int LARGEST_EXPONENT = 20;
    /** HiGHS cuts off true solutions when a coefficient is near its tolerance. Such rates are relaxed to 0. */
    private static final double SMALLEST_COEFFICIENT = 1e-5;
    /** A customer with a smaller share of a service rate could slip through a load row's tolerance. */
    private static final double NEGLIGIBLE_SHARE = 1e-5;

    final KnapsackInstance instance;
    final Model model = Model.maximising();
    /** The paper's y. */
    final int[] chosen;

    final double moneyUnit;
    private final double largestRate;

    Master(KnapsackInstance instance) {
        this.instance = instance;
        largestRate = Assumptions.serviceRates(instance).getMax();
        double largestRevenue = Assumptions.revenues(instance).getMax();
        moneyUnit = unit(largestRevenue > 0 ? largestRevenue : largestCost(instance));
        chosen = new int[instance.levels().size()];
        Arrays.setAll(chosen, l -> model.binary(-instance.levels().get(l).fixedCost() / moneyUnit, "chosen", l));
        model.row("oneLevel").addAll(chosen, 1).atMost(1); // (3), (10)
    }

    /** The column that says whether the customer is served, when the level is chosen. */
    abstract int served(int customer, int level);

    /** Adds the tangent at this congestion. Returns false if the model had it already. */
    abstract boolean addTangent(int level, double congestion);

    /** A congestion beyond which waiting costs more than all customers pay, since E[N] is at least U / 2. */
    final double ruinousCongestion() {
        double revenue = Assumptions.revenues(instance).getSum();
        return instance.waitingCost() > 0 ? 2 * revenue / instance.waitingCost() : 0;
    }

    final KnapsackSolution decode(double[] values) {
        for (int l = 0; l < chosen.length; l++) {
            int level = l;
            if (values[chosen[level]] > 0.5) {
                IntStream customers = IntStream.range(0, instance.customers().size());
                return new KnapsackSolution(
                        level,
                        customers.filter(i -> values[served(i, level)] > 0.5).toArray());
            }
        }
        return KnapsackSolution.closed();
    }

    /** Cuts off a solution that has been evaluated and, if it overloads its level, every solution that contains it. */
    final void exclude(KnapsackSolution solution, boolean overloads) {
        Integer level = solution.level();
        Model.Row row = model.row("exclude", model.rows());
        if (level == null) {
            row.addAll(chosen, 1).atLeast(1);
            return;
        }
        BitSet inside = new BitSet();
        Arrays.stream(solution.served()).forEach(inside::set);
        for (int i = 0; i < instance.customers().size(); i++) {
            if (inside.get(i) || !overloads) {
                row.add(served(i, level), inside.get(i) ? 1 : -1);
            }
        }
        row.add(chosen[level], 1).atMost(solution.served().length);
    }

    /** A column for serving a customer, fixed at 0 if the customer loses money or exceeds the service rate alone. */
    final int servingColumn(Customer customer, double serviceRate, int... index) {
        boolean possible = customer.revenue() > 0 && customer.arrivalRate() <= serviceRate;
        return model.integer(0, possible ? 1 : 0, possible ? customer.revenue() / moneyUnit : 0, "served", index);
    }

    /** The rate that a serving column adds to the load, in the given unit. */
    final double rateOf(int customer, int level, double unit) {
        double rate = instance.customers().get(customer).arrivalRate() / unit;
        return rate < SMALLEST_COEFFICIENT ? 0 : rate * model.upper(served(customer, level));
    }

    /** Whether the load rows alone cannot be trusted to keep this customer out of a closed facility. */
    final boolean isNegligible(int customer) {
        return instance.customers().get(customer).arrivalRate() < NEGLIGIBLE_SHARE * largestRate;
    }

    private static double largestCost(KnapsackInstance instance) {
        return instance.levels().stream().mapToDouble(Level::fixedCost).reduce(instance.waitingCost(), Math::max);
    }

    /** The power of two that brings this amount into the solver's range. */
    static double unit(double largest) {
        int exponent = largest > 0 ? Math.getExponent(largest) : 0;
        return Math.scalb(1.0, exponent - Math.max(SMALLEST_EXPONENT, Math.min(exponent, LARGEST_EXPONENT)));
    }
}
