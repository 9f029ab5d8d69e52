package io.tightbound.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C or SIGTERM into a request to stop, and holds the process until the command has printed what it has. */
public final class Interruption implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 5;

    private final CountDownLatch printed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::interrupt, "interruption");
    private Runnable stop = () -> {};
    private boolean requested;

    public Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Sets how to stop the present work, and does so at once if the request has already come. */
    public synchronized void stopWith(Runnable action) {
        stop = action;
        if (requested) {
            action.run();
        }
    }

    public synchronized boolean requested() {
        return requested;
    }

    private void interrupt() {
        synchronized (this) {
            requested = true;
            stop.run();
        }
        try {
            printed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        printed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and ends by itself now.
        }
    }
}
