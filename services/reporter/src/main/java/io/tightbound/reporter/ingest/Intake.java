package io.tightbound.reporter.ingest;

import io.tightbound.common.JobLog;
import io.tightbound.common.Publisher;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.store.Admission;
import io.tightbound.reporter.store.Event;
import io.tightbound.reporter.store.EventStore;
import io.tightbound.reporter.store.JobStore;
import io.tightbound.reporter.store.StudyStore;
import io.tightbound.schemas.Origin;
import io.tightbound.schemas.Submission;
import io.tightbound.schemas.Topics;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Takes in what users ask for over HTTP. A job is stored first and published second, so it can be looked up as soon as
 * it is accepted, and it reaches the topic even if the broker is away or this process dies in between. Every call blocks.
 */
@Singleton
public final class Intake {

    private static final Logger LOG = Logger.getLogger(Intake.class);
    private static final Duration BROKER_PATIENCE = Duration.ofSeconds(5);
    private static final Duration LEFT_OVER = Duration.ofSeconds(10);
    private static final int LEFTOVERS_AT_A_TIME = 1000;
    private static final int SMALL_BYTES = 256 << 10;
    private static final int MOST_UNCONFIRMED = 64;

    private final Semaphore unconfirmed = new Semaphore(MOST_UNCONFIRMED);
    private final EventStore events;
    private final JobStore jobs;
    private final StudyStore studies;
    private final EventReader reader;
    private final Publisher publisher;

    Intake(EventStore events, JobStore jobs, StudyStore studies, EventReader reader, Publisher publisher) {
        this.events = events;
        this.jobs = jobs;
        this.studies = studies;
        this.reader = reader;
        this.publisher = publisher;
    }

    /**
     * Accepts any bytes as a job, since presolve is the judge of them, and returns its id.
     *
     * @param fallbackId the id to use if the document gives none; null for a new one
     */
    public String submit(byte[] document, @Nullable String fallbackId) {
        Submission job = Submission.of(document, Origin.unpublished(fallbackId == null ? Engine.newId() : fallbackId));
        Admission admission = events.admit(new Event.Submitted(Instant.now(), job, document));
        if (admission == Admission.TAKEN) {
            throw Refusal.conflict(Submission.refusalMessage(job.id()));
        }
        if (admission == Admission.NEW && !publishInPassing(job.id(), document)) {
            publish(job.id(), document);
        }
        return job.id();
    }

    /** Records input that could not be made into a document as a rejected job, and returns its id. */
    public String reject(@Nullable String name, InvalidInputException fault) {
        return end(Result.rejected(Engine.newId(), name, fault));
    }

    /** Asks the stages to stop these jobs. Their results follow on the topic. */
    public void cancel(List<String> ids) {
        CompletableFuture<?>[] sent = ids.stream()
                .map(id -> publisher.send(Topics.CANCELLATIONS, id, id.getBytes(StandardCharsets.UTF_8)))
                .toArray(CompletableFuture<?>[]::new);
        requireSent(CompletableFuture.allOf(sent));
        jobs.noteCancellations(ids);
    }

    /** Starts a study, or resumes one that was sent before, and returns its id. */
    public String startStudy(byte[] request) {
        Event.StudyRequested event = reader.study(Instant.now(), request);
        String id = event.study().id();
        if (events.admit(event) == Admission.TAKEN) {
            throw Refusal.conflict(
                    "\"" + id + "\" is already the id of a study with other content; use a new id, or leave it out");
        }
        if (studies.lacksJobs(id)) {
            requireSent(publisher.send(Topics.STUDIES, id, request));
        }
        return id;
    }

    /** Cancels every run of a study that has no result, those that are not generated yet included. */
    public void cancelStudy(String id) {
        cancel(studies.runs(id).stream()
                .filter(run -> !run.finished())
                .map(StudyStore.Run::id)
                .toList());
    }

    /** Publishes the jobs that were stored but did not reach the topic. Presolve skips any that did after all. */
    public void publishLeftovers() {
        for (String id : jobs.unpublished(LEFT_OVER, LEFTOVERS_AT_A_TIME)) {
            if (!jobs.instance(id).map(document -> publish(id, document)).orElse(true)) {
                return;
            }
            jobs.notePublished(id);
        }
    }

    /** Sends a small job without waiting, unless the broker is behind. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outbox notices a failure.
    private boolean publishInPassing(String id, byte[] document) {
        if (document.length > SMALL_BYTES || !unconfirmed.tryAcquire()) {
            return false;
        }
        send(id, document).whenComplete((sent, failure) -> unconfirmed.release());
        return true;
    }

    private CompletableFuture<Void> send(String id, byte[] document) {
        return publisher.send(Topics.INSTANCES, id, document, Publisher.header(Topics.ID_HEADER, id));
    }

    /** Sends a job and waits. Returns whether the job is dealt with. */
    private boolean publish(String id, byte[] document) {
        Throwable failure = await(send(id, document));
        if (failure instanceof RecordTooLargeException) {
            String message = "the broker takes no record of " + document.length
                    + " bytes; make the document smaller, or raise max.message.bytes on " + Topics.INSTANCES;
            end(Result.rejected(id, null, new InvalidInputException("", message)));
            jobs.notePublished(id);
            return true;
        }
        if (failure != null) {
            try (JobLog ignored = JobLog.open(id)) {
                LOG.warnf("Stored the job, and will publish it when the broker answers: %s", failure.toString());
            }
        }
        return failure == null;
    }

    private String end(Result result) {
        events.write(List.of(new Event.Finished(Instant.now(), null, result, Json.tree(result))));
        Throwable failure = await(publisher.send(Topics.RESULTS, result.id(), Json.bytes(result)));
        if (failure != null) {
            try (JobLog ignored = JobLog.open(result.id())) {
                LOG.warnf("Stored the rejection, but could not publish it: %s", failure.toString());
            }
        }
        return result.id();
    }

    private static void requireSent(Future<?> sent) {
        Throwable failure = await(sent);
        if (failure != null) {
            LOG.warnf("Could not publish: %s", failure.toString());
            throw Refusal.unavailable("Kafka does not answer. Try again shortly.");
        }
    }

    /** Why the broker does not have the record, or null if it has. */
    private static @Nullable Throwable await(Future<?> sent) {
        try {
            sent.get(BROKER_PATIENCE.toSeconds(), TimeUnit.SECONDS);
            return null;
        } catch (ExecutionException e) {
            return e.getCause() == null ? e : e.getCause();
        } catch (TimeoutException e) {
            return e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return e;
        }
    }
}
