package io.tightbound.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A family's standard instances, from {@code suites.json}.
 *
 * @param paper the paper's best methods; the first that fits a class is run
 * @param sizes 1, 3 and 10 times the paper's largest size
 */
record Suite(String problem, List<Published> paper, List<Kind> classes, List<Kind> sizes) {

    /** A class of instances, and whether the quick form has it. */
    record Kind(JsonNode generator, boolean quick) {}

    /** A method with its options, for the classes whose label holds the text {@code fits}, in any case. */
    record Published(String fits, JsonNode options) {}

    JsonNode paperMethod(JsonNode generator) {
        String label = label(generator).toLowerCase(Locale.ROOT);
        return paper.stream()
                .filter(method -> label.contains(method.fits()))
                .findFirst()
                .orElseThrow()
                .options();
    }

    static List<Suite> all() throws IOException {
        try (InputStream text = Objects.requireNonNull(Suite.class.getResourceAsStream("suites.json"))) {
            return List.of(Json.read(text.readAllBytes(), Suite[].class));
        }
    }

    /** A generator's options as they are typed after {@code --option}. */
    static String label(JsonNode generator) {
        return generator.properties().stream()
                .map(option -> option.getKey() + "=" + option.getValue().asText())
                .collect(Collectors.joining(" "));
    }
}
