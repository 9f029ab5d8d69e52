package io.tightbound.pages.pictures;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A customer of a congested facility, and whether the plan serves it. */
record Customer(int index, double rate, double revenue, boolean served) {

    /** All of them, the best-paying first. */
    static List<Customer> ranked(Plan plan) {
        BitSet served = new BitSet();
        plan.solution().path("served").forEach(index -> served.set(index.asInt()));
        List<Customer> customers = new ArrayList<>();
        for (JsonNode customer : plan.instance().path("customers")) {
            int index = customers.size();
            double rate = customer.path("arrivalRate").asDouble();
            customers.add(new Customer(index, rate, customer.path("revenue").asDouble(), served.get(index)));
        }
        customers.sort((one, other) -> Double.compare(other.revenuePerArrival(), one.revenuePerArrival()));
        return customers;
    }

    /** Infinite for one who pays and never comes. */
    double revenuePerArrival() {
        return revenue == 0 ? 0 : revenue / rate;
    }
}
