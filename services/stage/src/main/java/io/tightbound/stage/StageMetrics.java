package io.tightbound.stage;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.Step;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;

/** How long jobs wait for a stage and spend in it, and how it ends. No label holds a user's text. */
@Singleton
class StageMetrics {

    private static final String STAGE = "stage";
    private static final Duration[] BUCKETS = LongStream.of(10, 100, 1000, 10_000, 60_000, 600_000, 3_600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final AtomicInteger busy = new AtomicInteger();

    StageMetrics(MeterRegistry registry) {
        this.registry = registry;
        registry.gauge("tightbound.worker.busy", busy);
    }

    /** Counts this worker as busy until the stopwatch is closed. */
    Stopwatch start(Stage stage, long publishedAt) {
        timer("tightbound.queue.wait", STAGE, stage.label())
                .record(Duration.ofMillis(Math.max(0, System.currentTimeMillis() - publishedAt)));
        busy.incrementAndGet();
        return new Stopwatch(stage);
    }

    void crashed(Stage stage) {
        registry.counter("tightbound.solver.crashes", STAGE, stage.label()).increment();
    }

    private Timer timer(String name, String... labels) {
        return Timer.builder(name).tags(labels).serviceLevelObjectives(BUCKETS).register(registry);
    }

    /** Times one job's stage. */
    final class Stopwatch implements AutoCloseable {

        private final Stage stage;
        private final Timer.Sample sample = Timer.start(registry);

        private Stopwatch(Stage stage) {
            this.stage = stage;
        }

        void stop(Step step) {
            String outcome;
            if (step instanceof Job job) {
                outcome = job.stage() == stage ? "handed-back" : "forwarded";
            } else {
                outcome = ((Result) step).status().label();
            }
            sample.stop(timer("tightbound.stage", STAGE, stage.label(), "outcome", outcome));
        }

        @Override
        public void close() {
            busy.decrementAndGet();
        }
    }
}
