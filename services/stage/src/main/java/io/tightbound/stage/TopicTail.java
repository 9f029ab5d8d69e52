package io.tightbound.stage;

import io.tightbound.common.KafkaSettings;
import io.tightbound.common.Retry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Reads the last records of a topic and then follows it, in no group, on a thread of its own. Every process that does
 * so sees the same records, which is how workers share a little state with nothing but Kafka.
 */
public final class TopicTail {

    /** How many records of a partition are read again at a start, and how many ids a reader should remember. */
    public static final int REMEMBERED = 100_000;

    private static final Logger LOG = Logger.getLogger(TopicTail.class);
    private static final Duration WAIT = Duration.ofSeconds(5);

    private final KafkaSettings kafka;
    private final String topic;
    private final Consumer<ConsumerRecord<String, byte[]>> reader;
    private final CompletableFuture<Void> caughtUp = new CompletableFuture<>();

    /** The reader must not mind seeing a record again. */
    public TopicTail(KafkaSettings kafka, String topic, Consumer<ConsumerRecord<String, byte[]>> reader) {
        this.kafka = kafka;
        this.topic = topic;
        this.reader = reader;
    }

    public void start() {
        Thread thread = new Thread(this::run, "tail-" + topic);
        thread.setDaemon(true);
        thread.start();
    }

    /** Whether it has read all that the topic held when it started. */
    public boolean isCaughtUp() {
        return caughtUp.isDone();
    }

    public void awaitCaughtUp() {
        caughtUp.join();
    }

    private void run() {
        Map<String, Object> settings = kafka.consumer();
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) WAIT.toMillis());
        while (true) {
            try (KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(settings)) {
                follow(consumer);
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.warnf("Cannot read %s, trying again: %s", topic, e);
                Retry.pause();
            }
        }
    }

    private void follow(KafkaConsumer<String, byte[]> consumer) {
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        if (partitions.isEmpty()) {
            throw new KafkaException("there is no such topic");
        }
        consumer.assign(partitions);
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        ends.forEach((partition, end) -> consumer.seek(partition, Math.max(0, end - REMEMBERED)));
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            consumer.poll(Duration.ofMillis(100)).forEach(reader);
        }
        caughtUp.complete(null);
        while (true) {
            consumer.poll(WAIT).forEach(reader);
        }
    }
}
