package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A job between stages, as it travels on the internal topics. Its methods end it from its checkpoint alone, with no
 * family and no solver.
 *
 * @param stage the stage that it waits for
 * @param instance the document as it was submitted
 */
public record Job(String id, Stage stage, Checkpoint checkpoint, JsonNode instance) implements Step {

    public Job {
        Objects.requireNonNull(id, "id");
        Objects.requireNonNull(stage, "stage");
        Objects.requireNonNull(checkpoint, "checkpoint");
        instance = Objects.requireNonNullElseGet(instance, () -> Json.object().nullNode());
    }

    /** A new job for a document that has not been validated. */
    public static Job of(String id, JsonNode instance) {
        return new Job(id, Stage.PRESOLVE, Checkpoint.empty(), instance);
    }

    /** The same job, knowing more. */
    public Job with(Checkpoint later) {
        return new Job(id, stage, later, instance);
    }

    /** The time limit asked for, or the default if the document gives none that is valid. */
    public double timeLimit() {
        JsonNode limit = instance.path("options").path("timeLimit");
        return limit.isNumber() && limit.doubleValue() > 0
                ? limit.doubleValue()
                : Objects.requireNonNull(Options.TIME_LIMIT.fallback());
    }

    /** Ends the job with what it has: optimal, feasible or unknown. */
    public Result stopped() {
        if (checkpoint.solution() == null) {
            return result(Status.UNKNOWN, null, null);
        }
        Double gap = Gap.of(checkpoint.objective(), checkpoint.bound());
        double wanted =
                Field.root(instance).get("options").get("gap").number(Objects.requireNonNull(Options.GAP.fallback()));
        return result(gap != null && gap <= wanted ? Status.OPTIMAL : Status.FEASIBLE, null, null);
    }

    /** Ends the job at a user's request, with its best solution so far. */
    public Result cancelled() {
        return result(Status.CANCELLED, null, null);
    }

    /** Ends the job after a fault of ours, with its best solution so far. */
    public Result failed(String message) {
        return result(Status.FAILED, null, new Result.Fault("", message));
    }

    /** Ends the job because its input is bad. */
    public Result rejected(InvalidInputException refusal) {
        return result(Status.REJECTED, null, Result.Fault.of(refusal));
    }

    Result result(Status status, @Nullable String reason, Result.@Nullable Fault error) {
        boolean valued = status != Status.INFEASIBLE && status != Status.UNBOUNDED && status != Status.REJECTED;
        Double objective = valued ? checkpoint.objective() : null;
        Double bound = valued ? checkpoint.bound() : null;
        return new Result(
                id,
                Envelope.name(instance),
                Envelope.study(instance),
                Envelope.problem(instance),
                Envelope.method(instance),
                status,
                objective,
                bound,
                Gap.of(objective, bound),
                checkpoint.seconds(),
                valued ? checkpoint.solution() : null,
                valued ? checkpoint.breakdown() : Json.object(),
                valued ? checkpoint.measures() : Json.object(),
                withRootGap(checkpoint.statistics(), objective),
                checkpoint.warnings(),
                reason,
                error);
    }

    private static JsonNode withRootGap(JsonNode statistics, @Nullable Double objective) {
        JsonNode rootBound = statistics.path(Statistics.ROOT_BOUND);
        if (objective == null || !rootBound.isNumber() || !(statistics instanceof ObjectNode figures)) {
            return statistics;
        }
        return figures.deepCopy().set("rootGap", Json.number(Gap.between(objective, rootBound.doubleValue())));
    }
}
