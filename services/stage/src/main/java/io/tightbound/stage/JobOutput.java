package io.tightbound.stage;

import io.tightbound.common.Publisher;
import io.tightbound.common.Results;
import io.tightbound.core.Checkpoint;
import io.tightbound.core.Job;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Topics;
import jakarta.inject.Singleton;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Header;
import org.jboss.logging.Logger;

/** Sends what a stage gives to the topic where it belongs. Every record carries the fingerprint of its instance. */
@Singleton
class JobOutput {

    private static final Logger LOG = Logger.getLogger(JobOutput.class);

    private final Publisher publisher;
    private final Results results;

    JobOutput(Publisher publisher, Results results) {
        this.publisher = publisher;
        this.results = results;
    }

    /** Does not wait for the broker: a lost point of progress costs nothing. */
    void report(Progress progress, String content) {
        report(progress, header(content));
    }

    /** Blocks until the broker has the result, or the job for its next worker. */
    void publish(Step step, String content) {
        if (step instanceof Job job) {
            forward(job, content);
        } else {
            results.publish((Result) step, content);
        }
    }

    private void forward(Job job, String content) {
        // The topic of instances has no room for a checkpoint, so a heuristic worker finishes a presolve handed back.
        String topic = job.stage() == Stage.MILP ? Topics.MILP : Topics.HEURISTIC;
        byte[] value = Json.bytes(job);
        Checkpoint known = job.checkpoint();
        Progress waiting = new Progress(job.id(), known.seconds(), job.stage(), known.objective(), known.bound());
        report(waiting, header(content), Publisher.header(Topics.WAITING_HEADER, "true"));
        try {
            publisher.deliver(topic, job.id(), value, header(content));
            LOG.infof("Queued for the %s stage", job.stage().label());
        } catch (RecordTooLargeException e) {
            String what = "the job for the " + job.stage().label() + " stage";
            results.publish(job.failed(Results.tooLarge(what, value.length)), content);
        }
    }

    private void report(Progress progress, Header... headers) {
        publisher.post(Topics.PROGRESS, progress.id(), Json.bytes(progress), headers);
    }

    private static Header header(String content) {
        return Publisher.header(Topics.CONTENT_HEADER, content);
    }
}
