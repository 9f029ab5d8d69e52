package io.tightbound.cli;

import io.tightbound.core.Engine;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** Where results go: the flags that {@code solve}, {@code run} and {@code status} share. */
public final class OutputOptions {

    @Option(names = "--json", description = "Prints one JSON result a line, in place of tables.")
    private boolean json;

    public boolean json() {
        return json;
    }

    public ResultPrinter printer(Engine engine, PrintWriter out) {
        return new ResultPrinter(engine, json, out);
    }
}
