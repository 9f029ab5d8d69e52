package io.tightbound.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.cli.ExitStatus;
import io.tightbound.cli.Interruption;
import io.tightbound.cli.ProgressLine;
import io.tightbound.cli.Terminal;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tightbound study}. */
@Command(
        name = "study",
        description = {
            "Runs methods on a grid of generated instances, and compares them.",
            "Uses the local stack if it is up; else starts it, and stops it after. After Ctrl-C the same command"
                    + " resumes the study."
        },
        footer = {
            "%nExit status: 0 finished, 2 the study was rejected, 1 runs contradict each other or went unanswered.",
            ServerOptions.TOKEN_HELP,
            "%nExample: tightbound study instances/studies/owa-tree-quick.json --output table.csv"
        })
public final class StudyCommand implements Callable<Integer> {

    private static final long POLL_MILLIS = 500;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The study's definition, or - for standard input.")
    private Path file = Path.of("-");

    @Option(names = "--seeds", paramLabel = "N", description = "Instances for each class, in place of the file's.")
    private @Nullable Integer seeds;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run, in place of the file's.")
    private @Nullable Double timeLimit;

    @Option(names = "--json", description = "Prints the report as JSON, in place of Markdown.")
    private boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Also writes .csv, .md or .json. May be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @Mixin
    private StackOnDemand stack;

    @Override
    public Integer call() {
        outputs.forEach(StudyCommand::part);
        JsonNode request = request();
        return stack.use(spec.commandLine().getErr(), reporter -> run(reporter, request));
    }

    private JsonNode request() {
        JsonNode request;
        try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
            request =
                    Json.parse(in.readNBytes((int) Math.min(Limits.current().documentBytes() + 1, Integer.MAX_VALUE)));
        } catch (IOException e) {
            String why = Files.exists(file) ? "it cannot be read: " + e.getMessage() : "there is no such file";
            throw new InvalidInputException(file.toString(), why);
        }
        if (request instanceof ObjectNode study) {
            if (seeds != null) {
                study.put("seeds", seeds);
            }
            if (timeLimit != null
                    && (!study.has("options") || study.get("options").isObject())) {
                study.withObjectProperty("options").put("timeLimit", timeLimit);
            }
        }
        return request;
    }

    private int run(Reporter reporter, JsonNode request) {
        PrintWriter err = spec.commandLine().getErr();
        String id = reporter.startStudy(request);
        err.println("Follow the study at " + reporter.page("studies", id));
        try (Interruption interruption = new Interruption()) {
            JsonNode state = watch(reporter, id, interruption);
            if (state.has("error")) {
                JsonNode error = state.path("error");
                throw new InvalidInputException(
                        error.path("path").asText(), error.path("message").asText());
            }
            int status = report(reporter, id);
            if (interruption.requested()) {
                err.println("Stopped watching at " + count(state) + ". The same command resumes the study.");
                return ExitStatus.INTERRUPTED;
            }
            return status;
        }
    }

    private JsonNode watch(Reporter reporter, String id, Interruption interruption) {
        ProgressLine line = new ProgressLine(spec.commandLine().getErr());
        while (true) {
            JsonNode state = Json.read(reporter.study(id, "/progress"), JsonNode.class);
            if (!state.path("status").asText().equals("running") || interruption.requested()) {
                line.clear();
                return state;
            }
            line.show(state.path("name").asText(id) + ": " + count(state));
            Http.pause(POLL_MILLIS);
        }
    }

    private int report(Reporter reporter, String id) {
        byte[] whole = reporter.study(id, "");
        byte[] shown = json ? whole : reporter.study(id, "/summary.md");
        new String(shown, StandardCharsets.UTF_8)
                .lines()
                .forEach(line -> spec.commandLine().getOut().println(json ? line : Terminal.printable(line)));
        for (Path output : outputs) {
            try {
                Files.write(output, reporter.study(id, part(output)));
            } catch (IOException e) {
                throw new UncheckedIOException(output + " cannot be written: " + e, e);
            }
        }
        JsonNode report = Json.read(whole, JsonNode.class);
        boolean unanswered = report.path("summary")
                .valueStream()
                .anyMatch(row -> row.path("errors").asLong() > 0);
        return unanswered || !report.path("contradictions").isEmpty() ? ExitStatus.FAILED : ExitStatus.ANSWERED;
    }

    private static String count(JsonNode state) {
        return state.path("finished").asLong() + " of " + state.path("runs").asLong() + " runs";
    }

    /** The part of the API that gives a file of this kind. */
    private static String part(Path output) {
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InvalidInputException("--output", "there is no folder " + folder + "; make it first");
        }
        return switch (output.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "")) {
            case "csv" -> "/summary.csv";
            case "md" -> "/summary.md";
            case "json" -> "";
            default ->
                throw new InvalidInputException("--output", "found \"" + output + "\"; end it in .csv, .md or .json");
        };
    }
}
