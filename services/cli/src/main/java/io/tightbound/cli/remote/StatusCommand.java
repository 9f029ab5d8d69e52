package io.tightbound.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.cli.ExitStatus;
import io.tightbound.cli.OutputOptions;
import io.tightbound.cli.ProgressLine;
import io.tightbound.cli.Terminal;
import io.tightbound.cli.TextTable;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.Table;
import io.tightbound.core.input.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tightbound status}. */
@Command(
        name = "status",
        description = "Prints a job's plan or how far it has got; with no id, lists the newest jobs.",
        footer = {ExitStatus.HELP, "A job that is queued or running counts as answered.", ServerOptions.TOKEN_HELP})
public final class StatusCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", description = "A job's id, as 'submit' printed it.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--wait", description = "Waits for the result.")
    private boolean waits;

    @Option(names = "--status", paramLabel = "STATUS", description = "Lists only jobs of this status.")
    private String status = "";

    @Option(names = "--limit", paramLabel = "N", description = "How many jobs to list, up to 1000 [20].")
    private int limit = 20;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        return server.withRunning(spec.commandLine().getErr(), ids.isEmpty() ? this::list : this::show);
    }

    private int show(Reporter reporter) {
        PrintWriter out = spec.commandLine().getOut();
        Answers answers = new Answers(reporter, Engine.load(), output, out);
        for (String id : ids) {
            JsonNode job = reporter.job(id);
            if (!JobState.isOpen(job.path("status").asText())) {
                answers.print(Json.read(job, Result.class));
            } else if (waits) {
                ProgressLine line = new ProgressLine(spec.commandLine().getErr());
                Result result = reporter.follow(id, state -> line.show(state.line()));
                line.clear();
                answers.print(result);
            } else {
                out.println(
                        output.json()
                                ? Json.text(job)
                                : Terminal.printable(
                                        Json.read(job, JobState.class).line()));
            }
        }
        return answers.finish();
    }

    private int list(Reporter reporter) {
        PrintWriter out = spec.commandLine().getOut();
        JsonNode jobs = reporter.jobs(status, limit);
        if (output.json()) {
            jobs.forEach(job -> out.println(Json.text(job)));
            return ExitStatus.ANSWERED;
        }
        Table table =
                Table.of("Newest jobs", "Id", "Name", "Problem", "Method", "Status", "Objective", "Gap", "Seconds");
        for (JobState job : Json.read(jobs, JobState[].class)) {
            Double gap = job.gap();
            table.add(
                    job.id(),
                    job.name(),
                    job.problem(),
                    job.method(),
                    job.status(),
                    job.objective(),
                    gap == null ? null : Terminal.percent(gap),
                    Math.rint(1000 * job.seconds()) / 1000);
        }
        TextTable.print(table, limit, out);
        return ExitStatus.ANSWERED;
    }
}
