package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import io.tightbound.files.Input;
import io.tightbound.files.InstanceReader;
import io.tightbound.files.ReadSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads instances from files. */
public final class ReadOptions {

    @Option(
            names = "--option",
            paramLabel = "K=V",
            description = "Sets a method's option, or a top-level field such as p. May be repeated.")
    private List<String> options = new ArrayList<>();

    @Option(names = "--from", paramLabel = "FORMAT", description = "The files' format, if it is not recognised.")
    private @Nullable String format;

    /** A reader whose overrides are these flags and then the given ones. */
    public InstanceReader reader(Engine engine, ObjectNode overrides) {
        return new InstanceReader(engine, new ReadSettings(pairs(options).setAll(overrides), format));
    }

    /** The one instance at a path. Throws {@link InvalidInputException} if there is none or more. */
    public JsonNode readOne(Engine engine, Path path, ObjectNode overrides) {
        List<Input> inputs = new ArrayList<>();
        reader(engine, overrides).read(List.of(path), inputs::add);
        if (inputs.size() != 1) {
            throw new InvalidInputException(path.toString(), "this holds " + inputs.size() + " instances; give one");
        }
        if (inputs.get(0) instanceof Input.Unreadable unreadable) {
            throw unreadable.refusal();
        }
        return ((Input.Document) inputs.get(0)).json();
    }

    /** The values of repeated {@code --option K=V} flags. */
    public static ObjectNode pairs(List<String> typed) {
        ObjectNode values = Json.object();
        for (String pair : typed) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException("--option", "found \"" + pair + "\"; write it as NAME=VALUE");
            }
            values.set(pair.substring(0, equals), Options.valueOf(pair.substring(equals + 1)));
        }
        return values;
    }
}
