package io.tightbound.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about their files.
 *
 * @param overrides values that win over the file's: an importer's options, a family's top-level fields, and options
 * @param format an importer's format or {@code json}; null to recognise it
 */
public record ReadSettings(ObjectNode overrides, @Nullable String format) {

    /** Files as they are. */
    public static ReadSettings none() {
        return new ReadSettings(Json.object(), null);
    }

    /** Files of any format, with overrides. */
    public static ReadSettings overriding(ObjectNode overrides) {
        return new ReadSettings(overrides, null);
    }
}
