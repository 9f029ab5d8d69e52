package io.tightbound.presolve;

import io.quarkus.runtime.StartupEvent;
import io.tightbound.common.KafkaSettings;
import io.tightbound.common.Publisher;
import io.tightbound.core.input.Json;
import io.tightbound.presolve.ClaimLedger.Claim;
import io.tightbound.presolve.ClaimLedger.Verdict;
import io.tightbound.schemas.Origin;
import io.tightbound.schemas.Submission;
import io.tightbound.schemas.Topics;
import io.tightbound.stage.TopicTail;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Gives each id to one record, among any number of presolve processes and across their restarts. A process writes its
 * claim to a topic and reads the topic back; it needs no lock and no database.
 */
@Singleton
@Default
@Readiness
class Claims implements HealthCheck {

    private static final Logger LOG = Logger.getLogger(Claims.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final ClaimLedger ledger = new ClaimLedger(TopicTail.REMEMBERED);
    private final Publisher publisher;
    private final TopicTail tail;

    Claims(KafkaSettings kafka, Publisher publisher) {
        this.publisher = publisher;
        tail = new TopicTail(kafka, Topics.CLAIMS, this::read);
    }

    void start(@Observes StartupEvent startup) {
        tail.start();
    }

    /** Blocks for a round trip to the broker, unless the id is known. */
    Verdict claim(Submission submission, Origin origin) throws InterruptedException {
        tail.awaitCaughtUp();
        Claim claim = new Claim(submission.content(), origin.position(), System.currentTimeMillis());
        Optional<Verdict> verdict = ledger.verdict(submission.id(), claim);
        while (verdict.isEmpty()) {
            publisher.deliver(Topics.CLAIMS, submission.id(), Json.bytes(claim));
            verdict = ledger.awaitVerdict(submission.id(), claim, PATIENCE);
        }
        return verdict.get();
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("claims read")
                .status(tail.isCaughtUp())
                .build();
    }

    private void read(ConsumerRecord<String, byte[]> record) {
        try {
            if (record.key() != null && record.value() != null) {
                ledger.enter(record.key(), Json.read(record.value(), Claim.class));
            }
        } catch (UncheckedIOException e) {
            LOG.warnf("Skipped record %d of %s, which is not a claim", record.offset(), record.topic());
        }
    }
}
