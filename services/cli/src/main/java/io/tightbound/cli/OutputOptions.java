package io.tightbound.cli;

import io.tightbound.core.Engine;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where results go: the flags that {@code solve}, {@code run} and {@code status} share. */
public final class OutputOptions {

    @Spec
    private CommandSpec spec;

    @Option(names = "--json", description = "Prints one JSON result a line, in place of tables.")
    private boolean json;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also writes the plan, as .xlsx, .csv or .json, or a report with pictures as .html."
                    + " Of several, each has its name added to FILE's.")
    private @Nullable Path file;

    /** Whether a result's instance and history will be used. */
    public boolean needsPlan() {
        return !json || file != null;
    }

    public boolean json() {
        return json;
    }

    /** Refuses an output that cannot be written now, before any solving. */
    public ResultPrinter printer(Engine engine, PrintWriter out) {
        return new ResultPrinter(
                engine,
                json,
                file == null
                        ? null
                        : new PlanFiles(engine, file, spec.commandLine().getErr()),
                out);
    }
}
