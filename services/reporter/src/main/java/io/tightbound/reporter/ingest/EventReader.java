package io.tightbound.reporter.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.common.Records;
import io.tightbound.core.Engine;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Sense;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.reporter.store.Event;
import io.tightbound.schemas.Ids;
import io.tightbound.schemas.Study;
import io.tightbound.schemas.Topics;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Makes an event of any record at all. Anyone can publish, so one that makes no sense becomes a refusal. */
@Singleton
public final class EventReader {

    private static final int LONGEST_REASON = 1000;

    private final Engine engine;

    public EventReader(Engine engine) {
        this.engine = engine;
    }

    public Event read(ConsumerRecord<String, byte[]> record) {
        byte[] value = value(record);
        Instant at = time(record);
        String content = Records.header(record, Topics.CONTENT_HEADER);
        try {
            return switch (record.topic()) {
                case Topics.INSTANCES -> new Event.Submitted(at, Records.submission(record), value);
                case Topics.PROGRESS ->
                    new Event.Advanced(
                            at, content, progress(value), record.headers().lastHeader(Topics.WAITING_HEADER) != null);
                case Topics.RESULTS -> finished(at, content, value);
                case Topics.STUDIES -> study(at, value);
                case Topics.CANCELLATIONS -> cancelled(at, Records.cancelledId(record));
                default -> throw new IllegalArgumentException("the reporter does not read this topic");
            };
        } catch (RuntimeException e) {
            return refusal(record, e);
        }
    }

    /** Throws {@link InvalidInputException} if the bytes are no request for a study. */
    Event.StudyRequested study(Instant at, byte[] request) {
        Study study = Study.read(Json.parse(request));
        return new Event.StudyRequested(at, study, sense(study));
    }

    static Event.Refused refusal(ConsumerRecord<String, byte[]> record, RuntimeException fault) {
        Throwable cause = fault instanceof UncheckedIOException ? fault.getCause() : fault;
        String reason = Objects.requireNonNullElse(cause == null ? null : cause.getMessage(), fault.toString());
        return new Event.Refused(
                time(record),
                record.topic() + "-" + Records.origin(record).position(),
                reason.substring(0, Math.min(reason.length(), LONGEST_REASON)),
                value(record));
    }

    /** The sense belongs to an instance, and all that a generator makes share it. */
    private Sense sense(Study study) {
        for (JsonNode parameters : List.of(Json.object(), study.classes().get(0).parameters())) {
            try {
                return engine.read(engine.generate(study.problem(), parameters, 1))
                        .sense();
            } catch (InvalidInputException needsOtherParameters) {
                // If the study's own are refused too, the generator says so, and there is nothing to compare.
            }
        }
        return Sense.MINIMISE;
    }

    private static Progress progress(byte[] value) {
        Progress progress = Json.read(value, Progress.class);
        require(Ids.isValid(progress.id()), "it has no valid id");
        require(progress.stage() != null, "it has no stage");
        requireFinite(progress.seconds(), progress.objective(), progress.bound());
        return progress;
    }

    private static Event.Cancelled cancelled(Instant at, @Nullable String id) {
        require(id != null, "it has no valid id");
        return new Event.Cancelled(at, Objects.requireNonNull(id));
    }

    private static Event.Finished finished(Instant at, @Nullable String content, byte[] value) {
        JsonNode document = Json.read(value, JsonNode.class);
        require(document.isObject(), "it is not a JSON object");
        Result result = Json.read(document, Result.class);
        require(Ids.isValid(result.id()), "it has no valid id");
        require(result.status() != null, "it has no status");
        requireFinite(result.seconds(), result.objective(), result.bound(), result.gap());
        return new Event.Finished(at, content, result, document);
    }

    private static void requireFinite(@Nullable Double... figures) {
        for (Double figure : figures) {
            require(figure == null || Double.isFinite(figure), "it has a figure that is not finite");
        }
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private static byte[] value(ConsumerRecord<String, byte[]> record) {
        return record.value() == null ? new byte[0] : record.value();
    }

    /** The producer chooses the timestamp, and may give none or one in the future. */
    private static Instant time(ConsumerRecord<String, byte[]> record) {
        long now = System.currentTimeMillis();
        return Instant.ofEpochMilli(record.timestamp() > 0 ? Math.min(record.timestamp(), now) : now);
    }
}
