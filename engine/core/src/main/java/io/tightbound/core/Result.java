package io.tightbound.core;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a job.
 *
 * @param problem null only when the input did not say
 * @param objective recomputed from the solution and the original instance
 * @param bound holds for the original instance
 * @param seconds work time over the stages
 * @param breakdown the objective's parts
 * @param measures other figures of the plan
 * @param reason why the instance is infeasible or unbounded
 * @param error what was wrong, when the job was rejected or failed
 */
public record Result(
        String id,
        @Nullable String name,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String study,
        @Nullable String problem,
        @Nullable String method,
        Status status,
        @Nullable Double objective,
        @Nullable Double bound,
        @Nullable Double gap,
        double seconds,
        @Nullable JsonNode solution,
        JsonNode breakdown,
        JsonNode measures,
        JsonNode statistics,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Fault error)
        implements Step {

    /** A place in the input, empty for the whole of it, and a message that names the value and the fix. */
    public record Fault(String path, String message) {
        public static Fault of(InvalidInputException refusal) {
            return new Fault(refusal.path(), refusal.reason());
        }
    }

    public Result {
        breakdown = Objects.requireNonNullElseGet(breakdown, Json::object);
        measures = Objects.requireNonNullElseGet(measures, Json::object);
        statistics = Objects.requireNonNullElseGet(statistics, Json::object);
        warnings = List.copyOf(Objects.requireNonNullElse(warnings, List.of()));
    }

    /** The answer to input that could not even be parsed. For a parsed document, see {@link Job#rejected}. */
    public static Result rejected(String id, @Nullable String name, InvalidInputException refusal) {
        return Job.of(id, Json.object().put("name", name)).rejected(refusal);
    }
}
