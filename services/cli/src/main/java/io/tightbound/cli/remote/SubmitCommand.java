package io.tightbound.cli.remote;

import io.tightbound.cli.ExitStatus;
import io.tightbound.cli.InputOptions;
import io.tightbound.cli.Terminal;
import io.tightbound.core.Engine;
import io.tightbound.core.Envelope;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.files.Input;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tightbound submit}. */
@Command(
        name = "submit",
        description = "Queues instances on a running stack and prints each job's id, without waiting.",
        footer = {
            "%nExit status: 0 all queued, 2 some input rejected, 1 the stack could not be used.",
            ServerOptions.TOKEN_HELP,
            "%nExample: tightbound status --wait \"$(tightbound submit plant.json)\""
        })
public final class SubmitCommand implements Callable<Integer> {

    private final Engine engine = Engine.load();

    @Spec
    private CommandSpec spec;

    @Mixin
    private InputOptions input;

    @Option(names = "--json", description = "Prints one JSON object a line: a queued job, or a rejected result.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    private int status = ExitStatus.ANSWERED;

    @Override
    public Integer call() {
        return server.withRunning(spec.commandLine().getErr(), reporter -> {
            input.read(engine, found -> submit(reporter, found));
            return status;
        });
    }

    private void submit(Reporter reporter, Input found) {
        Ticket ticket = Ticket.submit(reporter, found);
        Result rejection = ticket.refusal();
        String name = null;
        if (rejection == null && found instanceof Input.Document document) {
            name = Envelope.name(document.json());
            rejection = foreseenRejection(ticket.id(), document);
        }
        Object state = rejection != null
                ? rejection
                : Json.object().put("id", ticket.id()).put("name", name).put("status", "queued");
        spec.commandLine().getOut().println(json ? Json.text(state) : ticket.id());
        Result.Fault fault = rejection == null ? null : rejection.error();
        if (fault != null) {
            status = ExitStatus.REJECTED;
            String place = fault.path().isEmpty() ? "" : fault.path() + ": ";
            spec.commandLine()
                    .getErr()
                    .println(Terminal.printable(found.source() + ": rejected: " + place + fault.message()));
        }
    }

    /** Presolve will reject what does not validate. Saying so now spares the user a wait. */
    private @Nullable Result foreseenRejection(String id, Input.Document document) {
        try {
            engine.read(document.json());
            return null;
        } catch (InvalidInputException refusal) {
            return Job.of(id, document.json()).rejected(refusal);
        }
    }
}
