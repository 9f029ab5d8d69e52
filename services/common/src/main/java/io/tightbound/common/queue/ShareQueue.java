package io.tightbound.common.queue;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.common.KafkaException;

/**
 * A queue on a share group (KIP-932, Kafka 4.2): the broker locks one record for one worker, so any idle worker takes
 * the next. The broker counts deliveries.
 */
final class ShareQueue implements WorkQueue {

    private static final int USUAL_LOCK_MILLIS = 30_000;
    private static final int RENEWALS_IN_A_LOCK = 4;

    private final ShareConsumer<String, byte[]> consumer;

    ShareQueue(Map<String, Object> settings, String topic) {
        settings.put(ConsumerConfig.SHARE_ACKNOWLEDGEMENT_MODE_CONFIG, "explicit");
        settings.put(ConsumerConfig.SHARE_ACQUIRE_MODE_CONFIG, "record_limit");
        consumer = new KafkaShareConsumer<>(settings);
        consumer.subscribe(List.of(topic));
    }

    @Override
    public Optional<Delivery> take(Duration wait) {
        Iterator<ConsumerRecord<String, byte[]>> records = consumer.poll(wait).iterator();
        if (!records.hasNext()) {
            return Optional.empty();
        }
        ConsumerRecord<String, byte[]> record = records.next();
        records.forEachRemaining(surplus -> consumer.acknowledge(surplus, AcknowledgeType.RELEASE));
        return Optional.of(new Delivery(record, record.deliveryCount().orElse((short) 1)));
    }

    @Override
    public Duration renewalInterval() {
        return Duration.ofMillis(consumer.acquisitionLockTimeoutMs().orElse(USUAL_LOCK_MILLIS) / RENEWALS_IN_A_LOCK);
    }

    @Override
    public void renew(Delivery held) {
        consumer.acknowledge(held.record(), AcknowledgeType.RENEW);
        commit();
        // A renewed record can be acknowledged only once a poll has returned it again. That poll fetches nothing.
        if (consumer.poll(Duration.ZERO).isEmpty()) {
            throw new KafkaException("the broker did not renew the lock");
        }
    }

    /** The acknowledgement travels with the next fetch, or on closing, which saves a round trip a job. */
    @Override
    public void accept(Delivery held) {
        consumer.acknowledge(held.record(), AcknowledgeType.ACCEPT);
    }

    @Override
    public void release(Delivery held) {
        consumer.acknowledge(held.record(), AcknowledgeType.RELEASE);
        commit();
    }

    @Override
    public void wakeup() {
        consumer.wakeup();
    }

    @Override
    public void close() {
        consumer.close(PATIENCE);
    }

    private void commit() {
        for (Optional<KafkaException> failure : consumer.commitSync(PATIENCE).values()) {
            if (failure.isPresent()) {
                throw failure.get();
            }
        }
    }
}
