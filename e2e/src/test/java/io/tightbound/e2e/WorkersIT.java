package io.tightbound.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.Status;
import io.tightbound.stack.Installation;
import io.tightbound.stack.Ports;
import io.tightbound.stack.Server;
import io.tightbound.stack.Service;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtendWith;

/** What happens to a job that is running when it is cancelled, or its worker is stopped or dies. */
@ExtendWith(Pipeline.Shared.class)
class WorkersIT {

    private static final double AN_HOUR = 3600;

    private final Pipeline pipeline;
    private final KafkaUser kafka;
    private final Server milp;
    private final String id;
    private final Progress first;

    /** Each test begins with a long job that has a solution, on the only MILP worker. */
    WorkersIT(Pipeline pipeline, TestInfo test) {
        this.pipeline = pipeline;
        kafka = pipeline.kafka();
        milp = pipeline.stack().server("milp");
        id = test.getTestMethod().orElseThrow().getName();
        kafka.submit(Instances.endless(id, AN_HOUR));
        first = kafka.solutionAfter(id, 0);
    }

    @AfterEach
    void freeTheWorker() {
        kafka.cancel(id);
    }

    @Test
    void cancellingKeepsTheBestSolution() {
        kafka.cancel(id);

        Result result = kafka.result(id);

        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.objective()).isLessThanOrEqualTo(first.objective());
        assertThat(pipeline.database().finished(id).status()).isEqualTo("cancelled");
    }

    @Test
    void aCancelledJobEndsWithItsSolutionWhileItsWorkerIsBusy() {
        ObjectNode model = Instances.smallModel("behind");
        kafka.submit(model.set("start", Instances.parse("{'values':{'x':1}}")));
        pipeline.database().awaitQueued("behind", Stage.MILP);

        kafka.cancel("behind");

        Result early = kafka.result("behind");
        assertThat(early.status()).isEqualTo(Status.CANCELLED);
        assertThat(early.objective()).isEqualTo(3);
        assertThat(pipeline.database().finished("behind").objective()).isEqualTo(3);
        assertThat(kafka.results(id)).isEmpty();

        kafka.cancel(id);
        assertThat(Waiting.await("the worker's answer").until(() -> kafka.results("behind"), all -> all.size() == 2))
                .containsOnly(early);
    }

    @Test
    void aCancelledJobEndsThoughNoStageHasSeenIt() {
        Server presolve = pipeline.stack().server("presolve");
        presolve.stop();
        try {
            kafka.submit(Instances.desk("unseen", 20).put("name", "Monday"));
            pipeline.database().awaitQueued("unseen", Stage.PRESOLVE);

            kafka.cancel("unseen");

            assertThat(pipeline.database().finished("unseen").status()).isEqualTo("cancelled");
            assertThat(kafka.result("unseen").name()).isEqualTo("Monday");
        } finally {
            presolve.start();
        }
    }

    @Test
    void sigtermHandsTheJobBackAndCancellationsOutliveTheWorker() throws Exception {
        kafka.submit(Instances.endless("queued", AN_HOUR));
        Waiting.await("presolve")
                .until(() -> kafka.progress("queued").stream().anyMatch(point -> point.stage() == Stage.MILP));

        milp.stop();
        kafka.cancel("queued");
        kafka.cancel(id);
        milp.start();

        // Neither job runs again, so this solution can only have come back through the queue.
        assertThat(kafka.result(id).objective()).isLessThanOrEqualTo(first.objective());
        assertThat(kafka.result(id).seconds()).isGreaterThanOrEqualTo(first.seconds());
        assertThat(kafka.result("queued").status()).isEqualTo(Status.CANCELLED);
        assertThat(Files.readString(milp.log())).doesNotContain("job=queued Started");
    }

    @Test
    void aJobThatKillsItsSolverIsTriedThreeTimes() throws Exception {
        for (int attempt = 1; attempt <= 3; attempt++) {
            awaitAttempt(attempt);
            assertThat(kafka.results(id)).isEmpty();
            Waiting.await("a solver")
                    .until(this::solvers, found -> !found.isEmpty())
                    .forEach(ProcessHandle::destroyForcibly);
        }

        Result result = kafka.result(id);

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.error().message()).contains("3 times");
        assertThat(result.solution()).isNotNull();
        assertThat(kafka.solve(Instances.smallModel("after-solver")).objective())
                .isEqualTo(7);
    }

    @Test
    void aJobThatKillsItsServiceIsTriedThreeTimes() {
        for (int attempt = 1; attempt <= 3; attempt++) {
            awaitAttempt(attempt);
            assertThat(kafka.results(id)).isEmpty();
            pipeline.killAndAwait("milp");
        }

        assertThat(kafka.result(id).error().message()).contains("3 times");
        assertThat(pipeline.database().finished(id).status()).isEqualTo("failed");
        assertThat(kafka.solve(Instances.smallModel("after-service")).objective())
                .isEqualTo(7);
    }

    @Test
    void shortJobsPassALongOneWhenAWorkerIsIdle() {
        Map<String, String> environment =
                Map.of("KAFKA_BOOTSTRAP_SERVERS", pipeline.stack().endpoints().kafka());
        try (Service second = new Service(
                Installation.find(), Pipeline.emptyFolder("second"), "milp", "milp-2", Ports.free(), environment)) {
            for (int i = 0; i < 10; i++) {
                kafka.submit(Instances.smallModel("short-" + i));
            }
            second.start();

            assertThat(pipeline.database().finished("short-%", 10)).allMatch(row -> row.objective() == 7);
            assertThat(kafka.results(id)).isEmpty();
            kafka.cancel(id);
            kafka.result(id);
        }
    }

    private void awaitAttempt(int attempt) {
        String line = "job=" + id + " Started the milp stage, attempt " + attempt;
        Waiting.await(line).until(() -> Files.readString(milp.log()).contains(line));
    }

    private List<ProcessHandle> solvers() {
        return ProcessHandle.of(milp.pid()).orElseThrow().descendants().toList();
    }
}
