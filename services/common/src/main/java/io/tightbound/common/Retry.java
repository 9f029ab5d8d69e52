package io.tightbound.common;

import java.util.concurrent.CancellationException;

/** The pause between two tries at something that needs the broker. */
public final class Retry {

    private static final long PAUSE_MILLIS = 1000;

    private Retry() {}

    /** Sleeps. Throws {@link CancellationException} if the thread is interrupted, which ends the caller's loop. */
    public static void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
