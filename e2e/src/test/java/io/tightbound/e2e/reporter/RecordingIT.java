package io.tightbound.e2e.reporter;

import static io.tightbound.e2e.reporter.HttpUser.job;
import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.input.Json;
import io.tightbound.e2e.Instances;
import io.tightbound.e2e.Pipeline;
import io.tightbound.schemas.Topics;
import io.tightbound.stack.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The reporter outlasts the servers that it needs. */
@ExtendWith(Pipeline.Shared.class)
class RecordingIT {

    @Test
    void resultsWaitForPostgres(Pipeline pipeline) {
        HttpUser user = new HttpUser(pipeline);
        Server postgres = pipeline.stack().server("postgres");
        long reporter = pipeline.stack().server("reporter").pid();
        postgres.stop();
        try {
            pipeline.kafka().solve(Instances.desk("no-database", 20));
            pipeline.kafka().publish(Topics.STUDIES, new byte[] {0, 1, 2});
            assertThat(user.send("POST", "/api/jobs", Json.bytes(Instances.desk("refused", 20)))
                            .statusCode())
                    .isEqualTo(503);
        } finally {
            postgres.start();
        }
        assertThat(pipeline.database().finished("no-database").objective()).isEqualTo(3);
        assertThat(user.send("GET", job("refused")).statusCode()).isEqualTo(404);
        assertThat(pipeline.stack().server("reporter").pid()).isEqualTo(reporter);
    }

    @Test
    void aJobAcceptedWithoutTheBrokerIsSolvedEvenIfTheReporterDies(Pipeline pipeline) {
        HttpUser user = new HttpUser(pipeline);
        Server broker = pipeline.stack().server("kafka");
        broker.stop();
        try {
            user.submit(Instances.desk("no-broker", 20));
            pipeline.stack().server("reporter").kill();
        } finally {
            broker.start();
        }
        assertThat(user.result("no-broker").get("objective").asDouble()).isEqualTo(3);
    }
}
