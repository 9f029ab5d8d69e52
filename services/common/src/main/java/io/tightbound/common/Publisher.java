package io.tightbound.common;

import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Publishes to any topic through the service's one outgoing channel, and so through one producer. */
@Singleton
public class Publisher {

    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final String CHANNEL = "outbox";

    private final Emitter<byte[]> outbox;

    // Callers wait for what they send, which bounds the buffer.
    Publisher(@Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> outbox) {
        this.outbox = outbox;
    }

    public static Header header(String name, String value) {
        return new RecordHeader(name, value.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Sends a record without blocking.
     *
     * @return a future that completes once the broker has the record, and fails when the producer gives up
     */
    public CompletableFuture<Void> send(String topic, String key, byte[] value, Header... headers) {
        CompletableFuture<Void> stored = new CompletableFuture<>();
        OutgoingKafkaRecordMetadata<String> address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(topic)
                .withKey(key)
                .withHeaders(new RecordHeaders(headers))
                .build();
        outbox.send(Message.of(value)
                .addMetadata(address)
                .withAck(() -> {
                    stored.complete(null);
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(failure -> {
                    stored.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                }));
        return stored;
    }

    /**
     * Sends a record and blocks until the broker has it, for as long as the broker is away.
     *
     * @throws RecordTooLargeException if the producer or the topic will never take it
     */
    public void deliver(String topic, String key, byte[] value, Header... headers) {
        while (true) {
            try {
                send(topic, key, value, headers).join();
                return;
            } catch (CompletionException e) {
                if (e.getCause() instanceof RecordTooLargeException tooLarge) {
                    throw tooLarge;
                }
                LOG.warnf("Could not publish to %s, trying again: %s", topic, e.getCause());
                Retry.pause();
            }
        }
    }
}
