package io.tightbound.common.queue;

import io.tightbound.common.KafkaSettings;
import io.tightbound.schemas.Topics;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Opens a queue of the configured kind, on a broker that may have been told nothing about Tightbound. */
@Singleton
class QueueOpener {

    private static final Logger LOG = Logger.getLogger(QueueOpener.class);
    private static final String START = "share.auto.offset.reset";
    private static final int CONSUMER_GROUP_PARTITIONS = 12;
    private static final int FETCH_BYTES = 8 << 10;

    private final KafkaSettings kafka;
    private final QueueKind kind;
    private final boolean createTopics;
    private final int maxRecordBytes;

    QueueOpener(
            KafkaSettings kafka,
            @ConfigProperty(name = "tightbound.queue") QueueKind kind,
            @ConfigProperty(name = "tightbound.create-topics") boolean createTopics,
            @ConfigProperty(name = "tightbound.max-record-bytes") int maxRecordBytes) {
        this.kafka = kafka;
        this.kind = kind;
        this.createTopics = createTopics;
        this.maxRecordBytes = maxRecordBytes;
    }

    /** Throws {@link KafkaException} while the broker cannot be reached. */
    WorkQueue open(String topic, String group) {
        prepareBroker(topic, group);
        Map<String, Object> settings = kafka.consumer();
        // A broker refuses a consumer group under the name of a share group.
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, kind == QueueKind.SHARE ? group : group + "-consumers");
        settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1);
        if (kind == QueueKind.CONSUMER) {
            return new GroupQueue(settings, topic);
        }
        // The broker walks every batch within this size to hand out one record. A larger first batch still comes whole.
        settings.put(ConsumerConfig.FETCH_MAX_BYTES_CONFIG, FETCH_BYTES);
        return new ShareQueue(settings, topic);
    }

    private void prepareBroker(String topic, String group) {
        Map<String, Object> settings = kafka.client();
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 10_000);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 10_000);
        Admin admin = Admin.create(settings);
        try {
            Set<String> present = await(admin.listTopics().names());
            if (createTopics) {
                Topics.ALL.stream().filter(name -> !present.contains(name)).forEach(name -> create(admin, name));
            } else if (!present.contains(topic)) {
                throw new KafkaException(
                        "there is no topic " + topic + "; create it, or set TIGHTBOUND_CREATE_TOPICS=true");
            }
            if (kind == QueueKind.SHARE) {
                startFromEarliest(admin, group);
            }
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private void create(Admin admin, String topic) {
        // A share group shares a partition among all its members only when there is just one.
        int partitions = kind == QueueKind.CONSUMER && Topics.QUEUES.contains(topic) ? CONSUMER_GROUP_PARTITIONS : 1;
        NewTopic wanted = new NewTopic(topic, partitions, (short) -1)
                .configs(Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(maxRecordBytes)));
        try {
            await(admin.createTopics(List.of(wanted)).all());
            LOG.infof("Created topic %s", topic);
        } catch (TopicExistsException e) {
            LOG.debugf("Another service created topic %s first", topic);
        } catch (AuthorizationException e) {
            LOG.warnf("Topic %s is missing or hidden, and this user may not create it", topic);
        }
    }

    /** Left alone, a new share group skips whatever was published before its first member joined. */
    private static void startFromEarliest(Admin admin, String group) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.GROUP, group);
        AlterConfigOp change = new AlterConfigOp(new ConfigEntry(START, "earliest"), AlterConfigOp.OpType.SET);
        try {
            await(admin.incrementalAlterConfigs(Map.of(resource, List.of(change)))
                    .all());
        } catch (AuthorizationException e) {
            LOG.warnf("This user may not set %s=earliest on group %s; see that it is set", START, group);
        } catch (InvalidRequestException | UnsupportedVersionException e) {
            throw new UnsupportedVersionException("the broker has no share groups", e);
        }
    }

    private static <T> T await(KafkaFuture<T> future) {
        try {
            return future.toCompletionStage().toCompletableFuture().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : e;
        }
    }
}
