package io.tightbound.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Envelope;
import io.tightbound.core.tables.SettingsTable;
import java.util.List;

/** Applies the values of {@code --option} and its like to a document. */
final class Overrides {
    private Overrides() {}

    /** A value goes to the top of the document if its family has such a field, and otherwise under its options. */
    static JsonNode apply(Engine engine, JsonNode json, ObjectNode overrides) {
        if (json instanceof ObjectNode document) {
            if (overrides.has("problem") && !document.has("problem")) {
                document.set("problem", overrides.get("problem"));
            }
            List<String> fields = engine.families().stream()
                    .filter(family -> family.name().equals(Envelope.problem(document)))
                    .flatMap(family -> family.fields().stream())
                    .toList();
            overrides
                    .propertyStream()
                    .filter(entry -> !entry.getKey().equals("problem"))
                    .forEach(entry -> {
                        if (fields.contains(entry.getKey()) || SettingsTable.ENVELOPE.contains(entry.getKey())) {
                            document.set(entry.getKey(), entry.getValue());
                        } else if (!document.has("options")
                                || document.get("options").isObject()) {
                            document.withObjectProperty("options").set(entry.getKey(), entry.getValue());
                        }
                    });
        }
        return json;
    }
}
