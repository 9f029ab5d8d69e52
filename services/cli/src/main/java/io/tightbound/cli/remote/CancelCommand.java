package io.tightbound.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.cli.ExitStatus;
import io.tightbound.cli.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tightbound cancel}. */
@Command(
        name = "cancel",
        description = "Stops jobs. Each keeps its best plan so far, which 'status' prints.",
        footer = {"%nExit status: 0 asked to stop or already ended, 1 no such job.", ServerOptions.TOKEN_HELP})
public final class CancelCommand implements Callable<Integer> {

    private static final long CONFIRMATION_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long POLL_MILLIS = 50;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", arity = "1..*", description = "A job's id.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        return server.withRunning(spec.commandLine().getErr(), this::cancel);
    }

    private int cancel(Reporter reporter) {
        int exit = ExitStatus.ANSWERED;
        List<JsonNode> asked = new ArrayList<>();
        for (String id : ids) {
            try {
                asked.add(reporter.cancel(id));
            } catch (ServerException e) {
                if (e.passing()) {
                    throw e;
                }
                spec.commandLine().getErr().println("tightbound: " + Terminal.printable(e.detail()));
                exit = ExitStatus.FAILED;
            }
        }
        long deadline = System.nanoTime() + CONFIRMATION_NANOS;
        for (JsonNode job : asked) {
            String id = job.path("id").asText();
            String status = job.path("status").asText();
            while (JobState.isOpen(status) && deadline - System.nanoTime() > 0) {
                Http.pause(POLL_MILLIS);
                status = reporter.job(id).path("status").asText();
            }
            spec.commandLine().getOut().println(Terminal.printable(id + ": " + outcome(status)));
        }
        return exit;
    }

    private static String outcome(String status) {
        return switch (status) {
            case "cancelled" -> "cancelled";
            case "queued" -> "will not be started, and ends as cancelled shortly";
            case "running" -> "asked to stop";
            default -> "had already ended: " + status;
        };
    }
}
