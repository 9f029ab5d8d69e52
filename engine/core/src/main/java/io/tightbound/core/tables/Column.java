package io.tightbound.core.tables;

import java.util.List;
import java.util.stream.Stream;

/**
 * A column of a {@link Form}.
 *
 * @param field its name in {@code --column FIELD=HEADER}, and usually in JSON
 * @param headers the field and then its synonyms; of several in one table, the earliest here is taken
 */
public record Column(String field, List<String> headers, boolean required) {

    public static Column required(String field, String... synonyms) {
        return new Column(
                field, Stream.concat(Stream.of(field), Stream.of(synonyms)).toList(), true);
    }

    public static Column optional(String field, String... synonyms) {
        return new Column(field, required(field, synonyms).headers(), false);
    }

    /** The optional name of an entity that people may call by any of these words. */
    public static Column name(String... entities) {
        Stream<String> headers = Stream.of(" name", "", " id", " code")
                .flatMap(suffix -> Stream.of(entities).map(entity -> entity + suffix));
        return optional(
                "name", Stream.concat(headers, Stream.of("id", "label", "code")).toArray(String[]::new));
    }

    /** A required column that refers to an entity by name. */
    public static Column reference(String field, String... synonyms) {
        return required(
                field,
                required(field, synonyms).headers().stream()
                        .flatMap(entity -> Stream.of(entity, entity + " name", entity + " id"))
                        .toArray(String[]::new));
    }
}
