package io.tightbound.reporter.ingest;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.tightbound.core.Stage;
import io.tightbound.core.Status;
import io.tightbound.reporter.store.Changes;
import io.tightbound.reporter.store.JobStore;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Queue depths, which every replica reads from the database, and the outcomes that this replica stored. */
@Singleton
public final class Meters {

    private static final String ENDED = "tightbound.jobs.ended";

    private final MeterRegistry registry;
    private final JobStore jobs;
    private final Counter refused;
    private final Timer turnaround;
    private volatile List<JobStore.Depth> depths = List.of();

    Meters(MeterRegistry registry, JobStore jobs) {
        this.registry = registry;
        this.jobs = jobs;
        refused = Counter.builder("tightbound.records.refused")
                .description("Records that no job or study could be made of")
                .register(registry);
        turnaround = Timer.builder("tightbound.jobs.turnaround")
                .description("From submission to result, queueing included")
                .serviceLevelObjectives(
                        Duration.ofMillis(150), Duration.ofSeconds(1), Duration.ofMinutes(1), Duration.ofHours(1))
                .register(registry);
        for (Stage stage : Stage.values()) {
            gauge("tightbound.jobs.waiting", "Jobs in the queue of a stage", stage, "queued");
            gauge("tightbound.jobs.running", "Jobs that a stage is working on", stage, "running");
        }
        for (Status status : Status.values()) {
            Counter.builder(ENDED)
                    .description("Jobs by their outcome, each counted once")
                    .tag("status", status.label())
                    .register(registry);
        }
    }

    /** Blocks on the database, which a scrape then need not. */
    public void countQueues() {
        depths = jobs.depths();
    }

    /** The depths as last counted. */
    public List<JobStore.Depth> depths() {
        return depths;
    }

    void ended(Changes.Ended job) {
        registry.counter(ENDED, "status", job.status().label()).increment();
        turnaround.record(job.elapsed());
    }

    void refused() {
        refused.increment();
    }

    private void gauge(String name, String description, Stage stage, String status) {
        Gauge.builder(
                        name,
                        () -> depths.stream()
                                .filter(depth -> depth.stage().equals(stage.label())
                                        && depth.status().equals(status))
                                .mapToLong(JobStore.Depth::jobs)
                                .sum())
                .description(description)
                .tag("stage", stage.label())
                .register(registry);
    }
}
