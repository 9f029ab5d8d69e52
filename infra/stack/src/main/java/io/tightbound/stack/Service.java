package io.tightbound.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One process of one of the five Quarkus applications, with its HTTP port on loopback. */
public final class Service extends Server {
    /** The applications, in the order in which a job meets them. */
    public static final List<String> APPLICATIONS = List.of("generator", "presolve", "heuristic", "milp", "reporter");

    /** A service only passes jobs on, to a child that solves them, so it is tuned for a quick start and a small heap. */
    private static final List<String> JVM_OPTIONS =
            List.of("-Xms32m", "-Xmx2g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:+ExitOnOutOfMemoryError");

    private static final int PROBE_MILLIS = 10_000;
    private static final int NO_ANSWER = 0;

    private final Installation installation;
    private final Path jar;
    private final int port;
    private final Map<String, String> environment;

    /**
     * A service that is not yet started.
     *
     * @param name names its log, and tells two processes of an application apart
     * @param environment added to this process's own, less that one's Kafka and data source settings
     */
    public Service(
            Installation installation,
            Path data,
            String application,
            String name,
            int port,
            Map<String, String> environment) {
        super(name, data);
        this.installation = installation;
        this.jar = installation.service(application);
        this.port = port;
        this.environment = Map.copyOf(environment);
    }

    public String url() {
        return "http://" + Ports.HOST + ":" + port;
    }

    @Override
    ProcessBuilder prepare() {
        ProcessBuilder builder = new ProcessBuilder();
        Map<String, String> variables = builder.environment();
        // These are meant for some other broker or database.
        variables.keySet().removeIf(key -> key.startsWith("KAFKA_") || key.startsWith("QUARKUS_DATASOURCE_"));
        variables.put("QUARKUS_HTTP_HOST", Ports.HOST);
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        variables.putAll(environment);
        List<String> command = new ArrayList<>(List.of(Installation.java()));
        command.addAll(JVM_OPTIONS);
        Arrays.stream(variables.getOrDefault("TIGHTBOUND_SERVICE_JAVA_OPTS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-Dtightbound.home=" + installation.home(), "-jar", jar.toString()));
        return builder.command(command);
    }

    @Override
    boolean isReady() {
        return probe("ready") == HttpURLConnection.HTTP_OK;
    }

    /** Whether the service itself says that only a restart will help. Silence may just be a busy machine. */
    boolean saysItIsBroken() {
        return probe("live") == HttpURLConnection.HTTP_UNAVAILABLE;
    }

    private int probe(String kind) {
        try {
            HttpURLConnection connection = (HttpURLConnection)
                    URI.create(url() + "/q/health/" + kind).toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(PROBE_MILLIS);
            connection.setReadTimeout(PROBE_MILLIS);
            try {
                return connection.getResponseCode();
            } finally {
                connection.disconnect();
            }
        } catch (IOException e) {
            return NO_ANSWER;
        }
    }
}
