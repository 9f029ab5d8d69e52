package io.tightbound.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.strimzi.api.kafka.model.kafka.KafkaClusterSpec;
import io.strimzi.api.kafka.model.kafka.KafkaResources;
import io.tightbound.schemas.Topics;
import io.tightbound.stack.Service;
import io.tightbound.stack.Topic;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StrimziTest {
    private final Manifests manifests = new Manifests(Repository.PRODUCTION);
    private final JsonNode cluster = manifests.ofKind("Kafka").get(0);
    private final JsonNode user = manifests.ofKind("KafkaUser").get(0);

    @Test
    void hasTheLocalBrokersTopicsWithRoomForTheLargestRecord() {
        assertThat(manifests.ofKind("KafkaTopic"))
                .allMatch(topic -> topic.at("/spec/config/max.message.bytes").asInt() == Topics.MAX_RECORD_BYTES)
                .map(topic -> new Topic(
                        Manifests.name(topic),
                        topic.at("/spec/partitions").asInt(),
                        Duration.ofMillis(topic.at("/spec/config/retention.ms").asLong())))
                .containsExactlyInAnyOrderElementsOf(Topic.ALL);
    }

    @Test
    void everyPartBelongsToTheCluster() {
        for (String kind : List.of("KafkaTopic", "KafkaUser", "KafkaNodePool")) {
            assertThat(manifests.ofKind(kind))
                    .isNotEmpty()
                    .allMatch(part -> part.at("/metadata/labels/strimzi.io~1cluster")
                            .asText()
                            .equals(Manifests.name(cluster)));
        }
    }

    @Test
    void theBrokerHasTheLocalOnesLimitsAndNoSettingThatStrimziWouldIgnore() throws IOException {
        JsonNode config = cluster.at("/spec/kafka/config");
        Properties local = Repository.localBroker();
        for (String limit : ComposeTest.BROKER_LIMITS) {
            assertThat(config.path(limit).asText()).as(limit).isEqualTo(local.getProperty(limit));
        }
        for (String forbidden : KafkaClusterSpec.FORBIDDEN_PREFIXES.split(", ")) {
            assertThat(config.fieldNames()).toIterable().noneMatch(name -> name.startsWith(forbidden));
        }
    }

    @Test
    void theServicesUseTheNamesThatStrimziGives() {
        String name = Manifests.name(cluster);
        assertThat(manifests.settings.get("KAFKA_BOOTSTRAP_SERVERS"))
                .isEqualTo(
                        KafkaResources.bootstrapServiceName(name) + ":" + cluster.at("/spec/kafka/listeners/0/port"));
        assertThat(manifests.settings.get("KAFKA_SASL_MECHANISM"))
                .isEqualToIgnoringCase(user.at("/spec/authentication/type").asText());
        for (String service : Service.APPLICATIONS) {
            JsonNode container = manifests.container(service);
            assertThat(manifests.pod(service).findValuesAsText("secretName"))
                    .containsExactly(KafkaResources.clusterCaCertificateSecretName(name));
            assertThat(container.findValues("secretKeyRef"))
                    .anyMatch(secret -> secret.get("name").asText().equals(Manifests.name(user)));
            assertThat(container.findValuesAsText("mountPath"))
                    .map(folder -> folder + "/ca.crt")
                    .contains(manifests.settings.get("KAFKA_SSL_TRUSTSTORE_LOCATION"));
        }
    }

    @Test
    void theUserMayUseEveryTopicAndEveryServicesGroup() {
        assertThat(Topics.ALL).allMatch(topic -> topic.startsWith(prefix("topic")));
        Pattern group = Pattern.compile("\\.group(?:\\.id)?=(.*)");
        for (String service : Service.APPLICATIONS) {
            String settings = Repository.text(
                    Repository.ROOT.resolve("services/" + service + "/src/main/resources/application.properties"));
            assertThat(group.matcher(settings).results())
                    .isNotEmpty()
                    .allMatch(match -> match.group(1).startsWith(prefix("group")));
        }
    }

    private String prefix(String type) {
        return user.findValues("resource").stream()
                .filter(resource -> resource.get("type").asText().equals(type))
                .filter(resource -> resource.get("patternType").asText().equals("prefix"))
                .findFirst()
                .orElseThrow()
                .get("name")
                .asText();
    }
}
