package io.tightbound.presolve;

import io.quarkus.runtime.StartupEvent;
import io.tightbound.common.KafkaSettings;
import io.tightbound.common.Publisher;
import io.tightbound.common.Records;
import io.tightbound.common.queue.Delivery;
import io.tightbound.common.queue.QueuePeek;
import io.tightbound.core.input.Json;
import io.tightbound.presolve.ClaimLedger.Claim;
import io.tightbound.presolve.ClaimLedger.Verdict;
import io.tightbound.schemas.Submission;
import io.tightbound.schemas.Topics;
import io.tightbound.stage.TopicTail;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Gives each id to one record, among any number of presolve processes and across their restarts. A process writes its
 * claim to a topic and reads the topic back; it needs no lock and no database.
 *
 * <p>That round trip costs a tiny job more than solving it does. But a claim names its record, not its writer, so any
 * process may make it at any time. Whoever takes every 32nd record therefore claims for the 64 behind it, in one batch.
 * These stay in the queue for any worker, which then finds the verdict in its ledger.
 */
@Singleton
@Default
@Readiness
class Claims implements HealthCheck {

    private static final Logger LOG = Logger.getLogger(Claims.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int STRIDE = 32;
    private static final int SMALL_BYTES = 64 << 10;

    private final ClaimLedger ledger = new ClaimLedger(TopicTail.REMEMBERED);
    private final Publisher publisher;
    private final TopicTail tail;
    private final QueuePeek peek;

    Claims(KafkaSettings kafka, Publisher publisher) {
        this.publisher = publisher;
        tail = new TopicTail(kafka, Topics.CLAIMS, this::read);
        peek = new QueuePeek(kafka, 2 * STRIDE, Duration.ofSeconds(1));
    }

    void start(@Observes StartupEvent startup) {
        tail.start();
    }

    /** Blocks for a round trip to the broker, unless the id is known. */
    Verdict claim(Submission submission, Delivery delivery) throws InterruptedException {
        tail.awaitCaughtUp();
        ConsumerRecord<String, byte[]> record = delivery.record();
        Claim claim = claimOf(submission, record);
        Optional<Verdict> verdict = ledger.verdict(submission.id(), claim);
        while (verdict.isEmpty()) {
            publisher.deliver(Topics.CLAIMS, submission.id(), Json.bytes(claim));
            verdict = ledger.awaitVerdict(submission.id(), claim, PATIENCE);
        }
        // If looking ahead is what killed the last worker, this job must not pay for it again.
        if ((record.offset() + 1) % STRIDE == 0 && delivery.attempt() == 1 && delivery.value().length <= SMALL_BYTES) {
            claimBehind(record);
        }
        return verdict.get();
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("claims read")
                .status(tail.isCaughtUp())
                .build();
    }

    /** Waits for no claim: a record whose claim is lost makes its own. So only the first record of an id bids here. */
    private void claimBehind(ConsumerRecord<String, byte[]> record) {
        Set<String> seen = new HashSet<>();
        for (ConsumerRecord<String, byte[]> waiting : peek.behind(record)) {
            Submission submission = Records.submission(waiting);
            Claim claim = claimOf(submission, waiting);
            if (seen.add(submission.id())
                    && ledger.verdict(submission.id(), claim).isEmpty()) {
                publisher.post(Topics.CLAIMS, submission.id(), Json.bytes(claim));
            }
        }
    }

    private static Claim claimOf(Submission submission, ConsumerRecord<?, ?> record) {
        return new Claim(submission.content(), Records.origin(record).position(), System.currentTimeMillis());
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
