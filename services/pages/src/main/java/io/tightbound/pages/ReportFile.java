package io.tightbound.pages;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Result;
import io.tightbound.pages.draw.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The frame that makes a job's page a file of its own: a heading, the style sheets, and a ban on loading anything. */
final class ReportFile {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";
    private static final String STYLE = styleSheet("base.css") + styleSheet("job.css");

    private ReportFile() {}

    static String around(Markup body, Result result, @Nullable JsonNode instance) {
        String name = Objects.requireNonNullElse(result.name(), result.id());
        Markup head = new Markup()
                .single("meta", "charset", "utf-8")
                .single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .single("meta", "http-equiv", "Content-Security-Policy", "content", POLICY)
                .leaf("title", name + " · Tightbound");
        String labels = Stream.of(result.problem(), result.method())
                .filter(Objects::nonNull)
                .map(label -> label + " · ")
                .collect(Collectors.joining());
        Markup main = new Markup()
                .open("main")
                .open("header", "class", "report")
                .leaf("h1", name)
                .open("p", "class", "muted")
                .text(labels)
                .leaf("code", result.id())
                .close();
        if (instance != null && instance.path("description").isTextual()) {
            main.leaf("p", instance.path("description").asText());
        }
        return "<!DOCTYPE html>\n<html lang=\"en\"><head>" + head.html() + "<style>\n" + STYLE + "</style></head><body>"
                + main.close().add(body).html() + "</body></html>\n";
    }

    private static String styleSheet(String name) {
        try (InputStream sheet = ReportFile.class.getResourceAsStream("/META-INF/resources/assets/" + name)) {
            return new String(Objects.requireNonNull(sheet, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
