package io.tightbound.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.stack.Endpoints;
import io.tightbound.stack.LocalStack;
import io.tightbound.stack.Ports;
import io.tightbound.stack.Service;
import io.tightbound.stack.StackOptions;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real services with the manifests' settings, less the addresses and credentials of Kafka and PostgreSQL. */
class DeployedSettingsIT {
    private static final String TOKEN = "the-token-of-this-test";
    private static final Manifests MANIFESTS = new Manifests(Repository.PRODUCTION);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    private static LocalStack stack;
    private static Endpoints endpoints;

    @BeforeAll
    static void start(@TempDir Path data) {
        Map<String, String> settings = new HashMap<>(MANIFESTS.settings);
        settings.keySet().removeIf(name -> name.startsWith("KAFKA_") || name.equals("TIGHTBOUND_JDBC_URL"));
        settings.put("TIGHTBOUND_TOKEN", TOKEN);
        stack = LocalStack.start(StackOptions.in(data).environment(settings));
        endpoints = stack.endpoints();
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    void probesAndMetricsAnswerWithoutTheTokenThatTheApiNeeds() throws IOException, InterruptedException {
        for (String service : Service.APPLICATIONS) {
            JsonNode pod = MANIFESTS.pod(service);
            List<String> paths = new ArrayList<>(MANIFESTS.container(service).findValuesAsText("path"));
            paths.add(pod.at("/metadata/annotations/prometheus.io~1path").asText());
            assertThat(paths).hasSize(4);
            for (String path : paths) {
                assertThat(status(request(endpoints.services().get(service) + path)))
                        .as(service + path)
                        .isEqualTo(200);
            }
        }
        assertThat(status(request(endpoints.http() + "/api/jobs"))).isEqualTo(401);
    }

    @Test
    void theImagesHealthCheckTellsAReadyServiceFromNone() throws IOException, InterruptedException {
        assertThat(healthCheck(URI.create(endpoints.http()).getPort())).isZero();
        assertThat(healthCheck(Ports.free())).isNotZero();
    }

    @Test
    @Timeout(300)
    void kedasQueriesFollowAJobFromQueueToQueue() throws IOException, InterruptedException, SQLException {
        stack.server("heuristic").stop();
        stack.server("milp").stop();
        awaitJobs(0, 0);
        HttpRequest.Builder submission = request(endpoints.http() + "/api/jobs")
                .header("Authorization", "Bearer " + TOKEN)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofFile(
                        Repository.ROOT.resolve("instances/examples/koclar-factory.json")));
        assertThat(status(submission)).isEqualTo(202);
        awaitJobs(1, 0);
        stack.server("heuristic").start();
        awaitJobs(0, 1);
        stack.server("milp").start();
        awaitJobs(0, 0);
    }

    private static void awaitJobs(int heuristic, int milp) throws SQLException, InterruptedException {
        try (Connection reader =
                DriverManager.getConnection(endpoints.jdbc(), endpoints.readerUser(), endpoints.readerPassword())) {
            while (jobs(reader, "heuristic") != heuristic || jobs(reader, "milp") != milp) {
                Thread.sleep(100);
            }
        }
    }

    private static int jobs(Connection reader, String stage) throws SQLException {
        ObjectNode scaler = MANIFESTS.named("ScaledObject", "tightbound-" + stage);
        try (ResultSet rows =
                reader.createStatement().executeQuery(scaler.findValue("query").asText())) {
            assertThat(rows.next()).isTrue();
            return rows.getObject(1, Integer.class);
        }
    }

    private static int healthCheck(int port) throws IOException, InterruptedException {
        ProcessBuilder check = new ProcessBuilder(
                "bash", Repository.ROOT.resolve("infra/images/healthcheck").toString());
        check.environment().put("QUARKUS_HTTP_PORT", Integer.toString(port));
        return check.start().waitFor();
    }

    private static HttpRequest.Builder request(String url) {
        return HttpRequest.newBuilder(URI.create(url));
    }

    private static int status(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
