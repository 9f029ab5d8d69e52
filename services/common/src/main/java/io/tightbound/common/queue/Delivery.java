package io.tightbound.common.queue;

import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * A record that this process holds until the method that received it returns. If the method throws, or the process
 * dies, the record is delivered again.
 *
 * @param attempt 1, and one more for each worker that took the record before and never answered
 * @param shutdown completes when the service is told to stop; the receiver should then hand its work back and return
 */
public record Delivery(ConsumerRecord<String, byte[]> record, int attempt, CompletableFuture<Void> shutdown) {

    /** How often work is tried before it ends as failed. */
    public static final int MAX_ATTEMPTS = 3;

    Delivery(ConsumerRecord<String, byte[]> record, int attempt) {
        this(record, attempt, new CompletableFuture<>());
    }

    /** The record's value; empty if it has none. */
    public byte[] value() {
        return record.value() == null ? new byte[0] : record.value();
    }

    /** Whether the record has had all its attempts, and must now be answered without being worked on. */
    public boolean exhausted() {
        return attempt > MAX_ATTEMPTS;
    }
}
