package io.tightbound.cli.remote;

import io.tightbound.cli.OutputOptions;
import io.tightbound.cli.ResultPrinter;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import java.io.PrintWriter;
import java.util.List;

/** Prints the reporter's results as {@code solve} prints its own, fetching what a plan needs only if one is shown. */
final class Answers {

    private final Reporter reporter;
    private final ResultPrinter printer;
    private final boolean withPlans;

    Answers(Reporter reporter, Engine engine, OutputOptions output, PrintWriter out) {
        this.reporter = reporter;
        this.printer = output.printer(engine, out);
        this.withPlans = output.needsPlan();
    }

    void print(Result result) {
        if (withPlans && result.status() != Status.REJECTED) {
            printer.print(
                    result,
                    result.solution() == null ? null : reporter.instance(result.id()),
                    reporter.history(result.id()));
        } else {
            printer.print(result, null, List.of());
        }
    }

    /** Ends the output, and returns the exit status. */
    int finish() {
        return printer.finish();
    }
}
