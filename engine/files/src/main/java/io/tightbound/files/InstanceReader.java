package io.tightbound.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Envelope;
import io.tightbound.core.Family;
import io.tightbound.core.Importer;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Options;
import io.tightbound.core.input.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the instances in files of any supported format. One bad file, or line, never stops the others. */
public final class InstanceReader {
    private final Engine engine;
    private final ReadSettings settings;

    public InstanceReader(Engine engine, ReadSettings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    /** Reads files, folders, and standard input for {@code -}, handing over each instance as it is read. */
    public void read(List<Path> paths, Consumer<Input> each) {
        for (Path path : paths) {
            try {
                if (path.toString().equals("-")) {
                    read("stdin", System.in, each);
                } else if (Files.isDirectory(path)) {
                    try (Stream<Path> entries = Files.list(path)) {
                        read(
                                entries.filter(p -> !p.toFile().getName().matches("\\..*|.*\\.md"))
                                        .sorted()
                                        .toList(),
                                each);
                    }
                } else {
                    try (InputStream bytes = Files.newInputStream(path)) {
                        read(path.toString(), bytes, each);
                    }
                }
            } catch (IOException e) {
                String why =
                        Files.exists(path) ? "it cannot be read: " + e.getMessage() : "there is no such file or folder";
                each.accept(new Input.Unreadable(
                        path.toString(), stem(path.toString()), new InvalidInputException(path.toString(), why)));
            }
        }
    }

    /** Reads an uploaded file. */
    public List<Input> read(String fileName, byte[] content) {
        List<Input> inputs = new ArrayList<>();
        try {
            read(fileName, new ByteArrayInputStream(content), inputs::add);
        } catch (IOException e) {
            inputs.add(new Input.Unreadable(
                    fileName, stem(fileName), new InvalidInputException("", "it cannot be read: " + e.getMessage())));
        }
        return inputs;
    }

    private void read(String source, InputStream content, Consumer<Input> each) throws IOException {
        byte[] bytes = content.readNBytes(Math.toIntExact(Limits.current().documentBytes() + 1));
        String text = new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
        if (source.endsWith(".jsonl") && !text.isBlank()) {
            List<String> lines = text.lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                if (!line.isBlank()) {
                    each.accept(input(
                            source + ":" + (i + 1),
                            stem(source),
                            () -> override(Json.parse(line), settings.overrides())));
                }
            }
        } else {
            each.accept(input(source, stem(source), () -> {
                Limits.current().requireDocumentSize(bytes.length);
                return parse(source, text);
            }));
        }
    }

    private JsonNode parse(String source, String text) {
        String fileName = Path.of(source).toFile().getName().toLowerCase(Locale.ROOT);
        String format = settings.format();
        boolean json = format == null
                ? fileName.endsWith(".json") || text.stripLeading().startsWith("{")
                : format.equals("json");
        List<String> formats = new ArrayList<>(List.of("json"));
        for (Family<?, ?> family : json ? List.<Family<?, ?>>of() : engine.families()) {
            for (Importer importer : family.importers()) {
                formats.add(importer.format());
                if (format == null
                        ? importer.recognises(fileName, text)
                        : importer.format().equals(format)) {
                    return imported(family, importer, text);
                }
            }
        }
        if (format != null && !json) {
            throw new InvalidInputException(
                    "--from", "unknown format \"" + format + "\"; " + Spelling.suggest(format, formats));
        }
        return override(Json.parse(text), settings.overrides());
    }

    private JsonNode imported(Family<?, ?> family, Importer importer, String text) {
        ObjectNode rest = settings.overrides().deepCopy();
        ObjectNode own = Json.object();
        importer.options().stream()
                .filter(option -> rest.has(option.name()))
                .forEach(option -> own.set(option.name(), rest.remove(option.name())));
        ObjectNode document = Json.object().put("problem", family.name());
        document.setAll(importer.read(text, Options.read(Field.named("options", own), importer.options())));
        return override(document, rest);
    }

    private JsonNode override(JsonNode json, ObjectNode overrides) {
        if (json instanceof ObjectNode document) {
            List<String> fields = engine.families().stream()
                    .filter(family -> family.name().equals(Envelope.problem(document)))
                    .flatMap(family -> family.fields().stream())
                    .toList();
            overrides.properties().forEach(entry -> {
                if (fields.contains(entry.getKey())) {
                    document.set(entry.getKey(), entry.getValue());
                } else if (!document.has("options") || document.get("options").isObject()) {
                    document.withObjectProperty("options").set(entry.getKey(), entry.getValue());
                }
            });
        }
        return json;
    }

    private static Input input(String source, String name, Supplier<JsonNode> reader) {
        try {
            JsonNode json = reader.get();
            if (json instanceof ObjectNode document && !document.hasNonNull("name")) {
                document.put("name", name);
            }
            return new Input.Document(source, json);
        } catch (InvalidInputException refusal) {
            return new Input.Unreadable(source, name, refusal);
        }
    }

    private static String stem(String source) {
        return Path.of(source).toFile().getName().replaceFirst("(?i)(?<=.)(\\.[^.]*)?(\\.gz)?$", "");
    }
}
