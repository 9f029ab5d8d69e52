package io.tightbound.reporter.ingest;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.tightbound.common.JobLog;
import io.tightbound.common.Retry;
import io.tightbound.reporter.store.Changes;
import io.tightbound.reporter.store.Event;
import io.tightbound.reporter.store.EventStore;
import io.tightbound.reporter.store.StoreException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/**
 * Stores what passes on the topics, a batch to a transaction. A batch is acknowledged only once it is committed. While
 * PostgreSQL is away it waits; when PostgreSQL will not take it, it is halved until the record at fault stands alone,
 * and that record is stored as refused.
 */
@Singleton
class Recorder {

    private static final Logger LOG = Logger.getLogger(Recorder.class);
    private static final String EVENTS = "events";

    private final EventReader reader;
    private final EventStore store;
    private final JobFeeds feeds;
    private final Meters meters;
    private volatile boolean stopping;

    Recorder(EventReader reader, EventStore store, JobFeeds feeds, Meters meters) {
        this.reader = reader;
        this.store = store;
        this.feeds = feeds;
        this.meters = meters;
    }

    /** Blocks for as long as PostgreSQL is away. */
    @Incoming(EVENTS)
    @Blocking
    void record(ConsumerRecords<String, byte[]> batch) {
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>(batch.count());
        batch.forEach(records::add);
        store(records, records.stream().map(reader::read).toList());
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
    }

    private void store(List<ConsumerRecord<String, byte[]>> records, List<Event> events) {
        Changes changes;
        try {
            changes = writePatiently(events);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException fault) {
            int size = events.size();
            if (size > 1) {
                store(records.subList(0, size / 2), events.subList(0, size / 2));
                store(records.subList(size / 2, size), events.subList(size / 2, size));
            } else if (events.get(0) instanceof Event.Refused) {
                throw fault;
            } else {
                store(records, List.of(EventReader.refusal(records.get(0), fault)));
            }
            return;
        }
        feeds.wake(changes.jobs());
        report(events, changes);
    }

    private Changes writePatiently(List<Event> events) {
        while (true) {
            try {
                return store.write(events);
            } catch (StoreException e) {
                if (e.causedByData()) {
                    throw e;
                }
                if (stopping) {
                    throw new CancellationException("stopped before the batch was stored; it will be read again");
                }
                LOG.warnf("Could not store %d records, trying again: %s", events.size(), e.getMessage());
                Retry.pause();
            }
        }
    }

    private void report(List<Event> events, Changes changes) {
        for (Changes.Ended job : changes.ended()) {
            meters.ended(job);
            try (JobLog ignored = JobLog.open(job.id())) {
                LOG.debugf("Stored the result: %s", job.status().label());
            }
        }
        for (Event event : events) {
            if (event instanceof Event.Refused refused) {
                meters.refused();
                LOG.warnf("Put record %s in tightbound.refused_records", refused.origin());
            }
        }
    }
}
