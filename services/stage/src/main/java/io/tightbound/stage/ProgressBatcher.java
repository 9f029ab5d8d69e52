package io.tightbound.stage;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Holds progress back while one job ends right after another, and then passes on that of many at once. Each job waits
 * for the broker to store its result, and should not wait for it to store progress too. Nothing is dropped or
 * reordered, and at any other time a point is passed on at once.
 */
final class ProgressBatcher<T> {

    /** How long after a result points are held. */
    static final Duration RUSH = Duration.ofMillis(20);

    private final Consumer<T> sink;
    private final Executor later;
    private final LongSupplier nanos;
    private final Queue<T> held = new ArrayDeque<>();
    private long rushEnds;

    /** @param later runs a task after the longest time for which a point may be held */
    ProgressBatcher(Consumer<T> sink, Executor later, LongSupplier nanos) {
        this.sink = sink;
        this.later = later;
        this.nanos = nanos;
        rushEnds = nanos.getAsLong();
    }

    synchronized void add(T point) {
        held.add(point);
        if (nanos.getAsLong() - rushEnds >= 0) {
            flush();
        } else if (held.size() == 1) {
            later.execute(this::flush);
        }
    }

    synchronized void jobEnded() {
        rushEnds = nanos.getAsLong() + RUSH.toNanos();
    }

    synchronized void flush() {
        while (!held.isEmpty()) {
            sink.accept(held.remove());
        }
    }
}
