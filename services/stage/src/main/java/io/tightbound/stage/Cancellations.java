package io.tightbound.stage;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.StartupEvent;
import io.tightbound.common.KafkaSettings;
import io.tightbound.core.Envelope;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Ids;
import io.tightbound.schemas.Topics;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** The ids that have been cancelled, also before this process started. */
@Singleton
@Default
@Readiness
class Cancellations implements HealthCheck {

    private static final int LONGEST_RECORD = 4096;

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
        String id = idIn(record.key(), record.value());
        if (id == null || !Ids.isValid(id)) {
            return;
        }
        if (cancelled.add(id) && cancelled.size() > TopicTail.REMEMBERED) {
            cancelled.remove(cancelled.iterator().next());
        }
        if (id.equals(watched)) {
            watcher.complete(null);
        }
    }

    /** The value is the id as plain text, as a JSON string, or as {@code {"id": ...}}. With no value it is the key. */
    static @Nullable String idIn(@Nullable String key, byte @Nullable [] value) {
        if (value == null || value.length == 0 || value.length > LONGEST_RECORD) {
            return key;
        }
        String text = new String(value, StandardCharsets.UTF_8);
        if (text.equals(key)) {
            return key;
        }
        try {
            JsonNode json = Json.parse(value);
            if (json.isObject()) {
                return Envelope.id(json);
            }
            return json.isTextual() ? json.asText() : text.strip();
        } catch (InvalidInputException plainText) {
            return text.strip();
        }
    }
}
