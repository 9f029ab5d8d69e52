package io.tightbound.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.schemas.Topics;
import io.tightbound.stack.Broker;
import io.tightbound.stack.Installation;
import io.tightbound.stack.Ports;
import io.tightbound.stack.Service;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;

/** Services on somebody's own broker, set up by environment variables alone. */
class OwnBrokerIT {

    private final Installation installation = Installation.find();
    private final Path data = Pipeline.emptyFolder("own-broker");

    @Test
    void workWithSaslConsumerGroupsATokenAndNoTopics() throws Exception {
        try (Broker broker = new Broker(installation, data).withSasl("planner", "secret")) {
            broker.start();
            try (Admin admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()))) {
                admin.deleteTopics(List.of(Topics.MILP, Topics.CLAIMS, Topics.CANCELLATIONS))
                        .all()
                        .get();
            }
            try (Service presolve = service("presolve", broker);
                    Service milp = service("milp", broker);
                    KafkaUser kafka = new KafkaUser(broker.bootstrapServers()).listening()) {
                presolve.launch();
                milp.start();

                assertThat(kafka.solve(Instances.smallModel("secured")).objective())
                        .isEqualTo(7);

                assertThat(Pipeline.get(milp.url() + "/q/health").statusCode()).isEqualTo(200);
                assertThat(Pipeline.get(milp.url() + "/nothing").statusCode()).isEqualTo(401);
                assertThat(Pipeline.get(milp.url() + "/nothing", "Authorization", "Bearer token")
                                .statusCode())
                        .isEqualTo(404);
            }
        }
    }

    private Service service(String name, Broker broker) {
        Map<String, String> environment = Map.of(
                "KAFKA_BOOTSTRAP_SERVERS", broker.saslBootstrapServers(),
                "KAFKA_SECURITY_PROTOCOL", "SASL_PLAINTEXT",
                "KAFKA_SASL_MECHANISM", "PLAIN",
                "KAFKA_SASL_JAAS_CONFIG",
                        "org.apache.kafka.common.security.plain.PlainLoginModule required"
                                + " username=\"planner\" password=\"secret\";",
                "TIGHTBOUND_QUEUE", "consumer",
                "TIGHTBOUND_TOKEN", "token");
        return new Service(installation, data, name, name, Ports.free(), environment);
    }
}
