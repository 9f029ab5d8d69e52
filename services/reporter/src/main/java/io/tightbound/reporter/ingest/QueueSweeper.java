package io.tightbound.reporter.ingest;

import io.tightbound.common.JobLog;
import io.tightbound.common.KafkaSettings;
import io.tightbound.common.Records;
import io.tightbound.common.Results;
import io.tightbound.core.Checkpoint;
import io.tightbound.core.input.Json;
import io.tightbound.reporter.store.CancelledJobs;
import io.tightbound.reporter.store.CancelledJobs.Waiting;
import io.tightbound.schemas.Topics;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Ends cancelled jobs that wait behind others, without waiting for a worker to reach them.
 *
 * <p>No worker starts a cancelled job, so its result follows from its record in the queue alone, and can be published
 * from here. The record stays, and the worker that reaches it publishes that result again. So this is only a short
 * cut: it tries each job once, and whatever it misses still ends.
 */
@Singleton
public final class QueueSweeper {

    private static final Logger LOG = Logger.getLogger(QueueSweeper.class);

    /** Allows for topics whose timestamps are their brokers', which may differ. */
    private static final Duration MARGIN = Duration.ofSeconds(1);

    /** A job without its instance, which is then passed over and never built. */
    record Queued(@Nullable Checkpoint checkpoint) {}

    private final CancelledJobs jobs;
    private final Results results;
    private final KafkaSettings kafka;
    private final String group;

    QueueSweeper(
            CancelledJobs jobs,
            Results results,
            KafkaSettings kafka,
            @ConfigProperty(name = "mp.messaging.incoming.events.group.id") String group) {
        this.jobs = jobs;
        this.results = results;
        this.kafka = kafka;
        this.group = group;
    }

    /** Blocks until the broker has the results. */
    public void sweep() {
        List<String> due = jobs.due();
        if (due.isEmpty()) {
            return;
        }
        try (TopicSearch topics = new TopicSearch(kafka, group)) {
            // A database that is behind may show a job as waiting that has since found a solution, or ended.
            if (topics.awaitGroup(List.of(Topics.PROGRESS, Topics.RESULTS))) {
                List<Waiting> waiting = jobs.take(due);
                waiting.stream().filter(job -> job.queuedAt() == null).forEach(job -> end(job, Checkpoint.empty()));
                List.of(Topics.HEURISTIC, Topics.MILP).forEach(queue -> sweep(topics, queue, waiting));
            }
        }
    }

    /** One pass over the queue, from the earliest of the jobs to the last. */
    private void sweep(TopicSearch topics, String queue, List<Waiting> waiting) {
        Map<String, Waiting> sought = new HashMap<>();
        Instant earliest = Instant.MAX;
        for (Waiting job : waiting) {
            Instant queuedAt = job.queuedAt();
            if (queuedAt != null && Topics.queueOf(job.stage()).equals(queue)) {
                sought.put(job.labels().id(), job);
                earliest = queuedAt.isBefore(earliest) ? queuedAt : earliest;
            }
        }
        if (!sought.isEmpty()) {
            topics.read(queue, earliest.minus(MARGIN), record -> {
                Waiting job = sought.get(record.key());
                if (job != null && endFrom(record, job)) {
                    sought.remove(record.key());
                }
                return !sought.isEmpty();
            });
        }
    }

    /** A job that was handed back has earlier records too, with less work done. */
    private boolean endFrom(ConsumerRecord<String, byte[]> record, Waiting job) {
        if (record.value() == null || !job.labels().content().equals(Records.header(record, Topics.CONTENT_HEADER))) {
            return false;
        }
        try {
            Checkpoint known = Json.read(record.value(), Queued.class).checkpoint();
            if (known != null && known.seconds() >= job.seconds()) {
                end(job, known);
                return true;
            }
        } catch (UncheckedIOException e) {
            LOG.debugf(e, "Record %d of %s is not a job", record.offset(), record.topic());
        }
        return false;
    }

    private void end(Waiting job, Checkpoint known) {
        try (JobLog ignored = JobLog.open(job.labels().id())) {
            results.publish(
                    job.labels().outline().with(known).cancelled(), job.labels().content());
        }
    }
}
