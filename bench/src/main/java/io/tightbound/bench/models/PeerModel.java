package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.bench.peer.Budget;
import io.tightbound.bench.peer.CpSat;
import io.tightbound.bench.peer.Libraries;
import io.tightbound.bench.peer.Program;
import io.tightbound.bench.peer.Trace;
import io.tightbound.core.input.Json;

/**
 * A generated instance, modelled as a competent user of a general solver would model it. A model covers the fields
 * that its family's generator writes, and shares no code with the family. A profit is minimised as its negative.
 */
public interface PeerModel {

    static PeerModel of(JsonNode instance) {
        String problem = instance.path("problem").asText();
        return switch (problem) {
            case "lot-sizing" -> new LotSizingModel(Json.read(instance, LotSizingModel.Data.class));
            case "minimax-ratio" -> new RatioModel(Json.read(instance, RatioModel.Data.class));
            case "congested-p-median" -> new PMedianModel(Json.read(instance, PMedianModel.Data.class));
            case "congested-knapsack" -> new KnapsackModel(Json.read(instance, KnapsackModel.Data.class));
            case "owa-tree" -> new OwaTreeModel(Json.read(instance, OwaTreeModel.Data.class));
            default -> throw new IllegalArgumentException("the peers have no model of " + problem);
        };
    }

    /** Whether every decision is a whole number and every rule linear in them, as CP-SAT needs. */
    boolean wholeNumbered();

    /**
     * Writes the model.
     *
     * @param allWhole whether to declare as whole the variables that are so by implication
     */
    Program write(boolean allWhole);

    /** A point of the program last written, as the family's solution. */
    JsonNode solution(double[] values);

    default Trace solveByCpSat(Budget budget, Libraries libraries) {
        return CpSat.solve(write(true), budget, libraries);
    }
}
