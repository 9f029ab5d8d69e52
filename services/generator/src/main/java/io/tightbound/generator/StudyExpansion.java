package io.tightbound.generator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.common.JobLog;
import io.tightbound.common.Publisher;
import io.tightbound.common.Results;
import io.tightbound.core.Engine;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.schemas.Study;
import io.tightbound.schemas.Topics;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/**
 * Generates each instance of a study once and publishes it for every method, holding one instance at a time. A run
 * whose instance cannot be made or sent gets a result instead, so that every run of the study ends.
 */
final class StudyExpansion {

    private static final Logger LOG = Logger.getLogger(StudyExpansion.class);

    private final Engine engine;
    private final Publisher publisher;
    private final Results results;
    private final Study study;

    StudyExpansion(Engine engine, Publisher publisher, Results results, Study study) {
        this.engine = engine;
        this.publisher = publisher;
        this.results = results;
        this.study = study;
    }

    /** Whether it came to the end before the shutdown did. */
    boolean publishUntil(Future<Void> shutdown) {
        for (Study.InstanceClass instanceClass : study.classes()) {
            for (long seed : study.seeds()) {
                if (shutdown.isDone()) {
                    return false;
                }
                publish(instanceClass, seed);
            }
        }
        return true;
    }

    private void publish(Study.InstanceClass instanceClass, long seed) {
        Iterable<Study.Run> runs = study.runs(instanceClass, seed);
        ObjectNode generated;
        try {
            generated = engine.generate(study.problem(), instanceClass.parameters(), seed);
        } catch (InvalidInputException refusal) {
            String path = refusal.path().replaceFirst("^options", "parameters");
            runs.forEach(run -> end(run, job -> job.rejected(new InvalidInputException(path, refusal.reason()))));
            return;
        } catch (RuntimeException | OutOfMemoryError fault) {
            LOG.errorf(fault, "Could not generate %s with seed %d", instanceClass.label(), seed);
            runs.forEach(run -> end(run, job -> job.failed("the generator failed: " + fault)));
            return;
        }
        runs.forEach(run -> send(run, Json.bytes(study.instance(run, generated))));
    }

    private void send(Study.Run run, byte[] instance) {
        try {
            Limits.current().requireDocumentSize(instance.length);
            publisher.deliver(Topics.INSTANCES, run.id(), instance);
        } catch (InvalidInputException refusal) {
            end(run, job -> job.rejected(refusal));
        } catch (RecordTooLargeException e) {
            end(run, job -> job.failed(Results.tooLarge("the instance", instance.length)));
        }
    }

    private void end(Study.Run run, Function<Job, Result> ending) {
        try (JobLog ignored = JobLog.open(run.id())) {
            results.publish(ending.apply(Job.of(run.id(), study.instance(run, Json.object()))), study.content());
        }
    }
}
