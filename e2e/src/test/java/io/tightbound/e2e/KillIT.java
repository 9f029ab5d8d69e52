package io.tightbound.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Study;
import io.tightbound.schemas.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Kills every process in turn with SIGKILL while jobs flow. {@code -Dtightbound.kill.jobs=500} is the full form, and
 * {@code -Dtightbound.kill.seed} chooses the instances and the moments.
 */
@ExtendWith(Pipeline.Shared.class)
class KillIT {

    private static final int JOBS = Integer.getInteger("tightbound.kill.jobs", 70);
    private static final long SEED = Long.getLong("tightbound.kill.seed", 1);
    private static final List<String> VICTIMS =
            List.of("generator", "presolve", "heuristic", "milp", "reporter", "kafka", "postgres");

    private final Engine engine = Engine.load();
    private final Random random = new Random(SEED);
    private final Map<String, Double> optima = new HashMap<>();

    @Test
    void everyJobEndsWithOneCorrectResult(Pipeline pipeline) {
        KafkaUser kafka = pipeline.kafka();
        for (int turn = 0; turn < VICTIMS.size(); turn++) {
            int count = (turn + 1) * JOBS / VICTIMS.size() - optima.size();
            List<String> ids = turn == 0 ? sendStudy(kafka, count) : sendPlans(kafka, count);
            // The blow falls while the batch is spread over the stages.
            String awaited = ids.get(random.nextInt(1 + count / 4));
            Waiting.await("work on " + awaited)
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> !kafka.progress(awaited).isEmpty()
                            || !kafka.results(awaited).isEmpty());
            pipeline.killAndAwait(VICTIMS.get(turn));
        }

        List<Database.Row> rows = pipeline.database().finished("kill%", JOBS);

        assertThat(rows).extracting(Database.Row::id).containsExactlyInAnyOrderElementsOf(optima.keySet());
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.status()).as(row.id()).isEqualTo("optimal");
            assertThat(row.objective()).as(row.id()).isCloseTo(optima.get(row.id()), within(1e-6));
            // The topic may hold a result twice, but never two that differ.
            assertThat(kafka.results(row.id()))
                    .allSatisfy(result -> assertThat(result.objective()).isCloseTo(row.objective(), within(1e-6)));
        });
    }

    private List<String> sendStudy(KafkaUser kafka, int count) {
        ObjectNode request = Instances.parse("{'id':'kill','problem':'owa-tree','parameters':{'nodes':6}}")
                .put("seeds", count);
        List<Study.Run> runs = Study.read(request).runs();
        for (Study.Run run : runs) {
            ObjectNode instance =
                    engine.generate("owa-tree", run.instanceClass().parameters(), run.seed());
            optima.put(run.id(), engine.solve(instance).objective());
        }
        kafka.publish(Topics.STUDIES, Json.bytes(request));
        return runs.stream().map(Study.Run::id).toList();
    }

    private List<String> sendPlans(KafkaUser kafka, int count) {
        List<ObjectNode> plans = random.longs(count)
                .mapToObj(seed -> Instances.smallPlan("kill" + seed, seed))
                .toList();
        plans.forEach(
                plan -> optima.put(plan.get("id").asText(), engine.solve(plan).objective()));
        plans.forEach(kafka::submit);
        return plans.stream().map(plan -> plan.get("id").asText()).toList();
    }
}
