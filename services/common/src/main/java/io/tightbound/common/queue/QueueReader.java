package io.tightbound.common.queue;

import io.tightbound.common.Records;
import io.tightbound.common.Retry;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The loop of one channel: take a record, hand it over, keep hold of it while it is worked on, then settle it.
 *
 * <p>Work goes on when the hold is lost, as in a restart of the broker. The record then comes round again, and is
 * accepted at once if it comes here.
 */
final class QueueReader implements Runnable {

    private static final Logger LOG = Logger.getLogger(QueueReader.class);

    /** Long, because a share consumer may fetch a second record if a poll begins just as the first arrives. */
    private static final Duration WAIT = Duration.ofSeconds(60);

    private static final int SLOW_TO_FETCH_BYTES = 1 << 20;

    private final Supplier<WorkQueue> opener;
    private final Function<Delivery, CompletableFuture<Boolean>> receiver;

    private volatile @Nullable WorkQueue queue;
    private volatile @Nullable String trouble = "not yet connected";
    private volatile boolean stopping;
    private @Nullable WorkQueue waitingOn;
    private @Nullable Delivery current;
    private String lastDone = "";

    /** The receiver must not block. Its future tells whether the work was done. */
    QueueReader(Supplier<WorkQueue> opener, Function<Delivery, CompletableFuture<Boolean>> receiver) {
        this.opener = opener;
        this.receiver = receiver;
    }

    /** Why no record can be taken now, if none can. */
    Optional<String> trouble() {
        return stopping ? Optional.of("stopping") : Optional.ofNullable(trouble);
    }

    /** Takes no more records, and asks the receiver to hand back the one it has. */
    synchronized void stop() {
        stopping = true;
        if (waitingOn != null) {
            waitingOn.wakeup();
        }
        if (current != null) {
            current.shutdown().complete(null);
        }
    }

    @Override
    public void run() {
        while (!stopping) {
            try {
                WorkQueue open = connect();
                take(open).ifPresent(delivery -> work(open, delivery));
            } catch (RuntimeException | OutOfMemoryError e) {
                disconnect();
                if (!stopping) {
                    String advice = e instanceof UnsupportedVersionException
                            ? "; use Kafka 4.2 or newer, or set TIGHTBOUND_QUEUE=consumer"
                            : "";
                    trouble = e + advice;
                    LOG.warnf("Cannot take work, trying again: %s", trouble);
                    Retry.pause();
                }
            }
        }
        disconnect();
    }

    private WorkQueue connect() {
        WorkQueue open = queue;
        if (open == null) {
            open = opener.get();
            queue = open;
            trouble = null;
        }
        return open;
    }

    private Optional<Delivery> take(WorkQueue open) {
        synchronized (this) {
            if (stopping) {
                return Optional.empty();
            }
            waitingOn = open;
        }
        Optional<Delivery> taken = Optional.empty();
        try {
            taken = open.take(WAIT);
        } finally {
            synchronized (this) {
                waitingOn = null;
                // A record that arrives while stopping is not begun. Closing the queue puts it back.
                taken = stopping ? Optional.empty() : taken;
                current = taken.orElse(null);
            }
        }
        return taken;
    }

    private void work(WorkQueue open, Delivery delivery) {
        String position = Records.origin(delivery.record()).position();
        CompletableFuture<Boolean> done =
                position.equals(lastDone) ? CompletableFuture.completedFuture(true) : receiver.apply(delivery);
        boolean held = holdUntil(done, open, delivery);
        boolean succeeded = done.join();
        synchronized (this) {
            current = null;
        }
        lastDone = succeeded ? position : lastDone;
        if (held && succeeded) {
            open.accept(delivery);
        } else if (held) {
            open.release(delivery);
        }
    }

    private boolean holdUntil(CompletableFuture<Boolean> done, WorkQueue open, Delivery delivery) {
        try {
            // The lock has been running for as long as the record took to arrive.
            if (delivery.value().length > SLOW_TO_FETCH_BYTES) {
                open.renew(delivery);
            }
            while (!endsWithin(done, open.renewalInterval())) {
                open.renew(delivery);
            }
            return true;
        } catch (RuntimeException e) {
            LOG.warnf(
                    "Lost hold of the record with key %s; work on it goes on: %s",
                    delivery.record().key(), e);
            disconnect();
            return false;
        }
    }

    private static boolean endsWithin(CompletableFuture<Boolean> done, Duration time) {
        try {
            done.get(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException e) {
            return done.isDone();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        return true;
    }

    private void disconnect() {
        WorkQueue open = queue;
        queue = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (RuntimeException e) {
            LOG.debug("The queue did not close cleanly", e);
        }
    }
}
