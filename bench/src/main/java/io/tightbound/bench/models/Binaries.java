package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.tightbound.bench.peer.Program;
import io.tightbound.core.input.Json;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Lists of yes-or-no variables. */
final class Binaries {
    private Binaries() {}

    static int[] add(Program program, int count, IntToDoubleFunction cost) {
        int[] variables = new int[count];
        Arrays.setAll(variables, index -> program.binary(cost.applyAsDouble(index)));
        return variables;
    }

    /** The places in the list of those that are 1. */
    static ArrayNode chosen(int[] variables, double[] values) {
        ArrayNode places = Json.array();
        for (int place = 0; place < variables.length; place++) {
            if (values[variables[place]] > 0.5) {
                places.add(place);
            }
        }
        return places;
    }
}
