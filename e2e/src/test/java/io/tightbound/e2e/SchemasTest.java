package io.tightbound.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Topics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the schemas against what is shipped. {@link KafkaUser} holds them against what the services publish. */
class SchemasTest {

    private static final Engine ENGINE = Engine.load();

    static List<Path> examples() {
        return Instances.shipped("examples");
    }

    static List<Path> studies() {
        return Instances.shipped("studies");
    }

    static List<String> generatedProblems() {
        return ENGINE.families().stream()
                .filter(family -> family.generator().isPresent())
                .map(Family::name)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsAnInstance(Path file) {
        assertThat(Schemas.faults("instance", Instances.read(file))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyShippedStudyIsAStudy(Path file) {
        assertThat(Schemas.faults("study", Instances.read(file))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("generatedProblems")
    void everyGeneratorMakesAnInstance(String problem) {
        assertThat(Schemas.faults("instance", ENGINE.generate(problem, Json.object(), 1)))
                .isEmpty();
    }

    @Test
    void refusesWhatTheEngineRefuses() {
        assertThat(Schemas.faults("instance", Instances.desk("a", 20))).isEmpty();
        assertThat(Schemas.faults("instance", Instances.desk("a", 20).put("waitingCosts", 1)))
                .isNotEmpty();
        assertThat(Schemas.faults("instance", Instances.desk("a", 20).put("waitingCost", -1)))
                .isNotEmpty();
        assertThat(Schemas.faults("instance", Instances.desk("a", 20).put("problem", "owa-tree")))
                .isNotEmpty();
        assertThat(Schemas.faults("study", Instances.parse("{'problem':'owa-tree','seeds':0}")))
                .isNotEmpty();
    }

    @Test
    void anOptimalResultMustHaveItsFamilysSolution() {
        ObjectNode result = (ObjectNode) Json.tree(ENGINE.solve(Instances.desk("a", 20)));
        assertThat(Schemas.faults("result", result)).isEmpty();

        assertThat(Schemas.faults("result", result.deepCopy().putNull("solution")))
                .isNotEmpty();
        assertThat(Schemas.faults("result", result.set("solution", Instances.parse("{'served':'all'}"))))
                .isNotEmpty();
    }

    @Test
    void theAsyncApiDocumentHasEveryTopicAndNoLooseEnd() throws IOException {
        JsonNode api = new YAMLMapper()
                .readTree(Schemas.FOLDER.resolve("asyncapi.yaml").toFile());

        assertThat(api.get("channels").findValuesAsText("address")).containsExactlyInAnyOrderElementsOf(Topics.ALL);
        assertThat(api.findValuesAsText("$ref"))
                .allMatch(target -> target.startsWith("#")
                        ? !api.at(target.substring(1)).isMissingNode()
                        : Schemas.FOLDER.resolve(target).toFile().isFile());
        for (String message : List.of("study", "instance", "progress")) {
            assertThat(Schemas.faults(message, api.at("/components/messages/" + message + "/examples/0/payload")))
                    .isEmpty();
        }
    }
}
