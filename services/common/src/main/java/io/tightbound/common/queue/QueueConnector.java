package io.tightbound.common.queue;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import io.smallrye.reactive.messaging.connector.InboundConnector;
import io.smallrye.reactive.messaging.health.HealthReport;
import io.smallrye.reactive.messaging.health.HealthReporter;
import io.smallrye.reactive.messaging.providers.locals.LocalContextMetadata;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Flow;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.spi.Connector;
import org.jboss.logging.Logger;

/**
 * A SmallRye connector that makes a topic a work queue, by share group or by consumer group. A channel sets {@code
 * topic} and {@code group}, and receives one {@link Delivery} at a time for as long as the work takes.
 */
@ApplicationScoped
@Connector(QueueConnector.NAME)
public class QueueConnector implements InboundConnector, HealthReporter {

    public static final String NAME = "tightbound-queue";

    private static final Logger LOG = Logger.getLogger(QueueConnector.class);
    private static final Duration HAND_BACK = Duration.ofSeconds(12);

    private record Channel(String name, QueueReader reader, Thread thread) {}

    private final QueueOpener opener;
    private final Context eventLoop;
    private final List<Channel> channels = new CopyOnWriteArrayList<>();

    QueueConnector(QueueOpener opener, Vertx vertx) {
        eventLoop = vertx.getOrCreateContext();
        this.opener = opener;
    }

    @Override
    public Flow.Publisher<? extends Message<?>> getPublisher(Config config) {
        String name = config.getValue("channel-name", String.class);
        String topic = config.getValue("topic", String.class);
        String group = config.getValue("group", String.class);
        return Multi.createFrom().<Message<Delivery>>emitter(emitter -> {
            QueueReader reader = new QueueReader(() -> opener.open(topic, group), delivery -> emit(emitter, delivery));
            Thread thread = new Thread(reader, "queue-" + name);
            thread.setDaemon(true);
            thread.start();
            channels.add(new Channel(name, reader, thread));
        });
    }

    @Override
    public HealthReport getReadiness() {
        HealthReport.HealthReportBuilder report = HealthReport.builder();
        for (Channel channel : channels) {
            Optional<String> trouble = channel.reader().trouble();
            report.add(channel.name(), trouble.isEmpty(), trouble.orElse(null));
        }
        return report.build();
    }

    @Override
    public HealthReport getLiveness() {
        HealthReport.HealthReportBuilder report = HealthReport.builder();
        channels.forEach(channel -> report.add(channel.name(), channel.thread().isAlive()));
        return report.build();
    }

    /** Runs while the outgoing channel is still open, so that work can be handed back through it. */
    void drain(@Observes ShutdownEvent shutdown) throws InterruptedException {
        channels.forEach(channel -> channel.reader().stop());
        for (Channel channel : channels) {
            channel.thread().join(HAND_BACK.toMillis());
            if (channel.thread().isAlive()) {
                LOG.warnf(
                        "Channel %s did not stop in time; a record that it holds will be delivered again",
                        channel.name());
            }
        }
    }

    private CompletableFuture<Boolean> emit(MultiEmitter<? super Message<Delivery>> emitter, Delivery delivery) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        // The job id of log lines lives in a message's own context.
        emitter.emit(Message.of(delivery)
                .addMetadata(new LocalContextMetadata(VertxContext.createNewDuplicatedContext(eventLoop)))
                .withAck(() -> {
                    done.complete(true);
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(failure -> {
                    LOG.errorf(
                            failure,
                            "Attempt %d at the record with key %s failed",
                            delivery.attempt(),
                            delivery.record().key());
                    done.complete(false);
                    return CompletableFuture.completedFuture(null);
                }));
        return done;
    }
}
