package io.tightbound.reporter.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class PacerTest {

    private final Pacer pacer = new Pacer();
    private long now = System.nanoTime();

    @Test
    void neitherABurstNorASteadyTrickleIsDelayed() {
        assertThat(poll(0, Pacer.BURST)).isFalse();
        for (int i = 0; i < 1000; i++) {
            assertThat(poll(1000 / Pacer.RESULTS_A_SECOND + 1, 1)).isFalse();
        }
    }

    @Test
    void aFloodIsPacedUntilItIsOver() {
        poll(0, Pacer.BURST);
        for (int i = 0; i < 1000; i++) {
            assertThat(poll(50, 5)).isTrue();
        }

        assertThat(poll(500, 1)).isFalse();
    }

    private boolean poll(int millisLater, int results) {
        now += TimeUnit.MILLISECONDS.toNanos(millisLater);
        return pacer.isFlood(results, now);
    }
}
