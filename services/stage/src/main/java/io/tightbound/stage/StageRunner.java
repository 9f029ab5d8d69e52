package io.tightbound.stage;

import io.quarkus.runtime.Startup;
import io.tightbound.common.JobLog;
import io.tightbound.common.Records;
import io.tightbound.common.queue.Delivery;
import io.tightbound.core.Job;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Ids;
import io.tightbound.schemas.Topics;
import io.tightbound.worker.Attempt;
import io.tightbound.worker.Ending;
import io.tightbound.worker.WorkerProcess;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;

/**
 * Runs one stage of one job in the solver process, and publishes what comes of it. It returns only when the broker has
 * that, so the record that brought the job is never acknowledged too early.
 *
 * <p>A job has three attempts at a stage, whether it is the solver process that dies or the whole service.
 */
@Singleton
@Startup
public class StageRunner {

    private static final Logger LOG = Logger.getLogger(StageRunner.class);

    private final WorkerProcess worker = new WorkerProcess();
    private final Cancellations cancellations;
    private final JobOutput output;
    private final StageMetrics metrics;

    StageRunner(Cancellations cancellations, JobOutput output, StageMetrics metrics) {
        this.cancellations = cancellations;
        this.output = output;
        this.metrics = metrics;
    }

    /** Goes on with the job in a record of an internal topic. */
    public void resume(Delivery delivery) throws InterruptedException {
        String content = Objects.requireNonNullElse(Records.header(delivery.record(), Topics.CONTENT_HEADER), "");
        // If even the delivery that should have ended it went unanswered, reading the job is what kills a worker.
        if (delivery.attempt() > Delivery.MAX_ATTEMPTS + 1) {
            abandon(delivery, content, "the job is too large for its worker to read; give the service more memory");
            return;
        }
        Job job;
        try {
            job = Json.read(delivery.value(), Job.class);
        } catch (UncheckedIOException e) {
            abandon(delivery, content, "the record on " + delivery.record().topic() + " is not a job");
            return;
        }
        try (JobLog ignored = JobLog.open(job.id())) {
            run(job, content, delivery);
        }
    }

    /**
     * Runs the stage that the job waits for.
     *
     * @param content the fingerprint of its instance
     */
    public void run(Job job, String content, Delivery delivery) throws InterruptedException {
        try (StageMetrics.Stopwatch stopwatch =
                metrics.start(job.stage(), delivery.record().timestamp())) {
            Step step = work(job, content, delivery);
            stopwatch.stop(step);
            output.publish(step, content);
        }
    }

    @PreDestroy
    void stopSolver() {
        worker.close();
    }

    private Step work(Job job, String content, Delivery delivery) throws InterruptedException {
        CompletableFuture<Void> cancellation = cancellations.watch(job.id());
        Job latest = job;
        String cause = "its worker died or lost the broker, perhaps for lack of memory";
        for (int number = delivery.attempt(); number <= Delivery.MAX_ATTEMPTS && !cancellation.isDone(); number++) {
            LOG.infof("Started the %s stage, attempt %d", job.stage().label(), number);
            Attempt attempt = worker.attempt(latest);
            when(cancellation, attempt::cancel);
            when(delivery.shutdown(), attempt::suspend);
            Ending ending = attempt.run(progress -> output.report(progress, content));
            if (!(ending instanceof Ending.Crashed crash)) {
                return ((Ending.Finished) ending).step();
            }
            latest = crash.job();
            cause = crash.cause();
            metrics.crashed(job.stage());
            LOG.warnf("Attempt %d ended: %s", number, cause);
            if (latest.checkpoint().seconds() >= latest.timeLimit()) {
                return latest.stopped();
            }
        }
        return cancellation.isDone()
                ? latest.cancelled()
                : latest.failed("the " + job.stage().label() + " stage was tried " + Delivery.MAX_ATTEMPTS
                        + " times; the last time " + cause);
    }

    /** Ends a job that cannot be read, if its record's key says which job it is. */
    private void abandon(Delivery delivery, String content, String reason) {
        String id = delivery.record().key();
        if (id == null || !Ids.isValid(id) || content.isEmpty()) {
            LOG.warnf("Skipped record %d: %s", delivery.record().offset(), reason);
            return;
        }
        try (JobLog ignored = JobLog.open(id)) {
            output.publish(Job.of(id, Json.object()).failed(reason), content);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The actions only set a flag and queue a frame.
    private static void when(CompletableFuture<Void> event, Runnable action) {
        event.thenRun(action);
    }
}
