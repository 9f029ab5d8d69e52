package io.tightbound.knapsack;

import io.tightbound.core.input.Field;
import io.tightbound.knapsack.KnapsackInstance.Customer;
import io.tightbound.knapsack.KnapsackInstance.Level;
import java.util.List;

/** Validates instances and solutions. */
final class KnapsackReader {
    static final List<String> FIELDS = List.of("waitingCost", "customers", "levels");

    /** Within these sizes, no product or quotient of the inputs overflows. */
    private static final double LARGEST = 1e30;

    private static final double SMALLEST = 1e-30;

    private static final List<String> CUSTOMER_FIELDS = List.of("name", "arrivalRate", "revenue");
    private static final List<String> LEVEL_FIELDS = List.of("name", "serviceRate", "cv", "fixedCost");

    private KnapsackReader() {}

    static KnapsackInstance instance(Field document) {
        Field cost = document.get("waitingCost");
        if (!cost.present()) {
            throw cost.expected("the cost of one customer in the system for one unit of time, or 0 for none");
        }
        double waitingCost = amount(cost);
        List<Customer> customers = document.get("customers").list().stream()
                .map(KnapsackReader::customer)
                .toList();
        List<Level> levels = document.get("levels").nonEmptyList("level").stream()
                .map(level -> level(level, waitingCost))
                .toList();
        return new KnapsackInstance(waitingCost, customers, levels);
    }

    static KnapsackSolution solution(KnapsackInstance instance, Field solution) {
        solution.only("level", "served");
        Field level = solution.get("level");
        int[] served = solution.get("served").indices(instance.customers().size(), "customer");
        if (!level.present() || level.node().isNull()) {
            return new KnapsackSolution(null, served);
        }
        return new KnapsackSolution(level.index(instance.levels().size(), "level"), served);
    }

    private static Customer customer(Field customer) {
        customer.only(CUSTOMER_FIELDS);
        Field revenue = customer.get("revenue");
        return new Customer(
                customer.get("name").text(""), amount(customer.get("arrivalRate")), sized(revenue, revenue.number()));
    }

    private static Level level(Field level, double waitingCost) {
        level.only(LEVEL_FIELDS);
        Field rate = level.get("serviceRate");
        double serviceRate = sized(rate, rate.positive());
        Field cv = level.get("cv");
        if (!cv.present() && waitingCost > 0) {
            throw cv.expected("the service time's standard deviation over its mean: 0 if constant, 1 if exponential");
        }
        Field fixedCost = level.get("fixedCost");
        return new Level(
                level.get("name").text(""),
                serviceRate,
                cv.present() ? amount(cv) : 1,
                fixedCost.present() ? amount(fixedCost) : 0);
    }

    private static double amount(Field field) {
        return sized(field, field.nonNegative());
    }

    private static double sized(Field field, double value) {
        if (value != 0 && (Math.abs(value) > LARGEST || Math.abs(value) < SMALLEST)) {
            throw field.expected("a number between 1e-30 and 1e30 in size, in other units if need be");
        }
        return value;
    }
}
