package io.tightbound.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Anybody's Kafka program: a plain producer, with no key and no header, and a reader of progress and results. Whatever
 * a test takes from it has been held against its schema.
 */
public final class KafkaUser implements AutoCloseable {

    private final KafkaProducer<String, byte[]> producer;
    private final KafkaConsumer<String, String> consumer;
    private final Thread reader = new Thread(this::read, "kafka-user");
    private final Map<String, List<String>> results = new ConcurrentHashMap<>();
    private final Map<String, List<String>> progress = new ConcurrentHashMap<>();

    KafkaUser(String servers) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                servers,
                "max.request.size",
                Topics.MAX_RECORD_BYTES,
                "buffer.memory",
                Topics.MAX_RECORD_BYTES,
                "linger.ms",
                0,
                "auto.offset.reset",
                "earliest");
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
        consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
        reader.setDaemon(true);
    }

    /** Starts to read progress and results, from the first. */
    public KafkaUser listening() {
        reader.start();
        return this;
    }

    public void submit(JsonNode instance) {
        publish(Topics.INSTANCES, Json.bytes(instance));
    }

    public void cancel(String id) {
        publish(Topics.CANCELLATIONS, id.getBytes(UTF_8));
    }

    public void publish(String topic, byte[] value) {
        assertThat(producer.send(new ProducerRecord<>(topic, value))).succeedsWithin(Waiting.LIMIT);
    }

    /** Submits without waiting for the broker. */
    public void enqueue(JsonNode instance) {
        producer.send(new ProducerRecord<>(Topics.INSTANCES, Json.bytes(instance)));
    }

    public Result solve(JsonNode instance) {
        submit(instance);
        return result(instance.get("id").asText());
    }

    /** Waits for a job's first result. */
    public Result result(String id) {
        return Waiting.await("the result of " + id)
                .until(() -> results(id), found -> !found.isEmpty())
                .get(0);
    }

    /** Waits for a result whose id is not known. */
    public Result result(Predicate<Result> wanted) {
        return Waiting.await("a result")
                .until(() -> allResults().stream().filter(wanted).toList(), found -> !found.isEmpty())
                .get(0);
    }

    public List<Result> results(String id) {
        return checked(results.getOrDefault(id, List.of()), "result", Result.class);
    }

    public List<Result> allResults() {
        return results.keySet().stream().flatMap(id -> results(id).stream()).toList();
    }

    public List<Progress> progress(String id) {
        return checked(progress.getOrDefault(id, List.of()), "progress", Progress.class);
    }

    /** Waits until the exact stage reports a solution, at a later work time than the one given. */
    public Progress solutionAfter(String id, double seconds) {
        Predicate<Progress> wanted =
                point -> point.stage() == Stage.MILP && point.objective() != null && point.seconds() > seconds;
        return Waiting.await("a solution of " + id)
                .until(() -> progress(id).stream().filter(wanted).toList(), found -> !found.isEmpty())
                .get(0);
    }

    @Override
    public void close() throws InterruptedException {
        consumer.wakeup();
        reader.join();
        consumer.close();
        producer.close(Duration.ZERO);
    }

    private static <T> List<T> checked(List<String> messages, String schema, Class<T> type) {
        return messages.stream()
                .map(Json::parse)
                .map(message -> {
                    assertThat(Schemas.faults(schema, message))
                            .as("%s", message)
                            .isEmpty();
                    return Json.read(message, type);
                })
                .toList();
    }

    private void read() {
        try {
            consumer.assign(List.of(Topics.RESULTS, Topics.PROGRESS).stream()
                    .flatMap(topic -> consumer.partitionsFor(topic).stream())
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList());
            while (true) {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                    (record.topic().equals(Topics.RESULTS) ? results : progress)
                            .computeIfAbsent(record.key(), id -> new CopyOnWriteArrayList<>())
                            .add(record.value());
                }
            }
        } catch (WakeupException closed) {
            // That is how close ends the loop.
        }
    }
}
