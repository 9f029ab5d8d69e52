package io.tightbound.milp;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.tightbound.common.queue.Delivery;
import io.tightbound.stage.StageRunner;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Runs the stage that closes the gap, one job at a time. */
@Singleton
class MilpService {

    private static final String JOBS = "jobs";

    private final StageRunner runner;

    MilpService(StageRunner runner) {
        this.runner = runner;
    }

    /** Blocks for up to the job's time limit, and until the broker has what came of it. */
    @Incoming(JOBS)
    @Blocking
    void solve(Delivery delivery) throws InterruptedException {
        runner.resume(delivery);
    }
}
