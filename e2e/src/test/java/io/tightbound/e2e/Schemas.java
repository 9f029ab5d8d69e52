package io.tightbound.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.tightbound.stack.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The published JSON Schemas, read from the checkout. */
public final class Schemas {

    public static final Path FOLDER = Installation.find().home().resolve("schemas");

    private static final String BASE = "schemas:/";
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(files()));

    private Schemas() {}

    /** What is wrong with a document by the schema of this name, such as "result". */
    public static List<String> faults(String schema, JsonNode document) {
        return REGISTRY.getSchema(SchemaLocation.of(BASE + schema + ".schema.json")).validate(document).stream()
                .map(Object::toString)
                .toList();
    }

    private static Map<String, String> files() {
        try (Stream<Path> listing = Files.list(FOLDER.resolve("json"))) {
            Map<String, String> texts = new HashMap<>();
            for (Path file : listing.toList()) {
                texts.put(BASE + file.getFileName(), Files.readString(file));
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
