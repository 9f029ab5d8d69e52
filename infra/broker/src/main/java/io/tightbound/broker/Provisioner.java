package io.tightbound.broker;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;

/**
 * Creates the missing topics among {@code tightbound.topic.NAME=PARTITIONS,RETENTION_MS}, and gives each share group
 * in {@code tightbound.group.NAME=earliest} its starting point, so that a job published before any worker joined is
 * not skipped.
 */
final class Provisioner {
    private static final String TOPIC = "tightbound.topic.";
    private static final String GROUP = "tightbound.group.";

    private Provisioner() {}

    static void provision(Properties settings) throws ExecutionException, InterruptedException {
        String address = settings.getProperty("tightbound.address");
        try (Admin admin = Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, address))) {
            Set<String> present = admin.listTopics().names().get();
            List<NewTopic> topics = new ArrayList<>();
            Map<ConfigResource, Collection<AlterConfigOp>> groups = new HashMap<>();
            for (String key : settings.stringPropertyNames()) {
                String value = settings.getProperty(key);
                if (key.startsWith(TOPIC) && !present.contains(key.substring(TOPIC.length()))) {
                    topics.add(topic(key.substring(TOPIC.length()), value.split(",", 2)));
                } else if (key.startsWith(GROUP)) {
                    ConfigEntry start = new ConfigEntry("share.auto.offset.reset", value);
                    groups.put(
                            new ConfigResource(ConfigResource.Type.GROUP, key.substring(GROUP.length())),
                            List.of(new AlterConfigOp(start, AlterConfigOp.OpType.SET)));
                }
            }
            admin.incrementalAlterConfigs(groups).all().get();
            admin.createTopics(topics).all().get();
        }
    }

    private static NewTopic topic(String name, String[] shape) {
        return new NewTopic(name, Integer.parseInt(shape[0]), (short) 1).configs(Map.of("retention.ms", shape[1]));
    }
}
