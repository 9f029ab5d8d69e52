package io.tightbound.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.files.Input;
import io.tightbound.files.InstanceReader;
import io.tightbound.files.PlanReader;
import io.tightbound.files.ReadSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to solve and how: the arguments that {@code solve}, {@code run} and {@code submit} share. */
public final class InputOptions {

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file, a folder, or - for standard input.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--method", paramLabel = "NAME", description = "How to solve; see 'tightbound methods' [auto].")
    private @Nullable String method;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Work time for each instance [60].")
    private @Nullable Double timeLimit;

    @Option(names = "--gap", paramLabel = "GAP", description = "Relative gap at which to stop; 0.01 is 1%% [1e-6].")
    private @Nullable Double gap;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to search on [1].")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of random choices [0].")
    private @Nullable Long seed;

    @Option(
            names = "--start",
            paramLabel = "PLAN",
            description = "A plan to start from: JSON, a workbook, or CSV. Repeat it for a plan in several CSV files.")
    private @Nullable List<Path> start;

    @Mixin
    private ReadOptions reading;

    /** Hands over each instance as it is read, with the flags applied over the file's own options. */
    public void read(Engine engine, Consumer<Input> each) {
        ObjectNode overrides = Json.object()
                .put("method", method)
                .put("timeLimit", timeLimit)
                .put("gap", gap)
                .put("threads", threads)
                .put("seed", seed)
                .removeNulls();
        ReadSettings settings = reading.settings(overrides);
        new InstanceReader(engine, settings).read(paths, input -> each.accept(started(engine, input, settings)));
    }

    private Input started(Engine engine, Input input, ReadSettings settings) {
        if (start != null && input instanceof Input.Document document && document.json() instanceof ObjectNode json) {
            try {
                json.set(
                        "start",
                        PlanReader.read(engine.read(json), start, settings).solution());
            } catch (InvalidInputException refusal) {
                return new Input.Unreadable(input.source(), json.path("name").asText(), refusal);
            }
        }
        return input;
    }
}
