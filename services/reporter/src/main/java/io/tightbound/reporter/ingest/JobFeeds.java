package io.tightbound.reporter.ingest;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import io.tightbound.reporter.store.JobStore;
import io.tightbound.reporter.store.JobSummary;
import io.tightbound.reporter.store.StoreException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Follows jobs for those who watch them. A feed reads its job when this replica has stored something of it, and once a
 * second besides, since another replica may have.
 */
@Singleton
public final class JobFeeds {

    /** What a feed has to say. */
    public sealed interface Update {}

    /** The job has no result yet, and this is new. */
    public record Changed(JobSummary job) implements Update {}

    /** The result as JSON, which ends the feed. */
    public record Ended(byte[] result) implements Update {}

    /** Nothing has happened for a while. Saying so keeps proxies from closing the connection. */
    public record Quiet() implements Update {}

    private static final Logger LOG = Logger.getLogger(JobFeeds.class);
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final JobStore jobs;
    private final Set<Feed> feeds = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService readers = Executors.newScheduledThreadPool(2);

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the shutdown.
    JobFeeds(JobStore jobs) {
        this.jobs = jobs;
        readers.scheduleWithFixedDelay(() -> feeds.forEach(Feed::wake), 1, 1, TimeUnit.SECONDS);
    }

    /** The job as it is now, each later change, and its result. */
    public Multi<Update> follow(String id) {
        return Multi.createFrom().emitter(listener -> {
            Feed feed = new Feed(id, listener);
            listener.onTermination(() -> feeds.remove(feed));
            feeds.add(feed);
            feed.wake();
        });
    }

    void wake(Set<String> ids) {
        for (Feed feed : feeds) {
            if (ids.contains(feed.id)) {
                feed.wake();
            }
        }
    }

    void stop(@Observes ShutdownEvent event) {
        feeds.forEach(feed -> feed.listener.complete());
        readers.shutdownNow();
    }

    private final class Feed {
        private final String id;
        private final MultiEmitter<? super Update> listener;
        private final AtomicBoolean due = new AtomicBoolean();
        private @Nullable JobSummary told;
        private long toldAt;

        Feed(String id, MultiEmitter<? super Update> listener) {
            this.id = id;
            this.listener = listener;
        }

        void wake() {
            if (due.compareAndSet(false, true) && !readers.isShutdown()) {
                readers.execute(this::read);
            }
        }

        private synchronized void read() {
            due.set(false);
            if (listener.isCancelled()) {
                feeds.remove(this);
                return;
            }
            try {
                Optional<JobSummary> job = jobs.find(id);
                if (job.isEmpty() || job.get().finished()) {
                    jobs.result(id).ifPresent(result -> listener.emit(new Ended(result)));
                    listener.complete();
                } else if (!job.get().equals(told)) {
                    told = job.get();
                    tell(new Changed(job.get()));
                } else if (System.nanoTime() - toldAt > QUIET_NANOS) {
                    tell(new Quiet());
                }
            } catch (StoreException e) {
                LOG.debugf("Could not read job %s, and will try again: %s", id, e.getMessage());
            }
        }

        private void tell(Update update) {
            toldAt = System.nanoTime();
            listener.emit(update);
        }
    }
}
