package io.tightbound.cli.remote;

import io.tightbound.cli.ExitStatus;
import io.tightbound.cli.InputOptions;
import io.tightbound.cli.Interruption;
import io.tightbound.cli.OutputOptions;
import io.tightbound.cli.ProgressLine;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code tightbound run}. */
@Command(
        name = "run",
        description = {
            "Solves instances through Kafka, the services and PostgreSQL.",
            "Uses the local stack if it is up; else starts it, and stops it after. Ctrl-C cancels the jobs and prints"
                    + " their best plans so far."
        },
        footer = {ExitStatus.HELP, ServerOptions.TOKEN_HELP, "%nExample: tightbound run instances/examples"})
public final class RunCommand implements Callable<Integer> {

    private final Engine engine = Engine.load();

    @Spec
    private CommandSpec spec;

    @Mixin
    private InputOptions input;

    @Mixin
    private OutputOptions output;

    @Mixin
    private StackOnDemand stack;

    @Override
    public Integer call() {
        return stack.use(spec.commandLine().getErr(), this::run);
    }

    private int run(Reporter reporter) {
        Answers answers =
                new Answers(reporter, engine, output, spec.commandLine().getOut());
        Batch batch = new Batch(reporter);
        try (Interruption interruption = new Interruption()) {
            interruption.stopWith(batch::cancel);
            batch.start(each -> input.read(engine, each));
            for (Ticket ticket = batch.next(); ticket != null; ticket = batch.next()) {
                Result refusal = ticket.refusal();
                answers.print(refusal == null ? await(reporter, ticket.id(), batch) : refusal);
                batch.done();
            }
            int status = answers.finish();
            return interruption.requested() ? ExitStatus.INTERRUPTED : status;
        }
    }

    private Result await(Reporter reporter, String id, Batch batch) {
        ProgressLine line = new ProgressLine(spec.commandLine().getErr());
        try {
            return reporter.follow(id, job -> {
                int waiting = batch.waiting();
                line.show(job.line() + (waiting == 0 ? "" : " (" + waiting + " more to come)"));
            });
        } finally {
            line.clear();
        }
    }
}
