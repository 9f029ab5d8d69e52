package io.tightbound.common.queue;

/** How workers divide a topic among them: the setting {@code TIGHTBOUND_QUEUE}. */
public enum QueueKind {
    /** A share group: any idle worker takes the next record. It needs Kafka 4.2. */
    SHARE,
    /** A consumer group: each worker owns some partitions. */
    CONSUMER
}
