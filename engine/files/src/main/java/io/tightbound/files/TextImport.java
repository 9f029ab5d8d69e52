package io.tightbound.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.Importer;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import io.tightbound.core.input.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Makes an instance of text that is JSON, or in a format that a family imports. */
final class TextImport {
    private final Engine engine;
    private final ReadSettings settings;

    TextImport(Engine engine, ReadSettings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    /** The instance, or nothing if the text is a table. */
    Optional<JsonNode> read(FileName file, String text) {
        String format = settings.format();
        if (format == null ? file.is("csv", "tsv") : format.equals("csv")) {
            return Optional.empty();
        }
        if (format == null ? looksLikeJson(file, text) : format.equals("json")) {
            return Optional.of(json(text));
        }
        List<String> formats = new ArrayList<>(List.of("json", "csv"));
        String name = file.base().toLowerCase(Locale.ROOT);
        for (Family<?, ?> family : engine.families()) {
            for (Importer importer : family.importers()) {
                formats.add(importer.format());
                if (format == null
                        ? importer.recognises(name, text)
                        : importer.format().equals(format)) {
                    return Optional.of(imported(family, importer, text));
                }
            }
        }
        if (format != null) {
            throw new InvalidInputException(
                    "--from", "unknown format \"" + format + "\"; " + Spelling.suggest(format, formats));
        }
        if (Csv.isTable(text)) {
            return Optional.empty();
        }
        throw new InvalidInputException(
                "",
                "this is not JSON, a table, or another format that is known; give --from with one of: "
                        + String.join(", ", formats));
    }

    JsonNode json(String text) {
        return Overrides.apply(engine, Json.parse(text), settings.overrides());
    }

    static boolean looksLikeJson(FileName file, String text) {
        return file.is("json")
                || text.isBlank()
                || text.stripLeading().startsWith("{")
                || text.stripLeading().startsWith("[");
    }

    private JsonNode imported(Family<?, ?> family, Importer importer, String text) {
        ObjectNode rest = settings.overrides().deepCopy();
        ObjectNode own = Json.object();
        importer.options().stream()
                .filter(option -> rest.has(option.name()))
                .forEach(option -> own.set(option.name(), rest.remove(option.name())));
        ObjectNode document = Json.object().put("problem", family.name());
        document.setAll(importer.read(text, Options.read(Field.named("options", own), importer.options())));
        return Overrides.apply(engine, document, rest);
    }
}
