package io.tightbound.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Envelope;
import io.tightbound.core.input.Json;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What may serve as the id of a job or a study, and how one is derived. */
public final class Ids {

    public static final int MAX_LENGTH = Envelope.LONGEST_LABEL;

    private static final int DERIVED_BYTES = 10;

    private Ids() {}

    /** Whether an instance may have this text as its id. */
    public static boolean isValid(@Nullable String id) {
        JsonNode document = Json.object().put("id", id);
        return Envelope.id(document) != null;
    }

    /** Twenty hexadecimal digits that depend on the text alone. */
    static String derive(String text) {
        byte[] hash = Fingerprint.sha256().digest(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().formatHex(hash, 0, DERIVED_BYTES);
    }

    /** The text with a suffix, made fit to be an id or a name: on one line, and shortened at its own end. */
    static String withSuffix(String text, String suffix) {
        String kept = text.substring(0, Math.min(text.length(), MAX_LENGTH - suffix.length()));
        return kept.replaceAll("[\\p{Cc}\\p{Cs}]", "_") + suffix;
    }
}
