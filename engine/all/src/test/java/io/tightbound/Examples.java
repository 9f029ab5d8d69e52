package io.tightbound;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.files.Input;
import io.tightbound.files.InstanceReader;
import io.tightbound.files.ReadSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;

/** The instances that ship with the product. */
final class Examples {
    static final Engine ENGINE = Engine.load();
    static final Path ROOT = Path.of(System.getProperty("tightbound.root"));

    private Examples() {}

    static List<Named<ObjectNode>> all() {
        return readAll(ROOT.resolve("instances/examples"), ReadSettings.none()).stream()
                .map(document -> Named.of(document.path("name").asText(), document))
                .toList();
    }

    /** The first instance at a path. Throws if anything there is refused. */
    static ObjectNode read(Path path, ReadSettings settings) {
        return readAll(path, settings).get(0);
    }

    private static List<ObjectNode> readAll(Path path, ReadSettings settings) {
        List<ObjectNode> documents = new ArrayList<>();
        new InstanceReader(ENGINE, settings).read(List.of(path), input -> {
            if (input instanceof Input.Unreadable unreadable) {
                throw new AssertionError(unreadable.refusal().getMessage());
            }
            documents.add((ObjectNode) ((Input.Document) input).json());
        });
        return documents;
    }
}
