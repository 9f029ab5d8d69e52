package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import org.jspecify.annotations.Nullable;

/** Turns a record of figures into strict JSON: null for NaN and infinity, and no ".0" on whole numbers. */
public final class Figures {
    private Figures() {}

    /** The record as an object; an empty one for null. */
    public static JsonNode of(@Nullable Record figures) {
        return figures == null ? Json.object() : strict(Json.tree(figures));
    }

    /** Mends a tree in place, and returns it. */
    static JsonNode strict(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(entry -> entry.setValue(strict(entry.getValue())));
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, strict(array.get(i)));
            }
        }
        return node.isDouble() ? Json.number(node.doubleValue()) : node;
    }
}
