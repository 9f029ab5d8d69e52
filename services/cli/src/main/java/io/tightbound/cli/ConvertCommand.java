package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Envelope;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.files.Input;
import io.tightbound.files.InstanceReader;
import io.tightbound.files.InstanceWriter;
import io.tightbound.files.ReadSettings;
import io.tightbound.stack.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        customSynopsis = {
            "tightbound convert [OPTION]... PATH... OUTPUT",
            "   or: tightbound convert --template PROBLEM OUTPUT"
        },
        description = "Converts an instance between JSON and tables, or writes a filled example to start from.",
        footer = "%nExample: tightbound convert --template lot-sizing plant.xlsx")
final class ConvertCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description =
                    "The instance in any format, then the output: a .json or .xlsx file, a folder for CSV files, or - for JSON on standard output.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--template", paramLabel = "PROBLEM", description = "Writes an example of this family.")
    private @Nullable String template;

    @Mixin
    private ReadOptions reading;

    @Override
    public void run() {
        List<Path> inputs = paths.subList(0, paths.size() - 1);
        Path output = paths.get(paths.size() - 1);
        if (inputs.isEmpty() == (template == null)) {
            throw new ParameterException(
                    spec.commandLine(), "Give either an instance or --template, and then the output.");
        }
        Engine engine = Engine.load();
        JsonNode document =
                template == null ? reading.readOne(engine, inputs, Json.object()) : example(engine, template);
        if (output.toString().equals("-")) {
            engine.read(document);
            spec.commandLine().getOut().println(Json.text(document));
            return;
        }
        try {
            InstanceWriter.write(engine, document, output);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot write " + output + "; check that its folder exists and is writable", e);
        }
        document.path("warnings")
                .forEach(warning ->
                        spec.commandLine().getErr().println("warning: " + Terminal.printable(warning.asText())));
        spec.commandLine().getErr().println("wrote " + output);
    }

    /** The smallest of the family's examples. */
    private static JsonNode example(Engine engine, String problem) {
        String family = engine.family(problem).name();
        List<ObjectNode> examples = new ArrayList<>();
        new InstanceReader(engine, ReadSettings.none())
                .read(List.of(Installation.find().home().resolve("instances/examples")), input -> {
                    if (input instanceof Input.Document found && family.equals(Envelope.problem(found.json()))) {
                        examples.add((ObjectNode) found.json());
                    }
                });
        return examples.stream()
                .min(Comparator.comparingInt(example -> Json.bytes(example).length))
                .orElseThrow(
                        () -> new InvalidInputException("--template", "instances/examples has no example of " + family))
                .without(List.of("name", "description"));
    }
}
