package io.tightbound.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.TableSettings;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about their files.
 *
 * @param overrides values that win over the file's: an importer's options, a family's top-level fields, and options
 * @param format an importer's format, {@code json} or {@code csv}; null to recognise it
 * @param encoding of text that has no byte-order mark; null to recognise it
 */
public record ReadSettings(
        ObjectNode overrides,
        @Nullable String format,
        TableSettings tables,
        @Nullable Charset encoding) {

    /** Files as they are. */
    public static ReadSettings none() {
        return overriding(Json.object());
    }

    /** Files of any format, with overrides. */
    public static ReadSettings overriding(ObjectNode overrides) {
        return new ReadSettings(overrides, null, TableSettings.NONE, null);
    }
}
