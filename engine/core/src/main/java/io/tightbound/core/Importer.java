package io.tightbound.core;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.List;

/** Reads a text format that a field already uses. The text comes decoded, with {@code \n} line ends. */
public interface Importer {

    /** The name that {@code --from} takes. */
    String format();

    /**
     * Whether a file looks like this format. A file that is recognised but malformed gets this importer's message.
     *
     * @param fileName in lower case, without folders or {@code .gz}; empty for standard input
     */
    boolean recognises(String fileName, String text);

    /**
     * Settings that {@code --option} passes to {@link #read}. A top-level field of the family, such as {@code p}, needs
     * no entry: {@code --option} sets it on the document afterwards.
     */
    default List<Option<?>> options() {
        return List.of();
    }

    /** The family's own fields. A fault is refused with its line as the path. */
    ObjectNode read(String text, Options options);
}
