package io.tightbound.broker;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A one-node KRaft broker. Its argument is a properties file that adds to {@code server.properties} the folder, the
 * listeners, what {@link Provisioner} is to create, and {@code tightbound.ready.file}, which appears once all is there.
 */
public final class BrokerMain {
    private static final Logger LOG = LoggerFactory.getLogger(BrokerMain.class);

    private BrokerMain() {}

    public static void main(String[] args) {
        try {
            serve(settings(Path.of(args[0])));
        } catch (Exception e) {
            LOG.error("The broker could not start", e);
            // A server that is half started can hang in its shutdown hook.
            Runtime.getRuntime().halt(1);
        }
    }

    private static void serve(Properties settings) throws Exception {
        KafkaConfig config = KafkaConfig.fromProps(settings, false);
        formatOnce(config);
        KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "broker-shutdown"));
        server.startup();
        Provisioner.provision(settings);
        Files.writeString(Path.of(settings.getProperty("tightbound.ready.file")), "");
        LOG.info("Ready on {}", settings.getProperty("advertised.listeners"));
        server.awaitShutdown();
    }

    private static Properties settings(Path file) throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = Objects.requireNonNull(BrokerMain.class.getResourceAsStream("server.properties"));
                Reader given = Files.newBufferedReader(file)) {
            settings.load(fixed);
            settings.load(given);
        }
        return settings;
    }

    private static void formatOnce(KafkaConfig config) throws Exception {
        String folder = config.metadataLogDir();
        if (!Files.exists(Path.of(folder, "meta.properties"))) {
            new Formatter()
                    .setNodeId(config.nodeId())
                    .setClusterId(Uuid.randomUuid().toString())
                    .setDirectories(List.of(folder))
                    .setMetadataLogDirectory(folder)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .run();
        }
    }
}
