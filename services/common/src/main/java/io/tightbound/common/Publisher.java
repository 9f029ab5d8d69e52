package io.tightbound.common;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaProducer;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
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
    private final KafkaClientService clients;

    // Callers wait for what they send, which bounds the buffer.
    Publisher(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> outbox,
            KafkaClientService clients) {
        this.outbox = outbox;
        this.clients = clients;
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
     * Sends a record that may be lost. It waits for the channel's {@code linger.ms}, in the hope of sharing a request
     * with the next one. This blocks only while the broker is away.
     */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void post(String topic, String key, byte[] value, Header... headers) {
        try {
            producer().send(new ProducerRecord<>(topic, null, key, value, List.of(headers)));
        } catch (KafkaException e) {
            LOG.debugf(e, "Dropped a record for %s", topic);
        }
    }

    /**
     * Sends a record at once, with all that lingers, and blocks until the broker has it, for as long as it is away.
     *
     * @throws RecordTooLargeException if the producer or the topic will never take it
     */
    public void deliver(String topic, String key, byte[] value, Header... headers) {
        while (true) {
            try {
                CompletableFuture<Void> stored = new CompletableFuture<>();
                hurry(new ProducerRecord<>(topic, null, key, value, List.of(headers)), stored);
                stored.join();
                return;
            } catch (CompletionException | KafkaException e) {
                if (e.getCause() instanceof RecordTooLargeException tooLarge) {
                    throw tooLarge;
                }
                LOG.warnf("Could not publish to %s, trying again: %s", topic, e.getMessage());
                Retry.pause();
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback carries the outcome.
    private void hurry(ProducerRecord<String, byte[]> record, CompletableFuture<Void> stored) {
        Producer<String, byte[]> producer = producer();
        producer.send(record, (place, failure) -> {
            if (failure == null) {
                stored.complete(null);
            } else {
                stored.completeExceptionally(failure);
            }
        });
        producer.flush();
    }

    /** The channel's own producer. An emitter cannot flush it, and costs a caller that may block three thread hops. */
    private Producer<String, byte[]> producer() {
        KafkaProducer<String, byte[]> channel = clients.getProducer(CHANNEL);
        if (channel == null) {
            throw new KafkaException("the outgoing channel is not open yet");
        }
        return channel.unwrap();
    }
}
