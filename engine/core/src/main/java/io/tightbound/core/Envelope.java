package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that an instance of any family may carry. The getters never throw, so they can label a rejection. */
public final class Envelope {
    /** The longest id, name of a study, or name of a job. */
    public static final int LONGEST_LABEL = 200;

    /** Their names. */
    public static final List<String> FIELDS =
            List.of("problem", "id", "name", "description", "study", "options", "start", "warnings", "$schema");

    private Envelope() {}

    /** The id that the document gives, or null if it gives none that is valid. */
    public static @Nullable String id(JsonNode document) {
        String id = label(document.path("id"));
        return id == null || id.isBlank() ? null : id;
    }

    public static @Nullable String name(JsonNode document) {
        return label(document.path("name"));
    }

    public static @Nullable String study(JsonNode document) {
        return label(document.path("study"));
    }

    public static @Nullable String problem(JsonNode document) {
        return label(document.path("problem"));
    }

    /** The method asked for; null if the document does not even name a problem. */
    public static @Nullable String method(JsonNode document) {
        JsonNode method = document.path("options").path("method");
        return method.isMissingNode() && problem(document) != null ? "auto" : label(method);
    }

    static void validate(Field document) {
        for (String name : List.of("id", "name", "study")) {
            Field field = document.get(name);
            boolean valid = name.equals("id") ? id(document.node()) != null : label(field.node()) != null;
            if (field.present() && !field.node().isNull() && !valid) {
                throw field.expected("text of 1 to " + LONGEST_LABEL + " characters on one line");
            }
        }
        document.get("description").text("");
        warnings(document);
    }

    /** What was noticed when the document was made from a user's files. The result repeats it. */
    static List<String> warnings(Field document) {
        Field warnings = document.get("warnings");
        return warnings.present() ? warnings.list().stream().map(Field::text).toList() : List.of();
    }

    private static @Nullable String label(JsonNode node) {
        if (!node.isTextual() && !node.isIntegralNumber()) {
            return null;
        }
        String text = node.asText();
        boolean plain = text.length() <= LONGEST_LABEL
                && text.codePoints()
                        .noneMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
        return plain ? text : null;
    }
}
