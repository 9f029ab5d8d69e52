package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Table;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.files.PlanWriter;
import io.tightbound.pages.JobPage;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of {@code --output}. A lone result takes the name given; of several, each has its own name added. */
final class PlanFiles {

    /** A result with what there is to show of it. */
    record Answer(Result result, @Nullable JsonNode instance, List<Progress> history, List<Table> plan) {}

    private final Engine engine;
    private final Path target;
    private final PrintWriter err;
    private final Set<Path> taken = new HashSet<>();
    private @Nullable Answer first;
    private boolean failed;

    PlanFiles(Engine engine, Path target, PrintWriter err) {
        if (!PlanWriter.writes(target) && !isReport(target)) {
            throw new InvalidInputException(
                    "--output", "found " + target + "; give a name that ends in .xlsx, .csv, .json or .html");
        }
        if (!Files.isDirectory(target.toAbsolutePath().resolve("..").normalize())) {
            throw new InvalidInputException("--output", "the folder of " + target + " does not exist; make it first");
        }
        this.engine = engine;
        this.target = target;
        this.err = err;
    }

    void add(Answer answer) {
        if (first == null && taken.isEmpty()) {
            first = answer;
            return;
        }
        if (first != null) {
            write(first, named(first));
            first = null;
        }
        write(answer, named(answer));
    }

    /** Returns whether every file was written. */
    boolean finish() {
        if (first != null) {
            write(first, target);
            first = null;
        }
        return !failed;
    }

    private static boolean isReport(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".html") || name.endsWith(".htm");
    }

    private Path named(Answer answer) {
        Path named = PlanWriter.beside(
                target,
                Objects.requireNonNullElse(
                        answer.result().name(), answer.result().id()));
        Path path = named;
        for (int repeat = 2; !taken.add(path); repeat++) {
            path = PlanWriter.beside(named, Integer.toString(repeat));
        }
        return path;
    }

    private void write(Answer answer, Path path) {
        try {
            List<Path> written = isReport(path)
                    ? List.of(Files.writeString(
                            path, new JobPage(engine).report(answer.result(), answer.instance(), answer.history())))
                    : PlanWriter.write(answer.result(), answer.plan(), path);
            written.forEach(file -> err.println("wrote " + file));
        } catch (IOException | InvalidInputException e) {
            failed = true;
            err.println("tightbound: cannot write " + path + ": " + e.getMessage());
        }
    }
}
