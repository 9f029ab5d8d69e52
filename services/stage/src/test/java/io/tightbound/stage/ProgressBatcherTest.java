package io.tightbound.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressBatcherTest {

    private final List<String> sent = new ArrayList<>();
    private final List<Runnable> timers = new ArrayList<>();
    private long now;
    private final ProgressBatcher<String> batcher = new ProgressBatcher<>(sent::add, timers::add, () -> now);

    @Test
    void aLoneJobsProgressIsNotHeld() {
        batcher.add("a");

        assertThat(sent).containsExactly("a");
        assertThat(timers).isEmpty();
    }

    @Test
    void jobsInQuickSuccessionShareOneTimer() {
        for (String point : List.of("a", "b", "c")) {
            batcher.jobEnded();
            batcher.add(point);
        }
        assertThat(sent).isEmpty();
        assertThat(timers).hasSize(1);

        timers.get(0).run();

        assertThat(sent).containsExactly("a", "b", "c");
    }

    @Test
    void aJobThatGoesOnIsReportedInOrder() {
        batcher.jobEnded();
        batcher.add("a");
        now += ProgressBatcher.RUSH.toNanos();
        batcher.add("b");

        assertThat(sent).containsExactly("a", "b");
    }
}
