package io.tightbound.stack;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** A one-node Kafka broker on loopback, with the pipeline's topics. Its records are in {@code DATA/kafka}. */
public final class Broker extends Server {
    private static final List<String> SHARE_GROUPS =
            List.of("tightbound-generator", "tightbound-presolve", "tightbound-heuristic", "tightbound-milp");

    private final Installation installation;
    private final int port;
    private final int controllerPort = Ports.free();
    private final Properties extra = new Properties();
    private int saslPort;

    /** A broker on a free port, not yet started. */
    public Broker(Installation installation, Path data) {
        this(installation, data, Ports.free());
    }

    public Broker(Installation installation, Path data, int port) {
        super("kafka", data);
        this.installation = installation;
        this.port = port;
        Topic.ALL.forEach(this::withTopic);
        SHARE_GROUPS.forEach(this::withShareGroup);
    }

    /** Adds a topic, or sets the partitions that one is first created with. */
    public Broker withTopic(Topic topic) {
        return withSetting(
                "tightbound.topic." + topic.name(),
                topic.partitions() + "," + topic.retention().toMillis());
    }

    /** Makes one more share group start from the earliest record. */
    public Broker withShareGroup(String group) {
        return withSetting("tightbound.group." + group, "earliest");
    }

    /** Overrides a setting of Kafka's, from the next start. */
    public Broker withSetting(String key, String value) {
        extra.setProperty(key, value);
        return this;
    }

    /** Adds a second listener, at {@link #saslBootstrapServers}, that admits one user by SASL_PLAINTEXT and PLAIN. */
    public Broker withSasl(String user, String password) {
        saslPort = Ports.free();
        return withSetting("listener.name.sasl.sasl.enabled.mechanisms", "PLAIN")
                .withSetting(
                        "listener.name.sasl.plain.sasl.jaas.config",
                        "org.apache.kafka.common.security.plain.PlainLoginModule required user_" + user + "=\""
                                + password.replace("\\", "\\\\").replace("\"", "\\\"") + "\";");
    }

    public String bootstrapServers() {
        return Ports.HOST + ":" + port;
    }

    public String saslBootstrapServers() {
        if (saslPort == 0) {
            throw new IllegalStateException("There is no SASL listener: call withSasl before start");
        }
        return Ports.HOST + ":" + saslPort;
    }

    @Override
    ProcessBuilder prepare() throws IOException {
        Path records = folder.root().resolve("kafka");
        if (records.toString().contains(",")) {
            throw new StackException("Kafka cannot keep its data in " + records
                    + ", because the path has a comma. Choose another folder with --data.");
        }
        DataFolder.createPrivate(records);
        Files.deleteIfExists(readyFile());
        Path settings = folder.run().resolve("kafka.properties");
        DataFolder.writePrivate(settings, settings(records));
        return new ProcessBuilder(
                Installation.java(),
                "-Xms48m",
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                installation.broker() + "/*",
                "io.tightbound.broker.BrokerMain",
                settings.toString());
    }

    @Override
    boolean isReady() {
        return Files.exists(readyFile());
    }

    private String settings(Path records) throws IOException {
        String controller = Ports.HOST + ":" + controllerPort;
        String listeners =
                "PLAINTEXT://" + bootstrapServers() + (saslPort == 0 ? "" : ",SASL://" + saslBootstrapServers());
        Properties settings = new Properties();
        settings.setProperty("log.dirs", records.toString());
        settings.setProperty("listeners", listeners + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", listeners);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        settings.setProperty("tightbound.address", bootstrapServers());
        settings.setProperty("tightbound.ready.file", readyFile().toString());
        settings.putAll(extra);
        StringWriter text = new StringWriter();
        settings.store(text, "Written at each start");
        return text.toString();
    }

    private Path readyFile() {
        return folder.run().resolve("kafka.ready");
    }
}
