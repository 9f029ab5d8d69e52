package io.tightbound.reporter.ingest;

import io.tightbound.common.KafkaSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Looks through topics, and at how far a consumer group has read them. It never joins that group, or moves it. */
final class TopicSearch implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final KafkaConsumer<String, byte[]> consumer;

    TopicSearch(KafkaSettings kafka, String group) {
        Map<String, Object> settings = kafka.consumer();
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 0);
        settings.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
        consumer = new KafkaConsumer<>(settings);
    }

    /** Waits until the group has committed all that the topics hold now, and tells whether it did so in time. */
    boolean awaitGroup(List<String> topics) {
        Set<TopicPartition> partitions = partitions(topics);
        Map<TopicPartition, Long> unread = new HashMap<>(consumer.endOffsets(partitions));
        consumer.beginningOffsets(partitions).forEach(unread::remove);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(partitions);
            unread.entrySet().removeIf(end -> {
                OffsetAndMetadata place = committed.get(end.getKey());
                return place != null && place.offset() >= end.getValue();
            });
            if (unread.isEmpty() || System.nanoTime() - deadline > 0) {
                return unread.isEmpty();
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** Gives the reader a topic's records from a time to its present end, for as long as it asks for more. */
    void read(String topic, Instant from, Predicate<ConsumerRecord<String, byte[]>> reader) {
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions(List.of(topic)));
        Map<TopicPartition, Long> times = new HashMap<>();
        ends.keySet().forEach(partition -> times.put(partition, Math.max(0, from.toEpochMilli())));
        consumer.assign(ends.keySet());
        ends.forEach(consumer::seek);
        consumer.offsetsForTimes(times).forEach((partition, first) -> {
            if (first != null) {
                consumer.seek(partition, first.offset());
            }
        });
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            ConsumerRecords<String, byte[]> records = consumer.poll(PATIENCE);
            if (records.isEmpty()) {
                throw new TimeoutException("no more of " + topic + " arrived");
            }
            for (ConsumerRecord<String, byte[]> record : records) {
                if (!reader.test(record)) {
                    return;
                }
            }
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    private Set<TopicPartition> partitions(List<String> topics) {
        return topics.stream()
                .flatMap(topic -> consumer.partitionsFor(topic).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .collect(Collectors.toSet());
    }
}
