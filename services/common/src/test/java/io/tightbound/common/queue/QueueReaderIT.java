package io.tightbound.common.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.common.KafkaSettings;
import io.tightbound.stack.Broker;
import io.tightbound.stack.Installation;
import io.tightbound.stack.Topic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both kinds of queue, on a real broker. */
@Timeout(180)
class QueueReaderIT {

    private static final int LOCK_MILLIS = 5000;

    private static Broker broker;

    /** A reader whose receiver is the test. */
    private static final class Worker implements AutoCloseable {

        record Work(Delivery delivery, CompletableFuture<Boolean> done) {
            String finish() {
                done.complete(true);
                return delivery.record().key() + " attempt " + delivery.attempt();
            }
        }

        private final BlockingQueue<Work> received = new LinkedBlockingQueue<>();
        private final QueueReader reader;
        private final Thread thread;

        Worker(QueueKind kind, String topic) {
            reader = new QueueReader(() -> open(kind, topic), delivery -> {
                Work work = new Work(delivery, new CompletableFuture<>());
                received.add(work);
                return work.done();
            });
            thread = new Thread(reader);
            thread.setDaemon(true);
            thread.start();
        }

        Work next() throws InterruptedException {
            return received.take();
        }

        @Override
        public void close() throws InterruptedException {
            reader.stop();
            thread.join(60_000);
        }
    }

    @BeforeAll
    static void startBroker(@TempDir Path data) {
        broker = new Broker(Installation.find(), data)
                .withSetting("group.share.min.record.lock.duration.ms", "1000")
                .withSetting("group.share.record.lock.duration.ms", Integer.toString(LOCK_MILLIS))
                .withTopic(new Topic("long", 1))
                .withTopic(new Topic("peeked", 1));
        for (QueueKind kind : QueueKind.values()) {
            broker.withTopic(new Topic("failed-" + kind, 1)).withTopic(new Topic("stopped-" + kind, 1));
        }
        broker.start();
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @ParameterizedTest
    @EnumSource(QueueKind.class)
    void countsAttemptsAcrossWorkers(QueueKind kind) throws InterruptedException {
        String topic = publish("failed-" + kind, "a", "b");
        try (WorkQueue first = open(kind, topic)) {
            Optional<Delivery> taken = Optional.empty();
            while (taken.isEmpty()) {
                taken = first.take(Duration.ofSeconds(60));
            }
            first.release(taken.get());
        }

        try (Worker worker = new Worker(kind, topic)) {
            worker.next().done().complete(false);

            assertThat(worker.next().finish()).isEqualTo("a attempt 3");
            assertThat(worker.next().finish()).isEqualTo("b attempt 1");
        }
    }

    @ParameterizedTest
    @EnumSource(QueueKind.class)
    void stoppingSettlesTheRunningRecordAndBeginsNoOther(QueueKind kind) throws InterruptedException {
        String topic = publish("stopped-" + kind, "a", "b");
        try (Worker first = new Worker(kind, topic)) {
            Worker.Work work = first.next();
            work.delivery().shutdown().thenRun(work::finish);
        }

        try (Worker second = new Worker(kind, topic)) {
            assertThat(second.next().finish()).isEqualTo("b attempt 1");
        }
    }

    @Test
    void aLongJobKeepsItsRecordAndHoldsUpNoOther() throws InterruptedException {
        String topic = publish("long", "long", "short");
        try (Worker busy = new Worker(QueueKind.SHARE, topic)) {
            Worker.Work work = busy.next();
            try (Worker idle = new Worker(QueueKind.SHARE, topic)) {
                assertThat(idle.next().finish()).isEqualTo("short attempt 1");
                assertThat(idle.received.poll(LOCK_MILLIS * 3 / 2, TimeUnit.MILLISECONDS))
                        .isNull();
            }
            work.finish();
            publish(topic, "last");

            assertThat(busy.next().finish()).isEqualTo("last attempt 1");
        }
    }

    @Test
    void peekingHoldsNoRecordAndCountsNoAttempt() throws InterruptedException {
        String topic = publish("peeked", "a", "b", "c", "d");
        try (Worker worker = new Worker(QueueKind.SHARE, topic);
                QueuePeek peek = new QueuePeek(settings(), 2, Duration.ofSeconds(60))) {
            for (String[] behind : new String[][] {{"b", "c"}, {"c", "d"}, {"d"}, {}}) {
                Worker.Work work = worker.next();

                assertThat(peek.behind(work.delivery().record()))
                        .extracting(ConsumerRecord::key)
                        .containsExactly(behind);
                assertThat(work.finish()).endsWith("attempt 1");
            }
        }
    }

    private static WorkQueue open(QueueKind kind, String topic) {
        return new QueueOpener(settings(), kind, false, 1 << 20).open(topic, topic);
    }

    private static KafkaSettings settings() {
        return new KafkaSettings(Map.of("bootstrap.servers", broker.bootstrapServers()));
    }

    /** In one batch, as a busy producer sends them. */
    private static String publish(String topic, String... keys) {
        Map<String, Object> settings = Map.of("bootstrap.servers", broker.bootstrapServers(), "linger.ms", 1000);
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            for (String key : keys) {
                producer.send(new ProducerRecord<>(topic, key, key));
            }
        }
        return topic;
    }
}
