package io.tightbound.e2e.reporter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Progress;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Json;
import io.tightbound.e2e.Instances;
import io.tightbound.e2e.Pipeline;
import io.tightbound.e2e.Waiting;
import io.tightbound.schemas.Topics;
import io.tightbound.stack.Installation;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

/**
 * Measures how fast the reporter stores jobs, and then how fast its pages load. It is not part of the build. The jobs'
 * records are copies of one real job's, published while the stages are stopped.
 */
class DashboardBenchmark {

    private static final int JOBS = Integer.getInteger("jobs", 100_000);
    private static final int REQUESTS = 41;

    @Test
    void measure() throws Exception {
        try (Pipeline pipeline = Pipeline.start("dashboard", 1)) {
            HttpUser user = new HttpUser(pipeline);
            ObjectNode factory =
                    Instances.read(Installation.find().home().resolve("instances/examples/koclar-factory.json"));
            user.result(user.submit(factory.put("id", "factory")));
            JsonNode result = user.result(user.submit(Instances.desk("desk", 20)));
            List.of("generator", "presolve", "heuristic", "milp")
                    .forEach(name -> pipeline.stack().server(name).stop());

            long began = System.nanoTime();
            publish(pipeline, (ObjectNode) result);
            Waiting.await("every job")
                    .atMost(Duration.ofHours(1))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> allStored(pipeline));
            System.out.printf("stored %d jobs, %.0f a second%n", JOBS, JOBS / ((System.nanoTime() - began) / 1e9));

            for (String page : List.of(
                    "/", "/?before=1000", "/?status=failed", "/?problem=lot-sizing", "/?q=no-such", "/jobs/factory")) {
                time(user, page);
            }
        }
    }

    /** An instance, two progress records and a result for each job. */
    private static void publish(Pipeline pipeline, ObjectNode result) {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", pipeline.stack().endpoints().kafka(), "batch.size", 1 << 18);
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            for (int i = 0; i < JOBS; i++) {
                String id = "copy-" + i;
                producer.send(new ProducerRecord<>(Topics.INSTANCES, id, Json.bytes(Instances.desk(id, 20))));
                for (Progress point : List.of(
                        new Progress(id, 0.001, Stage.PRESOLVE, null, null),
                        new Progress(id, 0.002, Stage.PRESOLVE, 3.0, 3.0))) {
                    producer.send(new ProducerRecord<>(Topics.PROGRESS, id, Json.bytes(point)));
                }
                result.put("id", id).put("name", "Help desk, week " + i);
                producer.send(new ProducerRecord<>(Topics.RESULTS, id, Json.bytes(result)));
            }
        }
    }

    /** The topics are read side by side, so the last result may be stored before the last of the other records. */
    private static boolean allStored(Pipeline pipeline) throws Exception {
        if (pipeline.metric("reporter", "tightbound_jobs_ended_total") < JOBS + 2) {
            return false;
        }
        try (Connection connection = DriverManager.getConnection(
                        pipeline.stack().endpoints().jdbc(),
                        pipeline.stack().endpoints().user(),
                        pipeline.stack().endpoints().password());
                ResultSet counts = connection.createStatement().executeQuery("""
                        select (select count(*) from tightbound_private.instances where job_id like 'copy-%'),
                               (select count(*) from tightbound.progress where id like 'copy-%')""")) {
            return counts.next() && counts.getLong(1) == JOBS && counts.getLong(2) == 2L * JOBS;
        }
    }

    private static void time(HttpUser user, String page) {
        double[] millis = new double[REQUESTS];
        for (int i = 0; i < REQUESTS; i++) {
            long began = System.nanoTime();
            assertThat(user.send("GET", page).statusCode()).isEqualTo(200);
            millis[i] = (System.nanoTime() - began) / 1e6;
        }
        double first = millis[0];
        Arrays.sort(millis, 1, REQUESTS);
        System.out.printf(
                "%-22s first %5.0f ms, then median %4.0f ms, slowest %4.0f ms%n",
                page, first, millis[REQUESTS / 2], millis[REQUESTS - 1]);
    }
}
