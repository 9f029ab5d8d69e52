package io.tightbound.stack;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Keeps servers running, with a thread for each. One that dies is restarted: at once the first time, and after a
 * growing pause while it keeps dying young. A service that keeps failing its own liveness check is killed first.
 */
final class Supervisor {
    private static final long TICK_MILLIS = 100;
    private static final int TICKS_PER_CHECK = 20;
    private static final int FAILED_CHECKS = 3;
    private static final Duration YOUNG = Duration.ofSeconds(30);
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;
    private static final long LOG_BYTES = 32L << 20;

    private final CountDownLatch ended = new CountDownLatch(1);
    private final Consumer<Server> restart;
    private final Consumer<String> report;

    Supervisor(Consumer<Server> restart, Consumer<String> report) {
        this.restart = restart;
        this.report = report;
    }

    void watch(List<Server> servers) {
        for (Server server : servers) {
            Thread thread = new Thread(new Watch(server), "supervise-" + server.name());
            thread.setDaemon(true);
            thread.start();
        }
    }

    void end() {
        ended.countDown();
    }

    /** Pauses, and says whether there is still anything to supervise. */
    private boolean pause(long millis) {
        try {
            return !ended.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private final class Watch implements Runnable {
        private final Server server;
        private long launchedAt = System.nanoTime();
        private long nextPause;
        private int failedChecks;

        Watch(Server server) {
            this.server = server;
        }

        @Override
        public void run() {
            for (long tick = 1; pause(TICK_MILLIS); tick++) {
                try {
                    if (server.hasCrashed()) {
                        revive();
                    } else if (tick % TICKS_PER_CHECK == 0) {
                        check();
                    }
                } catch (StackException | IOException e) {
                    report.accept(server.name() + ": " + e.getMessage());
                }
            }
        }

        private void revive() {
            if (System.nanoTime() - launchedAt > YOUNG.toNanos()) {
                nextPause = 0;
            }
            report.accept(server.name() + " ended with status " + server.exitStatus() + "; restarting it. Its log is "
                    + server.log());
            long wait = nextPause;
            nextPause = Math.min(LONGEST_PAUSE_MILLIS, Math.max(FIRST_PAUSE_MILLIS, 2 * nextPause));
            if (pause(wait)) {
                launchedAt = System.nanoTime();
                failedChecks = 0;
                restart.accept(server);
            }
        }

        private void check() throws IOException {
            failedChecks = server instanceof Service service && service.saysItIsBroken() ? failedChecks + 1 : 0;
            if (failedChecks >= FAILED_CHECKS && ended.getCount() > 0) {
                report.accept(server.name() + " fails its liveness check.");
                server.kill();
            }
            new LogFile(server.log()).rotateAbove(LOG_BYTES);
        }
    }
}
