package io.tightbound.core.search;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Work on further threads, whose first fault is thrown, as itself, at the thread that waits for it. The threads have
 * deep stacks and are kept between jobs, so starting one that is idle takes microseconds.
 */
public final class Workers implements AutoCloseable {
    private static final long STACK_BYTES = 256L << 20;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "tightbound-search", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private final Runnable onFault;
    private final Semaphore ended = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
    private int started;

    /** Takes what makes the other threads end soon when one has failed. Start and close on one thread. */
    public Workers(Runnable onFault) {
        this.onFault = onFault;
    }

    /** Runs {@code work} for each number below {@code threads}, 0 on the caller's thread, and waits for all. */
    public static void run(int threads, IntConsumer work, Runnable onFault) {
        try (Workers workers = new Workers(onFault)) {
            workers.guard(() -> {
                for (int thread = 1; thread < threads; thread++) {
                    int number = thread;
                    workers.start(() -> work.accept(number));
                }
                work.accept(0);
            });
        }
    }

    /** Starts work that the caller may stop waiting for. */
    public static Future<?> detach(Runnable work) {
        return THREADS.submit(work);
    }

    /** Starts work on a thread of its own. */
    public void start(Runnable work) {
        THREADS.execute(() -> {
            try {
                guard(work);
            } finally {
                ended.release();
            }
        });
        started++;
    }

    /** Waits for all that was started, and throws the first fault. */
    @Override
    public void close() {
        ended.acquireUninterruptibly(started);
        started = 0;
        Throwable first = fault.getAndSet(null);
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void guard(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error thrown) {
            fault.compareAndSet(null, thrown);
            onFault.run();
        }
    }
}
