package io.tightbound.core;

/** A job's work time, its limit, and any request to stop early. Safe for use from several threads. */
final class WorkClock {
    private final long origin;
    private volatile long deadline;

    WorkClock(double secondsSpent, double timeLimit) {
        origin = System.nanoTime() - nanos(secondsSpent);
        deadline = origin + nanos(timeLimit);
    }

    double elapsed() {
        return (System.nanoTime() - origin) / 1e9;
    }

    /** Seconds to the deadline; negative once it has passed. */
    double left() {
        return (deadline - System.nanoTime()) / 1e9;
    }

    boolean expired() {
        return deadline - System.nanoTime() <= 0;
    }

    /** Moves the deadline to now, unless it has passed. */
    synchronized void expire() {
        if (!expired()) {
            deadline = System.nanoTime();
        }
    }

    private static long nanos(double seconds) {
        return (long) (Math.min(seconds, 1e9) * 1e9);
    }
}
