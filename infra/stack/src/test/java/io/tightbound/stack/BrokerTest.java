package io.tightbound.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokerTest {
    private static Broker broker;

    @BeforeAll
    static void start(@TempDir Path temporary) {
        broker = new Broker(Installation.find(), temporary.resolve("a planner's data")).withSasl("planner", "right");
        broker.start();
    }

    @AfterAll
    static void stop() {
        broker.stop();
    }

    @Test
    void showsThePipelinesTopicsToAUserWithThePassword() throws Exception {
        assertThat(topicsSeenWith("right"))
                .containsExactlyInAnyOrderElementsOf(
                        Topic.ALL.stream().map(Topic::name).toList());
    }

    @Test
    void refusesAWrongPassword() {
        assertThatThrownBy(() -> topicsSeenWith("wrong")).hasCauseInstanceOf(SaslAuthenticationException.class);
    }

    @Test
    void keepsTheLargestDocumentThroughAKillForAShareGroupThatJoinsLater() throws Exception {
        byte[] document = new byte[64 << 20];
        new Random(1).nextBytes(document);
        publish("tightbound.heuristic", document);
        broker.kill();
        broker.start();
        try (KafkaShareConsumer<byte[], byte[]> worker = worker("heuristic")) {
            assertThat(Arrays.mismatch(take(worker), document)).isEqualTo(-1);
        }
    }

    @Test
    void givesEveryWaitingJobToTheIdleWorkerWhileAnotherIsBusy() throws Exception {
        try (KafkaShareConsumer<byte[], byte[]> busy = worker("milp");
                KafkaShareConsumer<byte[], byte[]> idle = worker("milp")) {
            publish("tightbound.milp", new byte[] {0});
            assertThat(take(busy)).containsExactly(0);
            for (byte job = 1; job <= 6; job++) {
                publish("tightbound.milp", new byte[] {job});
                assertThat(take(idle)).containsExactly(job);
            }
        }
    }

    private static void publish(String topic, byte[] value) throws ExecutionException, InterruptedException {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", broker.bootstrapServers(),
                "max.request.size", 128 << 20,
                "buffer.memory", 128 << 20);
        try (var producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
            producer.send(new ProducerRecord<>(topic, value)).get();
        }
    }

    private static KafkaShareConsumer<byte[], byte[]> worker(String stage) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                broker.bootstrapServers(),
                "group.id",
                "tightbound-" + stage,
                "share.acquire.mode",
                "record_limit",
                "max.poll.records",
                1);
        var worker = new KafkaShareConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        worker.subscribe(List.of("tightbound." + stage));
        return worker;
    }

    private static byte[] take(KafkaShareConsumer<byte[], byte[]> worker) {
        List<byte[]> values = new ArrayList<>();
        worker.poll(Duration.ofSeconds(90)).forEach(record -> values.add(record.value()));
        assertThat(values.size()).isEqualTo(1);
        return values.get(0);
    }

    private static Set<String> topicsSeenWith(String password) throws ExecutionException, InterruptedException {
        Map<String, Object> settings = new HashMap<>();
        settings.put("bootstrap.servers", broker.saslBootstrapServers());
        settings.put("security.protocol", "SASL_PLAINTEXT");
        settings.put("sasl.mechanism", "PLAIN");
        settings.put(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"planner\" password=\""
                        + password + "\";");
        try (Admin admin = Admin.create(settings)) {
            return admin.listTopics().names().get();
        }
    }
}
