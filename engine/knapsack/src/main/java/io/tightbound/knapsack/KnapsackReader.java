package io.tightbound.knapsack;

import io.tightbound.core.input.Field;
import io.tightbound.knapsack.KnapsackInstance.Customer;
import io.tightbound.knapsack.KnapsackInstance.Level;
import java.util.List;

/** Validates instances and solutions. */
final class KnapsackReader {
    static final List<String> FIELDS = List.of("waitingCost", "customers", "levels");

    private static final List<String> CUSTOMER_FIELDS = List.of("name", "arrivalRate", "revenue");
    private static final List<String> LEVEL_FIELDS = List.of("name", "serviceRate", "cv", "fixedCost");

    private KnapsackReader() {}

    static KnapsackInstance instance(Field document) {
        Field cost = document.get("waitingCost");
        if (!cost.present()) {
            throw cost.expected("the cost of one customer in the system for one unit of time, or 0 for none");
        }
        double waitingCost = cost.amount();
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
        return new Customer(
                customer.get("name").text(""),
                customer.get("arrivalRate").amount(),
                customer.get("revenue").moderate());
    }

    private static Level level(Field level, double waitingCost) {
        level.only(LEVEL_FIELDS);
        Field rate = level.get("serviceRate");
        rate.positive();
        double serviceRate = rate.moderate();
        Field cv = level.get("cv");
        if (!cv.present() && waitingCost > 0) {
            throw cv.expected("the service time's standard deviation over its mean: 0 if constant, 1 if exponential");
        }
        return new Level(
                level.get("name").text(""),
                serviceRate,
                cv.amount(1),
                level.get("fixedCost").amount(0));
    }
}
