package io.tightbound.common.queue;

import io.tightbound.common.KafkaSettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the records that stand behind another in a queue. It reads in no group, so it holds none of them, and no
 * delivery is counted.
 */
public final class QueuePeek implements AutoCloseable {

    private static final Logger LOG = Logger.getLogger(QueuePeek.class);
    private static final int FETCH_BYTES = 256 << 10;

    private final KafkaSettings kafka;
    private final int reach;
    private final Duration patience;
    private @Nullable KafkaConsumer<String, byte[]> consumer;

    /**
     * @param reach the most records to give at a time
     * @param patience how long to wait for each of a look's two requests
     */
    public QueuePeek(KafkaSettings kafka, int reach, Duration patience) {
        this.kafka = kafka;
        this.reach = reach;
        this.patience = patience;
    }

    /** The next records of the partition, in order and with none left out: few if they are large, none on a fault. */
    public synchronized List<ConsumerRecord<String, byte[]>> behind(ConsumerRecord<?, ?> record) {
        TopicPartition partition = new TopicPartition(record.topic(), record.partition());
        long next = record.offset() + 1;
        try {
            KafkaConsumer<String, byte[]> open = connect();
            open.assign(List.of(partition));
            open.seek(partition, next);
            if (open.endOffsets(List.of(partition), patience).getOrDefault(partition, next) <= next) {
                return List.of();
            }
            List<ConsumerRecord<String, byte[]>> found = open.poll(patience).records(partition);
            if (found.isEmpty()) {
                // Something large may be half fetched, and would stay in memory.
                close();
            }
            return found;
        } catch (KafkaException e) {
            LOG.debugf(e, "Could not look ahead in %s", partition);
            close();
            return List.of();
        }
    }

    /** Lets go of the connection. The next look opens another. */
    @Override
    public synchronized void close() {
        KafkaConsumer<String, byte[]> open = consumer;
        consumer = null;
        if (open != null) {
            open.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private KafkaConsumer<String, byte[]> connect() {
        if (consumer == null) {
            Map<String, Object> settings = kafka.consumer();
            // A group may never deliver a record of an aborted transaction.
            settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
            settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
            settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, reach);
            settings.put(ConsumerConfig.FETCH_MAX_BYTES_CONFIG, FETCH_BYTES);
            settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 0);
            consumer = new KafkaConsumer<>(settings);
        }
        return consumer;
    }
}
