package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Json;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a job so far. It is enough to go on in another process, or to answer without one.
 *
 * @param boundsDistrusted whether a bound has proved false, after which the method's later ones are ignored
 * @param findings the method's own record, such as what presolve fixed
 */
public record Checkpoint(
        double seconds,
        @Nullable Double objective,
        @Nullable Double bound,
        boolean boundsDistrusted,
        @Nullable JsonNode solution,
        JsonNode breakdown,
        JsonNode measures,
        @Nullable JsonNode findings,
        JsonNode statistics,
        List<String> warnings) {

    /** The state of a job before any work. */
    public static Checkpoint empty() {
        return new Checkpoint(0, null, null, false, null, Json.object(), Json.object(), null, Json.object(), List.of());
    }

    /** The same, later and with one more warning. */
    public Checkpoint warned(double laterSeconds, String warning) {
        List<String> all =
                Stream.concat(warnings.stream(), Stream.of(warning)).distinct().toList();
        return with(laterSeconds, findings, statistics, all);
    }

    /** The same, with one more crash counted. */
    public Checkpoint afterCrash() {
        Statistics counted = new Statistics();
        counted.restore(statistics);
        counted.add(Statistics.CRASHES, 1);
        return with(seconds, findings, counted.snapshot(), warnings);
    }

    /** The same, with other findings. */
    public Checkpoint withFindings(@Nullable JsonNode found) {
        return with(seconds, found, statistics, warnings);
    }

    private Checkpoint with(double time, @Nullable JsonNode found, JsonNode counts, List<String> warned) {
        return new Checkpoint(
                time, objective, bound, boundsDistrusted, solution, breakdown, measures, found, counts, warned);
    }
}
