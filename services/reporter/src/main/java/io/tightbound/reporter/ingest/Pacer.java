package io.tightbound.reporter.ingest;

import io.tightbound.schemas.Topics;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Makes the reporter's consumer pause between polls while results pour in, so that several share a fetch and a
 * transaction. Kafka's own {@code fetch.min.bytes} would delay a lone result too. A token bucket tells the two apart.
 */
public final class Pacer implements ConsumerInterceptor<String, byte[]> {

    static final int BURST = 32;
    static final int RESULTS_A_SECOND = 40;

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private double allowance = BURST;
    private long lastPoll = System.nanoTime();

    @Override
    public ConsumerRecords<String, byte[]> onConsume(ConsumerRecords<String, byte[]> records) {
        int results = records.partitions().stream()
                .filter(partition -> partition.topic().equals(Topics.RESULTS))
                .mapToInt(partition -> records.records(partition).size())
                .sum();
        if (isFlood(results, System.nanoTime())) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return records;
    }

    /** Counts the results of a poll, and tells whether they come too fast to be stored one by one. */
    boolean isFlood(int results, long now) {
        double earned = RESULTS_A_SECOND * ((now - lastPoll) / 1e9);
        lastPoll = now;
        // The debt is bounded, so that a flood is forgotten as soon as it is over.
        allowance = Math.max(-RESULTS_A_SECOND / 4.0, Math.min(BURST, allowance + earned) - results);
        return allowance < 0;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
}
