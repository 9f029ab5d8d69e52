package io.tightbound.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.cli.Main;
import io.tightbound.core.Engine;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void everySolverProvesAClassOfOnesOwnInItsOwnProcess() {
        int status = bench("congested-knapsack --option customers=15 --option a=0 --time-limit 1 --json");

        assertThat(status).as(err.toString()).isZero();
        List<JsonNode> scores = out.toString().lines().map(Json::parse).toList();
        assertThat(scores)
                .extracting(score -> score.path("solver").asText())
                .containsExactly("auto", "paper", "scip", "cp-sat");
        assertThat(scores).allSatisfy(score -> {
            assertThat(score.path("verdict").asText()).isIn("proved", "limit");
            assertThat(score.path("seconds").asDouble()).isPositive();
        });
        assertThat(scores.get(2).path("ratio").path("value").asDouble()).isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "owa-tre | owa-tree",
                "linear-model | PROBLEM",
                "--solver gurobi | cp-sat",
                "--option n=3 | name the PROBLEM",
                "owa-tree --option node=3 | nodes",
                "owa-tree --time-limit -1 | timeLimit"
            })
    void badArgumentsAreRefusedBeforeAnyRun(String arguments, String hint) {
        assertThat(bench(arguments)).isEqualTo(2);
        assertThat(err.toString()).contains(hint).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void everyStandardClassIsAcceptedByItsPapersMethod() throws IOException {
        Engine engine = Engine.load();
        assertThat(Suite.all())
                .extracting(Suite::problem)
                .containsExactlyInAnyOrderElementsOf(engine.families().stream()
                        .filter(family -> family.generator().isPresent())
                        .map(family -> family.name())
                        .toList());
        for (Suite suite : Suite.all()) {
            for (Suite.Kind kind : suite.classes()) {
                ObjectNode instance = engine.generate(suite.problem(), kind.generator(), 1);
                instance.set("options", suite.paperMethod(kind.generator()));
                assertThat(engine.read(instance).method().name()).isNotEqualTo("auto");
            }
        }
    }

    private int bench(String arguments) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), ("bench " + arguments).split(" "));
    }
}
