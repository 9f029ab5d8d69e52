package io.tightbound.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.Status;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What goes in on Kafka, good or bad, comes out once in PostgreSQL. */
@ExtendWith(Pipeline.Shared.class)
class MessagesIT {

    private final Pipeline pipeline;
    private final KafkaUser kafka;
    private final Database database;

    MessagesIT(Pipeline pipeline) {
        this.pipeline = pipeline;
        kafka = pipeline.kafka();
        database = pipeline.database();
    }

    @Test
    void everyExampleIsProvedAndStored() {
        List<Path> examples = Instances.shipped("examples");
        examples.forEach(file -> kafka.submit(Instances.read(file).put("id", "example-" + file.getFileName())));

        assertThat(database.finished("example-%", examples.size()))
                .hasSameSizeAs(examples)
                .allSatisfy(row -> {
                    assertThat(row.status()).as(row.id()).isEqualTo("optimal");
                    assertThat(row.objective()).isEqualTo(kafka.result(row.id()).objective());
                })
                // The factory of Koclar's Appendix A.
                .anySatisfy(row -> assertThat(row.objective()).isCloseTo(52021.24, within(0.01)));
    }

    @Test
    void anInstanceWithoutAnIdGetsOneThatAllServicesAgreeOn() {
        ObjectNode instance = Instances.desk("", 20).put("name", "nameless");
        instance.remove("id");
        kafka.submit(instance);

        Result result = kafka.result(found -> "nameless".equals(found.name()));

        assertThat(database.finished(result.id()).objective()).isCloseTo(3, within(1e-9));
    }

    @Test
    void badRecordsAreRejectedAndBlockNothing() {
        Map<String, String> reasons = Map.of(
                "hello",
                "not valid JSON",
                "",
                "empty",
                "[1]",
                "a list of 1",
                "{\"a\":" + "[".repeat(5000),
                "TIGHTBOUND_MAX_NESTING",
                "{\"a\":" + "9".repeat(5000) + "}",
                "TIGHTBOUND_MAX_NUMBER_LENGTH",
                "{\"problem\":\"lot-sising\"}",
                "lot-sizing");
        reasons.keySet().forEach(text -> kafka.publish(Topics.INSTANCES, text.getBytes(UTF_8)));
        kafka.publish(Topics.INSTANCES, null);
        List.of(Topics.HEURISTIC, Topics.MILP, Topics.CLAIMS, Topics.CANCELLATIONS)
                .forEach(topic -> kafka.publish(topic, new byte[] {-1, 0, '{'}));
        String notANumber = Json.text(Instances.desk("bad-number", 20)).replace("20", "NaN");
        kafka.publish(Topics.INSTANCES, notANumber.getBytes(UTF_8));

        assertThat(kafka.solve(Instances.smallPlan("after-bad", 1)).status()).isEqualTo(Status.OPTIMAL);
        assertThat(kafka.result("bad-number").error().path()).isEqualTo("customers[0].revenue");
        for (String reason : reasons.values()) {
            Result result = kafka.result(
                    found -> found.error() != null && found.error().message().contains(reason));
            assertThat(database.finished(result.id()).status()).isEqualTo("rejected");
        }
    }

    @Test
    void anIdNamesOneContent() {
        kafka.submit(Instances.desk("twice", 20));
        kafka.submit(Instances.desk("twice", 20).put("name", "the same again"));
        kafka.submit(Instances.desk("twice", 30));

        Result refusal = kafka.result(found -> found.id().startsWith("twice~"));

        assertThat(refusal.error().path()).isEqualTo("id");
        assertThat(database.finished("twice%", 2))
                .extracting(Database.Row::status)
                .containsExactly("optimal", "rejected");
        assertThat(database.finished("twice").objective()).isCloseTo(3, within(1e-9));
        assertThat(kafka.results("twice")).hasSize(1);
    }

