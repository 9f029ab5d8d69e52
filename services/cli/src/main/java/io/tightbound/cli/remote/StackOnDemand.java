package io.tightbound.cli.remote;

import java.io.PrintWriter;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a command that starts the local stack if none is up. */
final class StackOnDemand {
    @Mixin
    private ServerOptions server;

    @Option(names = "--workers", paramLabel = "N", description = "Workers for each stage, if a stack is started [1].")
    private int workers = 1;

    /** Runs the command's work, and returns its exit status. */
    int use(PrintWriter err, ToIntFunction<Reporter> work) {
        return server.withAny(workers, err, work);
    }
}
