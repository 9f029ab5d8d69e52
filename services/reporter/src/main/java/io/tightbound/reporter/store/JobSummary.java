package io.tightbound.reporter.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.tightbound.core.Result;
import io.tightbound.core.input.Json;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A job without its documents: how it ended, or the best values so far.
 *
 * @param status {@code queued}, {@code running} or the status of its result
 * @param stage the stage that it runs in or waits for; null before its first progress and after its result
 */
public record JobSummary(
        String id,
        @Nullable String name,
        @Nullable String study,
        @Nullable String problem,
        @Nullable String method,
        String status,
        @Nullable String stage,
        @Nullable Double objective,
        @Nullable Double bound,
        @Nullable Double gap,
        double seconds,
        boolean cancelRequested,
        Instant submittedAt,
        @Nullable Instant finishedAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) Result.@Nullable Fault error) {

    public boolean finished() {
        return finishedAt != null;
    }

    static JobSummary of(Row row) throws SQLException {
        return new JobSummary(
                row.text("id"),
                row.textOrNull("name"),
                row.textOrNull("study"),
                row.textOrNull("problem"),
                row.textOrNull("method"),
                row.text("status"),
                row.textOrNull("stage"),
                row.numberOrNull("objective"),
                row.numberOrNull("bound"),
                row.numberOrNull("gap"),
                row.number("seconds"),
                row.flag("cancel_requested"),
                row.time("submitted_at"),
                row.timeOrNull("finished_at"),
                fault(row.textOrNull("error")));
    }

    static Result.@Nullable Fault fault(@Nullable String json) {
        return json == null ? null : Json.read(json.getBytes(StandardCharsets.UTF_8), Result.Fault.class);
    }
}
