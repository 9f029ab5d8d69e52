package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;

/** The {@code statistics} of a result, gathered over all stages. Safe for use from several threads. */
public final class Statistics {
    /** Nodes of branch and bound. */
    public static final String NODES = "nodes";
    /** Rounds of a method's main loop. */
    public static final String ITERATIONS = "iterations";
    /** The bound before any branching. From it the engine derives {@code rootGap}. */
    public static final String ROOT_BOUND = "rootBound";

    /** Processes that died with this job. */
    public static final String CRASHES = "solverCrashes";

    private final ObjectNode values = Json.object();

    Statistics() {}

    /** Sets a figure; one that is not finite is reported as null. */
    public synchronized void set(String name, double value) {
        values.set(name, Json.number(value));
    }

    public synchronized void set(String name, String value) {
        values.put(name, value);
    }

    /** Sets a group of figures. */
    public synchronized void set(String name, Record value) {
        values.set(name, Figures.of(value));
    }

    /** Adds to a count or a time, which starts at 0. */
    public synchronized void add(String name, double amount) {
        set(name, values.path(name).doubleValue() + amount);
    }

    /** A count so far. */
    public synchronized double count(String name) {
        return values.path(name).doubleValue();
    }

    synchronized void restore(JsonNode saved) {
        saved.properties().forEach(entry -> values.set(entry.getKey(), entry.getValue()));
    }

    synchronized ObjectNode snapshot() {
        return values.deepCopy();
    }
}
