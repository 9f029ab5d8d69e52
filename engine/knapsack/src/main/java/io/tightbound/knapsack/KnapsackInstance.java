package io.tightbound.knapsack;

import java.util.List;

/**
 * A facility that may buy one level of capacity and choose its customers, who then wait in an M/G/1 queue.
 *
 * @param waitingCost the cost of one customer in the system for one unit of time
 */
public record KnapsackInstance(double waitingCost, List<Customer> customers, List<Level> levels) {

    /**
     * A stream of Poisson arrivals, served in full or not at all.
     *
     * @param name empty if the user gave none
     * @param revenue what the whole stream pays in one unit of time
     */
    public record Customer(String name, double arrivalRate, double revenue) {}

    /**
     * A capacity on offer.
     *
     * @param name empty if the user gave none
     * @param cv the coefficient of variation of its service time
     */
    public record Level(String name, double serviceRate, double cv, double fixedCost) {}

    String customerName(int customer) {
        String name = customers.get(customer).name();
        return name.isEmpty() ? "customer " + customer : name;
    }

    String levelName(int level) {
        String name = levels.get(level).name();
        return name.isEmpty() ? "level " + level : name;
    }
}
