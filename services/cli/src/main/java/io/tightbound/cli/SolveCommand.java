package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Envelope;
import io.tightbound.core.Job;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Run;
import io.tightbound.files.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = {
            "Solves instances in this process, with no servers.",
            "Ctrl-C prints the best plan so far and stops."
        },
        footer = {ExitStatus.HELP, "%nExample: tightbound solve plant.json --time-limit 10 --gap 0.01"})
final class SolveCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private InputOptions input;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() {
        Engine engine = Preload.engine();
        ResultPrinter printer = output.printer(engine, spec.commandLine().getOut());
        try (Interruption interruption = new Interruption()) {
            try {
                input.read(engine, found -> {
                    if (found instanceof Input.Document document) {
                        solve(engine, document.json(), printer, interruption);
                    } else if (found instanceof Input.Unreadable unreadable) {
                        printer.print(unreadable.result(), null, List.of());
                    }
                    if (interruption.requested()) {
                        throw new CancellationException();
                    }
                });
                return printer.finish();
            } catch (CancellationException interrupted) {
                printer.finish();
                return ExitStatus.INTERRUPTED;
            }
        }
    }

    private void solve(Engine engine, JsonNode document, ResultPrinter printer, Interruption interruption) {
        String id = Objects.requireNonNullElseGet(Envelope.id(document), Engine::newId);
        String name = Objects.requireNonNullElse(Envelope.name(document), id);
        ProgressLine line = new ProgressLine(spec.commandLine().getErr());
        List<Progress> history = new ArrayList<>();
        Run run = engine.start(Job.of(id, document), progress -> {
            history.add(progress);
            line.show(name, progress);
        });
        interruption.stopWith(run::cancel);
        Result result = run.solve();
        line.clear();
        printer.print(result, document, history);
    }
}
