package io.tightbound.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Study;
import io.tightbound.schemas.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A request on Kafka becomes one job for each class, seed and method. */
@ExtendWith(Pipeline.Shared.class)
class StudiesIT {

    private final KafkaUser kafka;
    private final Database database;

    StudiesIT(Pipeline pipeline) {
        kafka = pipeline.kafka();
        database = pipeline.database();
    }

    private Study send(String fields) {
        ObjectNode request = Instances.parse("{'problem':'owa-tree'," + fields + "}");
        assertThat(Schemas.faults("study", request)).isEmpty();
        kafka.publish(Topics.STUDIES, Json.bytes(request));
        return Study.read(request);
    }

    @Test
    void everyRunIsSolvedOnceHoweverOftenTheStudyIsSent() {
        String grid = "'parameters':{'nodes':[4,5]},'seeds':2,'methods':['auto',{'method':'gs','tree':'flow'}]";
        Study study = send(grid);
        send(grid);
        Study later = send("'parameters':{'nodes':4}");
        kafka.result(later.runs().get(0).id());

        assertThat(database.finished(study.id() + ".%", 8))
                .hasSize(8)
                .allMatch(row -> study.id().equals(row.study()));
        Engine engine = Engine.load();
        for (Study.Run run : study.runs()) {
            Result alone =
                    engine.solve(engine.generate("owa-tree", run.instanceClass().parameters(), run.seed()));
            assertThat(kafka.result(run.id()).objective()).isCloseTo(alone.objective(), within(1e-6));
            assertThat(kafka.results(run.id()))
                    .extracting(Result::method)
                    .containsExactly(run.variant().method());
        }
    }

    @Test
    void aStudyWithATypoIsRejectedAsAWhole() {
        send("'id':'typo','seeds':100,'methods':['auto','thetta']");

        Result result = kafka.result("typo");

        assertThat(result.error().path()).isEqualTo("methods[1].method");
        assertThat(result.error().message()).contains("\"theta\"");
    }

    @Test
    void aStudyPastTheLimitIsRejected() {
        kafka.publish(Topics.STUDIES, Json.bytes(Instances.parse("{'id':'vast','problem':'owa-tree','seeds':1e9}")));

        assertThat(kafka.result("vast").error().message()).contains("TIGHTBOUND_MAX_STUDY_SIZE");
    }

    @Test
    void aClassTooLargeToGenerateEndsItsRunsAndNoOthers() {
        Study study = send("'parameters':{'nodes':[30000,4]}");

        assertThat(study.runs())
                .extracting(run -> kafka.result(run.id()).status())
                .containsExactly(Status.REJECTED, Status.OPTIMAL);
    }
}
