package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.bench.peer.Program;
import io.tightbound.core.input.Json;
import java.util.List;

/**
 * A binary for each customer and level, and a load for each level. With k = (1 + cv²) / 2, E[N] is written as
 * (1 − k) ρ + k × rate / (rate − load) − k, in which form SCIP sees that it is convex. Starting tangents, scaled by the
 * level's binary, give it the bound that its own cuts are slow to reach.
 */
final class KnapsackModel implements PeerModel {
    /** From one starting tangent to the next, the spare rate shrinks by this factor. */
    private static final double TANGENT_STEP = 1.2;

    record Customer(double arrivalRate, double revenue) {}

    record Level(double serviceRate, double cv, double fixedCost) {}

    record Data(double waitingCost, List<Customer> customers, List<Level> levels) {}

    private final Data data;
    private int[] served = {};
    private int[] bought = {};

    KnapsackModel(Data data) {
        this.data = data;
    }

    @Override
    public boolean wholeNumbered() {
        return data.waitingCost() == 0;
    }

    @Override
    public Program write(boolean allWhole) {
        Program program = new Program();
        List<Customer> customers = data.customers();
        served = Binaries.add(program, customers.size(), j -> -customers.get(j).revenue());
        bought = Binaries.add(
                program, data.levels().size(), l -> data.levels().get(l).fixedCost());
        program.row().addAll(bought, 1).atMost(1);
        Program.Row load = program.row()
                .addEach(
                        served,
                        customers.stream().mapToDouble(Customer::arrivalRate).toArray());
        for (int l = 0; l < bought.length; l++) {
            Level level = data.levels().get(l);
            program.branchFirst(bought[l]);
            if (wholeNumbered()) {
                load.add(bought[l], -Math.floor(level.serviceRate()));
            } else {
                load.add(levelLoad(program, level, bought[l]), -1);
            }
        }
        load.atMost(0);
        return program;
    }

    /** The spare rate is no less than that at which waiting would cost more than all customers pay. */
    private int levelLoad(Program program, Level level, int isBought) {
        double k = (1 + level.cv() * level.cv()) / 2;
        double rate = level.serviceRate();
        double revenue = data.customers().stream()
                .mapToDouble(customer -> Math.max(0, customer.revenue()))
                .sum();
        double leastSpare = k * rate / (revenue / data.waitingCost() + 2 * k);
        int load = program.continuous(0, rate - leastSpare, 0);
        int spare = program.continuous(leastSpare, rate, 0);
        int inSystem = program.continuous(0, Double.POSITIVE_INFINITY, data.waitingCost());
        program.row().add(load, 1).add(isBought, leastSpare - rate).atMost(0);
        program.row().add(load, 1).add(spare, 1).equalTo(rate);
        program.row()
                .addPower(spare, -1, k * rate)
                .add(load, (1 - k) / rate)
                .add(inSystem, -1)
                .atMost(k);
        for (double left = rate; left > leastSpare; left /= TANGENT_STEP) {
            double slope = (1 - k) / rate + k * rate / (left * left);
            double atNoLoad = k * rate / left - k - k * rate * (rate - left) / (left * left);
            program.row()
                    .add(load, slope)
                    .add(isBought, atNoLoad)
                    .add(inSystem, -1)
                    .atMost(0);
        }
        return load;
    }

    @Override
    public JsonNode solution(double[] values) {
        ObjectNode solution =
                Json.object().set("level", Binaries.chosen(bought, values).get(0));
        return solution.set("served", Binaries.chosen(served, values));
    }
}
