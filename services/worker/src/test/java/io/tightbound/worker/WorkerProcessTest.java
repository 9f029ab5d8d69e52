package io.tightbound.worker;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.Status;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WorkerProcessTest {
    private static final WorkerProcess WORKER = new WorkerProcess(List.of("-Xmx128m", "-XX:TieredStopAtLevel=1"));

    @AfterAll
    static void stop() {
        WORKER.close();
    }

    @Test
    void runsStageAfterStageInOneWarmChild() throws InterruptedException {
        Job onward = (Job) run(job("go on", 60), attempt -> {});
        long child = WORKER.pid();
        Result result = (Result) run(onward, attempt -> {});

        assertThat(onward.stage()).isEqualTo(Stage.MILP);
        assertThat(onward.checkpoint().bound()).isEqualTo(3);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(WORKER.pid()).isEqualTo(child);
    }

    @Test
    void aNativeCrashKeepsTheBestSolutionAndCostsOnlyThatJob() throws InterruptedException {
        Ending.Crashed crashed =
                (Ending.Crashed) WORKER.attempt(job("crash", 60)).run(progress -> {});

        assertThat(crashed.cause()).contains("solver process");
        assertThat(crashed.job().checkpoint().statistics().path("solverCrashes").intValue())
                .isOne();
        assertThat(crashed.job().failed(crashed.cause()).objective()).isEqualTo(7);
        assertNextJobIsSolved();
    }

    @Test
    void runningOutOfMemoryFailsTheJobWithItsBestSolution() throws InterruptedException {
        Result result = (Result) run(job("eat memory", 60), attempt -> {});

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.error().message()).contains("out of memory");
        assertThat(result.objective()).isEqualTo(7);
        assertNextJobIsSolved();
    }

    @Test
    void aMethodThatIgnoresItsLimitIsKilledWithItsChild() throws InterruptedException {
        assertNextJobIsSolved();
        long child = WORKER.pid();

        Result result = (Result) run(job("ignore the limit", 1), attempt -> {});

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("cut off"));
        assertThat(WORKER.pid()).isNotEqualTo(child);
    }

    @Test
    void aFrozenChildIsKilled() throws InterruptedException {
        Result result = (Result) run(job("search", 60), attempt -> {
            signal("STOP");
            attempt.cancel();
        });

        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertNextJobIsSolved();
    }

    @Test
    void cancellingGivesTheBestSolution() throws InterruptedException {
        Result result = (Result) run(job("search", 60), Attempt::cancel);

        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.objective()).isEqualTo(7);
    }

    @Test
    void aSignalToTheChildLeavesItToHandTheJobBack() throws InterruptedException {
        Job back = (Job) run(job("search", 60), attempt -> {
            signal("TERM");
            attempt.suspend();
        });

        assertThat(back.stage()).isEqualTo(Stage.PRESOLVE);
        assertThat(back.checkpoint().objective()).isEqualTo(7);
        assertNextJobIsSolved();
    }

    @Test
    void anEarlyCancellationIsRememberedAndALateOneIsHarmless() throws InterruptedException {
        Attempt attempt = WORKER.attempt(job("search", 60));
        attempt.cancel();
        Ending.Finished ending = (Ending.Finished) attempt.run(progress -> {});

        assertThat(((Result) ending.step()).status()).isEqualTo(Status.CANCELLED);
        assertThat(((Result) run(job("search", 1), other -> attempt.cancel())).status())
                .isEqualTo(Status.FEASIBLE);
    }

    private static void assertNextJobIsSolved() throws InterruptedException {
        assertThat(((Result) run(job("prove", 60), attempt -> {})).status()).isEqualTo(Status.OPTIMAL);
    }

    private static Step run(Job job, Consumer<Attempt> onceItHasASolution) throws InterruptedException {
        Attempt attempt = WORKER.attempt(job);
        Ending ending = attempt.run(progress -> {
            if (progress.objective() != null) {
                onceItHasASolution.accept(attempt);
            }
        });
        return ((Ending.Finished) ending).step();
    }

    private static Job job(String then, double timeLimit) {
        ObjectNode instance = Json.object().put("problem", "auto").put("then", then);
        instance.putObject("options").put("timeLimit", timeLimit);
        return Job.of("job", instance);
    }

    private static void signal(String name) {
        try {
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + WORKER.pid())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
