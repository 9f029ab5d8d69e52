package io.tightbound.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @Test
    void runsEveryNumberAtOnceAndTheFirstOnTheCallersThread() {
        Thread[] threads = new Thread[3];
        Phaser all = new Phaser(3);
        Workers.run(
                3,
                number -> {
                    all.arriveAndAwaitAdvance();
                    threads[number] = Thread.currentThread();
                },
                all::forceTermination);

        assertThat(threads).doesNotContainNull().doesNotHaveDuplicates().startsWith(Thread.currentThread());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aFaultStopsTheOthersAndIsThrownAsItselfOnceTheyHaveEnded(int failing) {
        Error fault = new OutOfMemoryError("full");
        Semaphore stop = new Semaphore(0);
        AtomicInteger ended = new AtomicInteger();

        assertThatThrownBy(() -> Workers.run(
                        3,
                        number -> {
                            if (number == failing) {
                                throw fault;
                            }
                            stop.acquireUninterruptibly();
                            ended.incrementAndGet();
                        },
                        () -> stop.release(2)))
                .isSameAs(fault);
        assertThat(ended).hasValue(2);
    }

    @Test
    void closingThrowsTheFaultOfWorkOnTheSide() {
        RuntimeException fault = new IllegalStateException("broken");
        Workers workers = new Workers(() -> {});
        workers.start(() -> {
            throw fault;
        });

        assertThatThrownBy(workers::close).isSameAs(fault);
    }
}
