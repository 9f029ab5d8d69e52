package io.tightbound.stage;

import io.quarkus.runtime.StartupEvent;
import io.tightbound.common.KafkaSettings;
import io.tightbound.common.Records;
import io.tightbound.schemas.Topics;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** The ids that have been cancelled, also before this process started. */
@Singleton
@Default
@Readiness
class Cancellations implements HealthCheck {

    private final TopicTail tail;
    private final Set<String> cancelled = new LinkedHashSet<>();
    private String watched = "";
    private CompletableFuture<Void> watcher = new CompletableFuture<>();

    Cancellations(KafkaSettings kafka) {
        tail = new TopicTail(kafka, Topics.CANCELLATIONS, this::read);
    }

    void start(@Observes StartupEvent startup) {
        tail.start();
    }

    /** Completes when this job is cancelled, or is complete already. It replaces the watch on the job before. */
    CompletableFuture<Void> watch(String id) {
        tail.awaitCaughtUp();
        synchronized (this) {
            watched = id;
            watcher = cancelled.contains(id) ? CompletableFuture.completedFuture(null) : new CompletableFuture<>();
            return watcher;
        }
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("cancellations read")
                .status(tail.isCaughtUp())
                .build();
    }

    private synchronized void read(ConsumerRecord<String, byte[]> record) {
        String id = Records.cancelledId(record);
        if (id == null) {
            return;
        }
        if (cancelled.add(id) && cancelled.size() > TopicTail.REMEMBERED) {
            cancelled.remove(cancelled.iterator().next());
        }
        if (id.equals(watched)) {
            watcher.complete(null);
        }
    }
}
