package io.tightbound.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.input.Json;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Model;
import io.tightbound.highs.ModelFormat;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Prints a method's linear model of an instance, for use in another solver.",
        footer = "%nExample: tightbound export plant.json --method positions --format lp > plant.lp")
final class ExportCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "The instance, in any format.")
    private Path instance = Path.of("");

    @Option(names = "--method", paramLabel = "NAME", description = "A method that is one linear model.")
    private @Nullable String method;

    @Option(names = "--format", paramLabel = "mps|lp", description = "Free MPS, or CPLEX's LP format [mps].")
    private ModelFormat format = ModelFormat.MPS;

    @Mixin
    private ReadOptions reading;

    @Override
    public void run() {
        Engine engine = Engine.load();
        ObjectNode overrides = Json.object().put("method", method).removeNulls();
        Model model = Formulation.of(engine.read(reading.readOne(engine, List.of(instance), overrides)));
        format.write(model, spec.commandLine().getOut());
    }
}
