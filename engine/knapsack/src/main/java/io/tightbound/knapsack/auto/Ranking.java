package io.tightbound.knapsack.auto;

import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackInstance.Customer;
import io.tightbound.knapsack.KnapsackInstance.Level;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The customers worth serving, by falling revenue per unit of load, with running totals. A rank is a place in it. */
final class Ranking {
    private final Units units;
    private final int[] customers;
    private final long[] loads;
    private final double[] revenues;
    private final long[] loadBefore;
    private final double[] revenueBefore;
    private final long largestLoad;

    /**
     * How loads and revenues are counted.
     *
     * @param load the rate that one unit of load stands for
     * @param exact whether loads hold the rates without rounding
     * @param revenueStep what any two profits of one level differ by a multiple of, or 0 if there is no such step
     */
    record Units(BigDecimal load, boolean exact, double revenueStep) {}

    private Ranking(Units units, int[] order, int[] allCustomers, long[] allLoads, double[] allRevenues) {
        int size = order.length;
        this.units = units;
        customers = new int[size];
        loads = new long[size];
        revenues = new double[size];
        loadBefore = new long[size + 1];
        revenueBefore = new double[size + 1];
        long largest = 0;
        double lost = 0;
        for (int rank = 0; rank < size; rank++) {
            customers[rank] = allCustomers[order[rank]];
            loads[rank] = allLoads[order[rank]];
            revenues[rank] = allRevenues[order[rank]];
            largest = Math.max(largest, loads[rank]);
            loadBefore[rank + 1] = LoadScale.add(loadBefore[rank], loads[rank]);
            // Kahan's summation, as bounds are compared to within a few ulps.
            double term = revenues[rank] - lost;
            revenueBefore[rank + 1] = revenueBefore[rank] + term;
            lost = (revenueBefore[rank + 1] - revenueBefore[rank]) - term;
        }
        largestLoad = largest;
    }

    /** Ranks every customer who pays and fits some level. */
    static Ranking of(KnapsackInstance instance) {
        double largestRate = largestServiceRate(instance);
        int[] paying = new int[instance.customers().size()];
        int size = 0;
        for (int i = 0; i < paying.length; i++) {
            Customer customer = instance.customers().get(i);
            if (customer.revenue() > 0 && customer.arrivalRate() <= largestRate) {
                paying[size++] = i;
            }
        }
        return of(instance, Arrays.copyOf(paying, size));
    }

    /** Ranks some of the customers who pay and fit. It skips the sorting if they come in order. */
    static Ranking of(KnapsackInstance instance, int[] customers) {
        double[] rates = new double[customers.length];
        double[] revenues = new double[customers.length];
        for (int i = 0; i < customers.length; i++) {
            Customer customer = instance.customers().get(customers[i]);
            rates[i] = customer.arrivalRate();
            revenues[i] = customer.revenue();
        }
        LoadScale scale = LoadScale.of(rates, largestServiceRate(instance));
        double[] ratios = new double[customers.length];
        for (int i = 0; i < customers.length; i++) {
            ratios[i] = revenues[i] / (double) scale.loads()[i];
        }
        double revenueStep = instance.waitingCost() > 0
                ? 0
                : DecimalGrid.of(revenues)
                        .map(grid -> grid.step().doubleValue())
                        .orElse(0.0);
        Units units = new Units(scale.unit(), scale.exact(), revenueStep);
        return new Ranking(units, RadixSort.descending(ratios), customers, scale.loads(), revenues);
    }

    private static double largestServiceRate(KnapsackInstance instance) {
        return instance.levels().stream().mapToDouble(Level::serviceRate).max().orElseThrow();
    }

    /** The ranking without those whose own load exceeds the limit. */
    Ranking within(long limit) {
        if (largestLoad <= limit) {
            return this;
        }
        int[] fitting =
                IntStream.range(0, size()).filter(rank -> loads[rank] <= limit).toArray();
        return new Ranking(units, fitting, customers, loads, revenues);
    }

    Units units() {
        return units;
    }

    int size() {
        return customers.length;
    }

    int customer(int rank) {
        return customers[rank];
    }

    long load(int rank) {
        return loads[rank];
    }

    double revenue(int rank) {
        return revenues[rank];
    }

    /** Revenue per unit of load: infinite for no load, and 0 just past the last rank. */
    double ratio(int rank) {
        return rank == size() ? 0 : revenues[rank] / (double) loads[rank];
    }

    /** The load of all better ranks. */
    long loadBefore(int rank) {
        return loadBefore[rank];
    }

    /** The revenue of all better ranks. */
    double revenueBefore(int rank) {
        return revenueBefore[rank];
    }
}
