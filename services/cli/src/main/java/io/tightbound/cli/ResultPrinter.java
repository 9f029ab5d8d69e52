package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Table;
import io.tightbound.core.input.Json;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a command's results as they come, and sums them up in its exit status. */
public final class ResultPrinter {
    private final Engine engine;
    private final boolean json;
    private final @Nullable PlanFiles files;
    private final PrintWriter out;
    private int status = ExitStatus.ANSWERED;

    ResultPrinter(Engine engine, boolean json, @Nullable PlanFiles files, PrintWriter out) {
        this.files = files;
        this.engine = engine;
        this.json = json;
        this.out = out;
    }

    /**
     * Prints one result.
     *
     * @param instance its document, which gives the plan its names; null if there is none
     * @param history its progress, for a report's chart; may be empty
     */
    public void print(Result result, @Nullable JsonNode instance, List<Progress> history) {
        status = ExitStatus.worse(status, ExitStatus.of(result));
        List<Table> plan = json && files == null ? List.of() : plan(result, instance);
        if (json) {
            out.println(Json.text(result));
        } else {
            ResultText.print(result, plan, out);
        }
        out.flush();
        if (files != null) {
            files.add(new PlanFiles.Answer(result, instance, history, plan));
        }
    }

    /** Ends the output, and returns the exit status. */
    public int finish() {
        return files == null || files.finish() ? status : ExitStatus.FAILED;
    }

    private List<Table> plan(Result result, @Nullable JsonNode instance) {
        JsonNode solution = result.solution();
        return instance == null || solution == null
                ? List.of()
                : engine.read(instance).describe(solution);
    }
}
