package io.tightbound.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.schemas.Topics;
import io.tightbound.stack.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ComposeTest {
    /** Where Kafka's default would lose or stall a job. */
    static final List<String> BROKER_LIMITS = List.of(
            "message.max.bytes",
            "replica.fetch.max.bytes",
            "socket.request.max.bytes",
            "socket.receive.buffer.bytes",
            "socket.send.buffer.bytes",
            "group.share.delivery.count.limit",
            "group.share.partition.max.record.locks");

    static final List<String> SERVICES = Service.APPLICATIONS;

    private final Path folder = Repository.ROOT.resolve("infra/compose");
    private final JsonNode services =
            Repository.document(folder.resolve("compose.yaml")).get("services");

    @ParameterizedTest
    @FieldSource("SERVICES")
    void buildsTheImageThatKubernetesRunsAtThisVersion(String service) {
        JsonNode build = services.get(service).get("build");
        String image = services.get(service).get("image").asText();
        assertThat(folder.resolve(build.get("context").asText())
                        .resolve(build.get("dockerfile").asText())
                        .normalize())
                .isEqualTo(Repository.DOCKERFILE.normalize());
        assertThat(build.at("/args/SERVICE").asText()).isEqualTo(service);
        assertThat(Repository.text(Repository.DOCKERFILE)).contains("services/" + service);
        assertThat(image)
                .startsWith("tightbound/" + service + ":")
                .isEqualTo(new Manifests(Repository.PRODUCTION)
                        .container(service)
                        .get("image")
                        .asText());
        assertThat(Repository.text(Repository.ROOT.resolve("pom.xml")))
                .contains("tightbound-parent</artifactId>\n  <version>" + image.split(":")[1] + "</version>");
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void setsOnlyWhatTheServicesRead(String service) throws IOException {
        JsonNode environment = services.get(service).get("environment");
        assertThat(environment.fieldNames())
                .toIterable()
                .contains("TIGHTBOUND_TOKEN")
                .isSubsetOf(KnownSettings.variables());
        assertThat(services.at("/kafka/environment/KAFKA_ADVERTISED_LISTENERS").asText())
                .contains("://" + environment.get("KAFKA_BOOTSTRAP_SERVERS").asText() + ",");
    }

    @Test
    void publishesOnLoopbackOnlyAndHasNoDefaultSecret() {
        assertThat(services.findValues("ports").stream().flatMap(JsonNode::valueStream))
                .hasSize(4)
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
        assertThat(services.findValues("environment").stream().flatMap(JsonNode::propertyStream))
                .filteredOn(variable -> variable.getKey().matches(".*(PASSWORD|TOKEN)"))
                .isNotEmpty()
                .allMatch(variable -> variable.getValue().asText().matches("\\$\\{\\w+:\\?.*}"));
    }

    @Test
    void theReporterLogsInToTheDatabaseAsItsOwner() {
        JsonNode database = services.at("/postgres/environment");
        JsonNode reporter = services.at("/reporter/environment");
        assertThat(reporter.get("TIGHTBOUND_DB_USER")).isEqualTo(database.get("POSTGRES_USER"));
        assertThat(reporter.get("TIGHTBOUND_DB_PASSWORD")).isEqualTo(database.get("POSTGRES_PASSWORD"));
        assertThat(reporter.get("TIGHTBOUND_JDBC_URL").asText())
                .isEqualTo("jdbc:postgresql://postgres:5432/"
                        + database.get("POSTGRES_DB").asText());
    }

    @Test
    void grafanaGetsEveryVariableThatItsDataSourceNames() throws IOException {
        String provisioning = services.at("/grafana/volumes/0").asText().split(":")[0];
        Pattern variable = Pattern.compile("\\$(\\w+)");
        try (Stream<Path> sources = Files.list(folder.resolve(provisioning).resolve("datasources"))) {
            assertThat(sources.flatMap(
                            file -> variable.matcher(Repository.text(file)).results()))
                    .isNotEmpty()
                    .allMatch(match -> services.at("/grafana/environment").has(match.group(1)));
        }
    }

    @Test
    void theBrokerHasTheLocalOnesLimitsAndNeedsNoReplica() throws IOException {
        Properties local = Repository.localBroker();
        assertThat(local.getProperty("message.max.bytes")).isEqualTo(Integer.toString(Topics.MAX_RECORD_BYTES));
        for (String name : local.stringPropertyNames()) {
            if (BROKER_LIMITS.contains(name) || name.endsWith("replication.factor") || name.endsWith("min.isr")) {
                assertThat(services.at("/kafka/environment/" + KnownSettings.variable("kafka." + name))
                                .asText())
                        .as(name)
                        .isEqualTo(local.getProperty(name));
            }
        }
    }
}
