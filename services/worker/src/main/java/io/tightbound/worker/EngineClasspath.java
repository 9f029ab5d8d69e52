package io.tightbound.worker;

import io.tightbound.core.Family;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Picks the engine's jars out of a service's own, so that the child needs no installation and loads no framework. */
final class EngineClasspath {
    private static final List<String> LANDMARKS = List.of(
            "META-INF/services/" + Family.class.getName(),
            "io/tightbound/worker/ChildMain.class",
            "io/tightbound/core/Engine.class",
            "io/tightbound/highs/Highs.class",
            "com/sun/jna/Native.class",
            "com/fasterxml/jackson/annotation/JsonValue.class",
            "com/fasterxml/jackson/core/JsonParser.class",
            "com/fasterxml/jackson/databind/JsonNode.class");

    private EngineClasspath() {}

    static String find() throws IOException {
        ClassLoader loader = Objects.requireNonNull(EngineClasspath.class.getClassLoader());
        Set<String> entries = new LinkedHashSet<>();
        for (String landmark : LANDMARKS) {
            for (URL place : Collections.list(loader.getResources(landmark))) {
                String url = place.toString();
                String root = url.substring(0, url.length() - landmark.length()).replaceAll("^jar:|!/$", "");
                entries.add(Path.of(URI.create(root.replace(" ", "%20"))).toString());
            }
        }
        return String.join(File.pathSeparator, entries);
    }
}
