package io.tightbound.generator;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.tightbound.common.JobLog;
import io.tightbound.common.Publisher;
import io.tightbound.common.Records;
import io.tightbound.common.Results;
import io.tightbound.common.queue.Delivery;
import io.tightbound.core.Engine;
import io.tightbound.core.Job;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Study;
import io.tightbound.schemas.Submission;
import io.tightbound.schemas.Topics;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/**
 * Turns a request for a study into instances. A request may be worked through more than once: its jobs have the same
 * ids each time, and presolve skips those that it knows.
 */
@Singleton
class GeneratorService {

    private static final Logger LOG = Logger.getLogger(GeneratorService.class);
    private static final String STUDIES = "studies";

    private final Engine engine = Engine.load();
    private final Publisher publisher;
    private final Results results;

    GeneratorService(Publisher publisher, Results results) {
        this.publisher = publisher;
        this.results = results;
    }

    /** Blocks until the broker has every instance. */
    @Incoming(STUDIES)
    @Blocking
    void generate(Delivery delivery) {
        Study study;
        try {
            study = Study.read(Json.parse(delivery.value()));
        } catch (InvalidInputException refusal) {
            Submission request = Records.submission(delivery.record());
            try (JobLog ignored = JobLog.open(request.id())) {
                results.publish(outline(request.id(), request).rejected(refusal), request.content());
            }
            return;
        }
        try (JobLog ignored = JobLog.open(study.id())) {
            generate(study, delivery);
        }
    }

    private void generate(Study study, Delivery delivery) {
        Job whole = outline(study.id(), Records.submission(delivery.record()));
        try {
            StudyCheck.against(engine, study);
        } catch (InvalidInputException refusal) {
            results.publish(whole.rejected(refusal), study.content());
            return;
        }
        if (delivery.exhausted()) {
            String message = "the generator died on this study " + Delivery.MAX_ATTEMPTS
                    + " times; give it more memory, or make the instances smaller";
            results.publish(whole.failed(message), study.content());
        } else if (new StudyExpansion(engine, publisher, results, study).publishUntil(delivery.shutdown())) {
            LOG.infof("Published %d jobs", study.size());
        } else {
            publisher.deliver(Topics.STUDIES, study.id(), delivery.value());
            LOG.info("Handed the study back");
        }
    }

    /** A study that cannot run is answered like a job that is its own study. */
    private static Job outline(String id, Submission request) {
        return Job.of(
                id, Json.object().put("name", request.name()).put("study", id).put("problem", request.problem()));
    }
}
