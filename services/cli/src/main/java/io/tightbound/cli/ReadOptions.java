package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import io.tightbound.core.tables.DecimalMark;
import io.tightbound.core.tables.TableSettings;
import io.tightbound.files.Input;
import io.tightbound.files.InstanceReader;
import io.tightbound.files.ReadSettings;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADER",
            description = "Names your header for a table's field. May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "Settles what a number such as 1,234 means in a table.")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The text's code page, such as windows-1250, if it is not Unicode.")
    private @Nullable Charset encoding;

    /** These flags, with further overrides on top. */
    public ReadSettings settings(ObjectNode overrides) {
        return new ReadSettings(
                pairs(options).setAll(overrides), format, new TableSettings(columns, decimal), encoding);
    }

    /** The one instance at these paths. Throws {@link InvalidInputException} if there is none or more. */
    public JsonNode readOne(Engine engine, List<Path> paths, ObjectNode overrides) {
        List<Input> inputs = new ArrayList<>();
        new InstanceReader(engine, settings(overrides)).read(paths, inputs::add);
        for (Input input : inputs) {
            if (input instanceof Input.Unreadable unreadable) {
                throw unreadable.refusal();
            }
        }
        if (inputs.size() != 1) {
            throw new InvalidInputException(
                    paths.get(0).toString(), "this holds " + inputs.size() + " instances; give one");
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
