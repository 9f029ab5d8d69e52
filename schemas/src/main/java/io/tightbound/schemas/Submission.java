package io.tightbound.schemas;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Job;
import io.tightbound.core.input.Json;
import org.jspecify.annotations.Nullable;

/**
 * What identifies a record of {@link Topics#INSTANCES}. Any bytes have one, and every reader finds the same.
 *
 * <p>The id is the document's own, else the one in {@link Topics#ID_HEADER}, else derived from the record's place in the
 * topic. So a redelivery is the same job, and a second publication without an id is a new one.
 *
 * <p>One id names one content. Presolve skips a repeat, and answers other content with a {@code rejected} result under
 * {@link #refusalId()}, which leaves the first job and its result alone.
 *
 * @param content a fingerprint of all but {@code id} and {@code name}, blind to spacing, field order and the spelling
 *     of numbers
 * @param method {@code options.method}, or {@code auto}
 */
public record Submission(
        String id,
        String content,
        @Nullable String name,
        @Nullable String study,
        @Nullable String problem,
        String method) {

    /** Reads a record in one pass, without building its tree. A null value counts as an empty one. */
    public static Submission of(byte @Nullable [] value, Origin origin) {
        return new SubmissionScanner(value == null ? new byte[0] : value).scan(origin);
    }

    /** A job with these labels and no instance: enough to answer a record that cannot or must not be parsed. */
    public Job outline() {
        ObjectNode labels = Json.object().put("name", name).put("study", study).put("problem", problem);
        if (problem != null) {
            labels.putObject("options").put("method", method);
        }
        return Job.of(id, labels);
    }

    /** The id under which this content is refused when other content holds {@link #id()}. */
    public String refusalId() {
        return refusalId(id, content);
    }

    public static String refusalId(String id, String content) {
        return Ids.withSuffix(id, "~" + content.substring(0, Math.min(8, content.length())));
    }

    /** The message of that refusal, whose path is {@code id}. */
    public static String refusalMessage(String id) {
        return "\"" + id + "\" is already the id of a job with other content; use a new id, or leave it out";
    }
}
