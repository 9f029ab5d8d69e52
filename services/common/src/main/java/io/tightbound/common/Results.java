package io.tightbound.common;

import io.micrometer.core.instrument.MeterRegistry;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Topics;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/** Ends jobs: publishes their results, and counts them. */
@Singleton
public class Results {

    private static final Logger LOG = Logger.getLogger(Results.class);

    private final Publisher publisher;
    private final MeterRegistry metrics;

    Results(Publisher publisher, MeterRegistry metrics) {
        this.publisher = publisher;
        this.metrics = metrics;
    }

    /** The fix for a record that the broker will not take. */
    public static String tooLarge(String what, int bytes) {
        return String.format(
                Locale.ROOT,
                "%s has %,d bytes, too many to publish; raise TIGHTBOUND_MAX_RECORD_BYTES and the topic's"
                        + " max.message.bytes",
                what,
                bytes);
    }

    /**
     * Blocks until the broker has the result, or a failure in its place if it is too large.
     *
     * @param content the fingerprint of what was submitted
     */
    public void publish(Result result, String content) {
        byte[] value = Json.bytes(result);
        try {
            deliver(result, value, content);
        } catch (RecordTooLargeException e) {
            Result failure = failure(result, tooLarge("the " + result.status().label() + " result", value.length));
            deliver(failure, Json.bytes(failure), content);
        }
    }

    private void deliver(Result result, byte[] value, String content) {
        publisher.deliver(Topics.RESULTS, result.id(), value, Publisher.header(Topics.CONTENT_HEADER, content));
        metrics.counter("tightbound.results", "status", result.status().label()).increment();
        Result.Fault error = result.error();
        LOG.logf(
                result.status() == Status.FAILED ? Logger.Level.ERROR : Logger.Level.INFO,
                "Ended %s%s",
                result.status().label(),
                error == null ? "" : (": " + error.path() + " " + error.message()).replaceAll("[\\s\\p{Cc}]+", " "));
    }

    /** An objective stands only with its solution, so it goes too. */
    private static Result failure(Result result, String message) {
        return new Result(
                result.id(),
                result.name(),
                result.study(),
                result.problem(),
                result.method(),
                Status.FAILED,
                null,
                result.bound(),
                null,
                result.seconds(),
                null,
                Json.object(),
                Json.object(),
                Json.object(),
                List.of(),
                null,
                new Result.Fault("", message));
    }
}
