package io.tightbound.presolve;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.tightbound.common.JobLog;
import io.tightbound.common.Records;
import io.tightbound.common.Results;
import io.tightbound.common.queue.Delivery;
import io.tightbound.core.Job;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Submission;
import io.tightbound.stage.StageRunner;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** The way in: gives any record an id, admits one content for each id, and runs the first stage. */
@Singleton
class PresolveService {

    private static final Logger LOG = Logger.getLogger(PresolveService.class);
    private static final String INSTANCES = "instances";

    private final Claims claims;
    private final StageRunner runner;
    private final Results results;

    PresolveService(Claims claims, StageRunner runner, Results results) {
        this.claims = claims;
        this.runner = runner;
        this.results = results;
    }

    /** Blocks for up to the job's time limit, and until the broker has what came of it. */
    @Incoming(INSTANCES)
    @Blocking
    void admit(Delivery delivery) throws InterruptedException {
        Submission submission = Records.submission(delivery.record());
        try (JobLog ignored = JobLog.open(submission.id())) {
            switch (claims.claim(submission, delivery)) {
                case ADMITTED -> start(submission, delivery);
                case REPEAT -> LOG.info("Skipped a repeat");
                case CONFLICT -> refuse(submission);
            }
        }
    }

    private void start(Submission submission, Delivery delivery) throws InterruptedException {
        Job job = submission.outline();
        try {
            // Reading the document may be what killed the workers before.
            job = delivery.exhausted() ? job : Job.of(submission.id(), Json.parse(delivery.value()));
        } catch (InvalidInputException refusal) {
            results.publish(job.rejected(refusal), submission.content());
            return;
        }
        runner.run(job, submission.content(), delivery);
    }

    private void refuse(Submission submission) {
        Job refused = Job.of(submission.refusalId(), submission.outline().instance());
        InvalidInputException refusal = new InvalidInputException("id", Submission.refusalMessage(submission.id()));
        results.publish(refused.rejected(refusal), submission.content());
    }
}
