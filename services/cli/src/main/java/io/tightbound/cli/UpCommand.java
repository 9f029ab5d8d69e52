package io.tightbound.cli;

import io.tightbound.stack.Endpoints;
import io.tightbound.stack.LocalStack;
import io.tightbound.stack.PortChoice;
import io.tightbound.stack.StackException;
import io.tightbound.stack.StackOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "up",
        description = "Runs Kafka, PostgreSQL and the five services on this machine, until Ctrl-C.",
        footer = "%nOnce it is ready, DIR/endpoints.json holds the addresses and passwords. Logs are in DIR/logs.")
final class UpCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Port of the dashboard and the HTTP API. 0 picks free ports for everything. [8080]")
    private int port = 8080;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many heuristic workers to run, and as many MILP workers. [1]")
    private int workers = 1;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where data and logs are kept. [$TIGHTBOUND_DATA, else ~/.local/share/tightbound]")
    private @Nullable Path data;

    @Option(names = "--kafka-port", paramLabel = "N", description = "Kafka's port. [9092 if free, else any]")
    private @Nullable Integer kafkaPort;

    @Option(names = "--postgres-port", paramLabel = "N", description = "PostgreSQL's port. [5432 if free, else any]")
    private @Nullable Integer postgresPort;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        Path folder = (data == null ? StackOptions.defaultData() : data)
                .toAbsolutePath()
                .normalize();
        try (LocalStack stack = LocalStack.start(options(folder).reporting(err::println))) {
            announce(stack.endpoints(), folder);
            stack.awaitStop();
            return ExitStatus.ANSWERED;
        } catch (StackException e) {
            err.println("tightbound: " + e.getMessage());
            return ExitStatus.FAILED;
        }
    }

    private StackOptions options(Path folder) {
        try {
            return StackOptions.in(folder)
                    .ports(new PortChoice(port, kafkaPort, postgresPort))
                    .workers(workers);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private void announce(Endpoints endpoints, Path folder) {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Tightbound is ready. Ctrl-C stops it.");
        out.println("  Dashboard   " + endpoints.http());
        out.println("  Kafka       " + endpoints.kafka());
        out.println("  PostgreSQL  "
                + endpoints.jdbc().replace("jdbc:postgresql://", "postgresql://" + endpoints.user() + "@"));
        out.println("  Passwords   " + folder.resolve("endpoints.json"));
        out.println("  Logs        " + folder.resolve("logs"));
    }
}
