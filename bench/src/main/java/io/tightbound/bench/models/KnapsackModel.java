package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.bench.peer.Program;
import io.tightbound.core.input.Json;
import java.util.List;

/**
 * A binary for each customer and level, and a utilisation ρ for each level. E[N] is written as (1 − k) ρ + k / (1 − ρ)
 * − k, with k = (1 + cv²) / 2, in which form SCIP sees that it is convex.
 */
final class KnapsackModel implements PeerModel {
    private static final double LEAST_IDLE = 1e-6;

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
                load.add(utilisation(program, level, bought[l]), -level.serviceRate());
            }
        }
        load.atMost(0);
        return program;
    }

    private int utilisation(Program program, Level level, int isBought) {
        double k = (1 + level.cv() * level.cv()) / 2;
        int busy = program.continuous(0, 1 - LEAST_IDLE, 0);
        int idle = program.continuous(LEAST_IDLE, 1, 0);
        int inSystem = program.continuous(0, Double.POSITIVE_INFINITY, data.waitingCost());
        program.row().add(busy, 1).add(isBought, -1).atMost(0);
        program.row().add(busy, 1).add(idle, 1).equalTo(1);
        program.row().addPower(idle, -1, k).add(busy, 1 - k).add(inSystem, -1).atMost(k);
        return busy;
    }

    @Override
    public JsonNode solution(double[] values) {
        ObjectNode solution =
                Json.object().set("level", Binaries.chosen(bought, values).get(0));
        return solution.set("served", Binaries.chosen(served, values));
    }
}
