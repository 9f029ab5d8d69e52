package io.tightbound.stack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The servers of one stack, and how they are told of each other. */
final class Lineup {
    private static final String REPORTER = "reporter";
    private static final List<String> SCALED = List.of("heuristic", "milp");

    final Broker broker;
    final Postgres postgres;

    private final Installation installation;
    private final StackOptions options;
    private final int httpPort;
    private final List<Service> services = new ArrayList<>();

    /** Checks that the parts are there and the ports free, before anything is started. */
    Lineup(Installation installation, StackOptions options) {
        this.installation = installation;
        this.options = options;
        options.ports.reserve();
        httpPort = options.ports.claimHttp();
        Broker plain = new Broker(installation, options.folder.root(), options.ports.claimKafka());
        if ("consumer"
                .equals(options.environment.getOrDefault("TIGHTBOUND_QUEUE", System.getenv("TIGHTBOUND_QUEUE")))) {
            // A consumer group gives a partition to one member only.
            Topic.QUEUES.forEach(queue -> plain.withTopic(new Topic(queue, 4 * options.workers)));
        }
        broker = options.broker.apply(plain);
        postgres = new Postgres(options.folder.root(), options.ports.claimPostgres());
        Service.APPLICATIONS.forEach(installation::service);
    }

    /** Adds the services, which can be done once PostgreSQL has its password. */
    void addServices() {
        for (String application : Service.APPLICATIONS) {
            int copies = SCALED.contains(application) ? options.workers : 1;
            for (int copy = 1; copy <= copies; copy++) {
                services.add(new Service(
                        installation,
                        options.folder.root(),
                        application,
                        copy == 1 ? application : application + "-" + copy,
                        application.equals(REPORTER) ? httpPort : Ports.free(),
                        environment(application)));
            }
        }
    }

    List<Server> stores() {
        return List.of(broker, postgres);
    }

    List<Server> services() {
        return List.copyOf(services);
    }

    List<Server> all() {
        List<Server> all = new ArrayList<>(stores());
        all.addAll(services);
        return all;
    }

    Endpoints endpoints() {
        Map<String, Long> pids = new LinkedHashMap<>();
        all().forEach(server -> pids.put(server.name(), server.pid()));
        Map<String, String> urls = new LinkedHashMap<>();
        services.forEach(service -> urls.put(service.name(), service.url()));
        return new Endpoints(
                "http://" + Ports.HOST + ":" + httpPort,
                broker.bootstrapServers(),
                postgres.jdbcUrl(),
                postgres.user(),
                postgres.password(),
                "tightbound_reader",
                readerPassword(),
                pids,
                urls);
    }

    private Map<String, String> environment(String application) {
        Map<String, String> variables = new HashMap<>();
        variables.put("KAFKA_BOOTSTRAP_SERVERS", broker.bootstrapServers());
        if (application.equals(REPORTER)) {
            variables.put("TIGHTBOUND_JDBC_URL", postgres.jdbcUrl());
            variables.put("TIGHTBOUND_DB_USER", postgres.user());
            variables.put("TIGHTBOUND_DB_PASSWORD", postgres.password());
            variables.put("TIGHTBOUND_READER_PASSWORD", readerPassword());
        }
        variables.putAll(options.environment);
        return variables;
    }

    private String readerPassword() {
        return new PasswordFile(options.folder.root().resolve("reader.password")).readOrCreate();
    }
}
