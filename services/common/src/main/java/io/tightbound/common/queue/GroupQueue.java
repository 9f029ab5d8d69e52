package io.tightbound.common.queue;

import java.time.Duration;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.jspecify.annotations.Nullable;

/**
 * A queue on a consumer group, for brokers without share groups. A record waits for those before it in its partition.
 *
 * <p>Such a broker does not count deliveries. So before work starts, the record's own offset is committed with the
 * number of the attempt as its metadata, where the worker that inherits the partition finds it.
 */
final class GroupQueue implements WorkQueue, ConsumerRebalanceListener {

    private final Consumer<String, byte[]> consumer;
    private @Nullable Delivery running;

    GroupQueue(Map<String, Object> settings, String topic) {
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG, CooperativeStickyAssignor.class.getName());
        settings.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000);
        settings.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
        consumer = new KafkaConsumer<>(settings);
        consumer.subscribe(List.of(topic), this);
    }

    @Override
    public Optional<Delivery> take(Duration wait) {
        consumer.resume(consumer.paused());
        Iterator<ConsumerRecord<String, byte[]>> records = consumer.poll(wait).iterator();
        if (!records.hasNext()) {
            return Optional.empty();
        }
        ConsumerRecord<String, byte[]> record = records.next();
        Delivery delivery = new Delivery(record, earlierAttempts(record) + 1);
        if (!commit(record, record.offset(), delivery.attempt())) {
            consumer.seek(partition(record), record.offset());
            return Optional.empty();
        }
        running = delivery;
        return Optional.of(delivery);
    }

    @Override
    public Duration renewalInterval() {
        return Duration.ofSeconds(1);
    }

    @Override
    public void renew(Delivery held) {
        consumer.pause(consumer.assignment());
        consumer.poll(Duration.ZERO);
        if (running == null) {
            throw new KafkaException("the partition went to another worker");
        }
    }

    /** A commit that a rebalance refuses is made up for by the partition's next one, or else the record is repeated. */
    @Override
    public void accept(Delivery held) {
        running = null;
        commit(held.record(), held.record().offset() + 1, 0);
    }

    @Override
    public void release(Delivery held) {
        running = null;
        consumer.seek(partition(held.record()), held.record().offset());
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        if (running != null) {
            consumer.pause(partitions);
        }
    }

    /** Losing a partition to a new worker is no fault of the job's, so that attempt is not counted. */
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        Delivery held = running;
        if (held != null && partitions.contains(partition(held.record()))) {
            running = null;
            commit(held.record(), held.record().offset(), held.attempt() - 1);
        }
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> partitions) {
        running = null;
    }

    @Override
    public void wakeup() {
        consumer.wakeup();
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(PATIENCE));
    }

    private int earlierAttempts(ConsumerRecord<?, ?> record) {
        OffsetAndMetadata last =
                consumer.committed(Set.of(partition(record)), PATIENCE).get(partition(record));
        boolean started = last != null
                && last.offset() == record.offset()
                && last.metadata().matches("\\d{1,9}");
        return last != null && started ? Integer.parseInt(last.metadata()) : 0;
    }

    private boolean commit(ConsumerRecord<?, ?> record, long offset, int attempts) {
        try {
            OffsetAndMetadata place = new OffsetAndMetadata(offset, Integer.toString(attempts));
            consumer.commitSync(Map.of(partition(record), place), PATIENCE);
            return true;
        } catch (RebalanceInProgressException e) {
            return false;
        }
    }

    private static TopicPartition partition(ConsumerRecord<?, ?> record) {
        return new TopicPartition(record.topic(), record.partition());
    }
}
