package io.tightbound.reporter;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.tightbound.reporter.ingest.Intake;
import io.tightbound.reporter.ingest.Meters;
import io.tightbound.reporter.ingest.QueueSweeper;
import io.tightbound.reporter.store.ReaderRole;
import io.tightbound.reporter.store.Retention;
import io.tightbound.reporter.store.StoreException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** The reporter's chores: the dashboard role at the start, then queue depths, the outbox, cancellations, retention. */
@Singleton
final class Housekeeping {

    private static final Logger LOG = Logger.getLogger(Housekeeping.class);

    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(3);
    private final int retentionDays;

    Housekeeping(@ConfigProperty(name = "tightbound.retention-days") int retentionDays) {
        if (retentionDays < 0) {
            throw new IllegalStateException("TIGHTBOUND_RETENTION_DAYS is " + retentionDays
                    + "; give a number of days, or 0 to keep everything");
        }
        this.retentionDays = retentionDays;
    }

    void start(
            @Observes StartupEvent event,
            ReaderRole role,
            Meters meters,
            Intake intake,
            QueueSweeper sweeper,
            Retention retention,
            @ConfigProperty(name = "tightbound.reader-password") Optional<String> readerPassword) {
        try {
            role.provide(readerPassword.orElse(null));
        } catch (StoreException e) {
            LOG.warnf(
                    "Could not set up the role %s. Have an administrator create it, then restart: %s",
                    ReaderRole.NAME, e.getMessage());
        }
        every(Duration.ofSeconds(2), "count the queues", meters::countQueues);
        every(Duration.ofSeconds(5), "publish stored jobs", intake::publishLeftovers);
        every(Duration.ofSeconds(1), "end cancelled jobs", sweeper::sweep);
        if (retentionDays > 0) {
            every(Duration.ofHours(1), "delete old jobs", () -> {
                int deleted = retention.deleteBefore(Instant.now().minus(Duration.ofDays(retentionDays)));
                LOG.infof("Deleted %d jobs that ended more than %d days ago", deleted, retentionDays);
            });
        }
    }

    void stop(@Observes ShutdownEvent event) {
        timer.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the shutdown.
    private void every(Duration period, String what, Runnable chore) {
        timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        chore.run();
                    } catch (RuntimeException e) {
                        LOG.warnf("Could not %s, and will try again: %s", what, e.getMessage());
                    }
                },
                0,
                period.toSeconds(),
                TimeUnit.SECONDS);
    }
}
