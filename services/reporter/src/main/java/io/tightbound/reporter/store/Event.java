package io.tightbound.reporter.store;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Sense;
import io.tightbound.schemas.Study;
import io.tightbound.schemas.Submission;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What one record of a topic has to tell. Events may come in any order, and any number of times. */
public sealed interface Event {

    /** When the record was published. */
    Instant at();

    /** An event of one job. */
    sealed interface OfJob extends Event {
        String id();
    }

    /** An instance was published. The document may be any bytes. */
    record Submitted(Instant at, Submission submission, byte[] document) implements OfJob {
        @Override
        public String id() {
            return submission.id();
        }
    }

    /**
     * A job got further.
     *
     * @param content the fingerprint of its instance, if the record gave one
     * @param waiting whether it now waits in the queue of the stage, rather than runs in it
     */
    record Advanced(Instant at, @Nullable String content, Progress progress, boolean waiting) implements OfJob {
        @Override
        public String id() {
            return progress.id();
        }
    }

    /** @param document the whole result, with any fields that this version does not know */
    record Finished(Instant at, @Nullable String content, Result result, JsonNode document) implements OfJob {
        @Override
        public String id() {
            return result.id();
        }
    }

    /** Somebody asked to stop a job, which need not exist. */
    record Cancelled(Instant at, String id) implements Event {}

    record StudyRequested(Instant at, Study study, Sense sense) implements Event {}

    /** @param origin what tells the record from every other */
    record Refused(Instant at, String origin, String reason, byte[] value) implements Event {}
}
