package io.tightbound.stage;

import io.tightbound.common.Publisher;
import io.tightbound.common.Results;
import io.tightbound.core.Checkpoint;
import io.tightbound.core.Job;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Topics;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Header;
import org.jboss.logging.Logger;

/** Sends what a stage gives to the topic where it belongs. Every record carries the fingerprint of its instance. */
@Singleton
class JobOutput {

    private static final Logger LOG = Logger.getLogger(JobOutput.class);
    private static final long HOLD_MILLIS = 100;

    private record Point(Progress progress, String content) {}

    private final Publisher publisher;
    private final Results results;
    private final ProgressBatcher<Point> points;

    JobOutput(Publisher publisher, Results results) {
        this.publisher = publisher;
        this.results = results;
        points = new ProgressBatcher<>(
                point -> post(point.progress(), header(point.content())),
                CompletableFuture.delayedExecutor(HOLD_MILLIS, TimeUnit.MILLISECONDS, Executors.newCachedThreadPool()),
                System::nanoTime);
    }

    /** Does not wait for the broker: a lost point of progress costs nothing. */
    void report(Progress progress, String content) {
        points.add(new Point(progress, content));
    }

    /** Blocks until the broker has the result, or the job for its next worker. */
    void publish(Step step, String content) {
        if (step instanceof Job job) {
            forward(job, content);
        } else {
            results.publish((Result) step, content);
            points.jobEnded();
        }
    }

    private void forward(Job job, String content) {
        byte[] value = Json.bytes(job);
        Checkpoint known = job.checkpoint();
        Progress waiting = new Progress(job.id(), known.seconds(), job.stage(), known.objective(), known.bound());
        points.flush();
        post(waiting, header(content), Publisher.header(Topics.WAITING_HEADER, "true"));
        try {
            publisher.deliver(Topics.queueOf(job.stage()), job.id(), value, header(content));
            LOG.infof("Queued for the %s stage", job.stage().label());
        } catch (RecordTooLargeException e) {
            String what = "the job for the " + job.stage().label() + " stage";
            results.publish(job.failed(Results.tooLarge(what, value.length)), content);
        }
    }

    private void post(Progress progress, Header... headers) {
        publisher.post(Topics.PROGRESS, progress.id(), Json.bytes(progress), headers);
    }

    private static Header header(String content) {
        return Publisher.header(Topics.CONTENT_HEADER, content);
    }
}
