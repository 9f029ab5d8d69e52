package io.tightbound.common.queue;

import java.time.Duration;
import java.util.Optional;

/**
 * A topic from which workers take one record at a time. One thread uses it. After an exception it is closed and a new
 * one opened, so no state needs mending.
 */
interface WorkQueue extends AutoCloseable {

    /** How long a call other than {@link #take} waits for the broker. */
    Duration PATIENCE = Duration.ofSeconds(5);

    /** Waits for the next record, and holds it. */
    Optional<Delivery> take(Duration wait);

    /** How often {@link #renew} must be called while a record is held. */
    Duration renewalInterval();

    /** Keeps hold of the record. Throws if it may have gone to another worker. */
    void renew(Delivery held);

    /** Takes the record off the queue for good. */
    void accept(Delivery held);

    /** Puts the record back. */
    void release(Delivery held);

    /** Makes a waiting {@link #take} throw. Any thread may call it. */
    void wakeup();

    @Override
    void close();
}