    /** In a queue this long, presolve claims ids before it reaches their records. */
    @Test
    void theFirstContentOfEachIdStandsInALongQueue() {
        int ids = 40;
        for (int i = 0; i < ids; i++) {
            for (int revenue : new int[] {20, 20, 30}) {
                kafka.enqueue(Instances.desk("crowd-" + i, revenue));
            }
        }

        assertThat(database.finished("crowd-%~%", ids))
                .allMatch(row -> row.status().equals("rejected"));
        for (int i = 0; i < ids; i++) {
            String id = "crowd-" + i;
            assertThat(kafka.result(id).objective()).isCloseTo(3, within(1e-9));
            assertThat(kafka.results(id)).hasSize(1);
            Waiting.await("progress of " + id).until(() -> !kafka.progress(id).isEmpty());
        }
    }

    @Test
    void aTwentyMegabyteInstancePassesThroughEveryStage() {
        ObjectNode plan = Instances.smallPlan("large", 2);
        Double optimum = Engine.load().solve(plan).objective();

        kafka.submit(plan.put("description", Instances.noise(20 << 20, 1)));

        assertThat(database.finished("large").objective()).isCloseTo(optimum, within(1e-6));
        assertThat(kafka.progress("large")).extracting(Progress::stage).contains(Stage.values());
    }

    @Test
    void aDocumentPastTheLimitIsRejected() {
        Result result = kafka.solve(Instances.desk("too-large", 20).put("description", " ".repeat(64 << 20)));

        assertThat(result.error().message()).contains("TIGHTBOUND_MAX_DOCUMENT_BYTES");
        assertThat(database.finished("too-large").status()).isEqualTo("rejected");
    }

    @Test
    void aResultTooLargeToPublishEndsItsJobWithTheReason() throws Exception {
        StringBuilder model = new StringBuilder("Maximize\n gain:");
        StringBuilder bounds = new StringBuilder("\nBounds\n");
        for (int j = 0; j < 1000; j++) {
            model.append(" + v").append(Instances.noise(60, j));
            bounds.append(" v").append(Instances.noise(60, j)).append(" <= 1\n");
        }
        limitResults(10_000);
        try {
            kafka.submit(Instances.model("wordy", model + "\nSubject To" + bounds + "End\n"));

            assertThat(kafka.result("wordy").error().message()).contains("optimal result", "max.message.bytes");
            assertThat(database.finished("wordy").status()).isEqualTo("failed");
        } finally {
            limitResults(Topics.MAX_RECORD_BYTES);
        }
    }

    @Test
    void aStageIsMeasuredAndLoggedWithItsJob() throws Exception {
        double before = pipeline.metric("milp", "tightbound_stage_seconds_count");

        assertThat(kafka.solve(Instances.smallModel("watched")).objective()).isEqualTo(7);

        Waiting.await("the log and the metrics").untilAsserted(() -> {
            assertThat(pipeline.metric("milp", "tightbound_stage_seconds_count"))
                    .isGreaterThan(before);
            assertThat(pipeline.metrics("milp")).contains("tightbound_results_total{status=\"optimal\"");
            assertThat(Files.readString(pipeline.stack().server("milp").log())).contains("job=watched Ended optimal");
        });
    }

    private void limitResults(int bytes) throws ExecutionException, InterruptedException {
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, Topics.RESULTS);
        ConfigEntry limit = new ConfigEntry("max.message.bytes", Integer.toString(bytes));
        try (Admin admin = Admin.create(
                Map.of("bootstrap.servers", pipeline.stack().endpoints().kafka()))) {
            admin.incrementalAlterConfigs(Map.of(topic, List.of(new AlterConfigOp(limit, AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
            Waiting.await("the new limit")
                    .until(() -> admin.describeConfigs(List.of(topic))
                            .all()
                            .get()
                            .get(topic)
                            .get(limit.name())
                            .value()
                            .equals(limit.value()));
        }
    }
}
