package io.tightbound.e2e.reporter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.cli.Main;
import io.tightbound.core.input.Json;
import io.tightbound.e2e.Instances;
import io.tightbound.e2e.Pipeline;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Pipeline.Shared.class)
class CommandsIT {

    private record Ran(int status, String out, String err) {
        List<JsonNode> json() {
            return out.lines().map(Json::parse).toList();
        }
    }

    private final HttpUser user;

    @TempDir
    private Path folder;

    CommandsIT(Pipeline pipeline) {
        user = new HttpUser(pipeline);
    }

    @Test
    void runPrintsWhatSolvePrints() throws IOException {
        String plan =
                file("plan.json", Instances.smallPlan("a", 2).without("id").toString());
        String notANumber = file("nan.json", "{\"problem\":\"congested-knapsack\",\"waitingCost\":NaN}");
        String broken = file("broken.json", "{");
        Ran solved = local("solve", plan, notANumber, broken, plan);
        Ran ran = remote("run", plan, notANumber, broken, plan);
        assertThat(ran.status()).isEqualTo(solved.status()).isEqualTo(2);
        assertThat(withoutTimes(ran.out())).contains("plan: optimal").isEqualTo(withoutTimes(solved.out()));
        assertThat(remote("status", "--status", "rejected").out()).contains("broken");
    }

    @Test
    void runRejectsATakenIdAndGoesOn() throws IOException {
        String lines = Instances.desk("cli-id", 20) + "\n" + Instances.desk("cli-id", 30) + "\n"
                + Instances.desk("cli-next", 40);
        Ran ran = remote("run", "--json", file("desks.jsonl", lines));
        assertThat(ran.json())
                .map(result -> result.get("status").asText() + " " + result.get("objective") + result.at("/error/path"))
                .containsExactly("optimal 3.0", "rejected null\"id\"", "optimal 23.0");
    }

    @Test
    void aSubmittedJobIsWatchedCancelledAndRead() throws IOException {
        Ran submitted = remote(
                "submit", file("split.json", Instances.endless("cli-long", 600).toString()));
        try {
            assertThat(submitted).isEqualTo(new Ran(0, "cli-long" + System.lineSeparator(), ""));
            user.withSolution("cli-long");
            assertThat(remote("status", "cli-long").out()).contains("split: running in milp", "objective");
        } finally {
            assertThat(remote("cancel", "cli-long").status()).isZero();
        }
        assertThat(remote("status", "--wait", "cli-long").out()).contains("split: cancelled", "objective");
        assertThat(remote("cancel", "cli-long", "nobody"))
                .satisfies(ran -> assertThat(ran.status()).isOne())
                .satisfies(ran -> assertThat(ran.out()).contains("cli-long: cancelled"))
                .satisfies(ran -> assertThat(ran.err()).contains("nobody"));
    }

    @Test
    void submitSaysAtOnceWhatWillBeRejected() throws IOException {
        Ran ran = remote("submit", file("typo.json", "{\"problem\":\"lot-sising\"}"));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("typo.json", "lot-sizing");
        assertThat(user.result(ran.out().strip()).get("status").asText()).isEqualTo("rejected");
    }

    @Test
    void aStudyIsReportedAndIsNotRunAgain() throws IOException {
        String study = file("study.json", """
                {"problem": "congested-knapsack", "parameters": {"customers": [6, 9]}, "methods": ["auto", "gbd"]}""");
        Path table = folder.resolve("table.csv");
        Ran first = remote("study", study, "--seeds", "2", "--output", table.toString());
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.out()).contains("8 of 8 runs finished", "Performance profile");
        assertThat(Files.readAllLines(table)).hasSize(5).last().asString().startsWith("customers=9,gbd,2,2,2,2,0,");
        assertThat(remote("study", study, "--seeds", "2").out()).isEqualTo(first.out());
    }

    @Test
    void aStudyWithATypoIsRejected() throws IOException {
        Ran ran = remote("study", file("typo.json", "{\"problem\": \"congested-knapsack\", \"methods\": [\"gdb\"]}"));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("gdb", "gbd");
    }

    @Test
    void withNoStackACommandSaysHowToStartOne() {
        Ran ran = local("status", "--data", folder.toString());
        assertThat(ran.status()).isOne();
        assertThat(ran.err()).contains("tightbound up");
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Ran remote(String... words) {
        List<String> line = new ArrayList<>(List.of(words));
        line.addAll(List.of("--server", user.server()));
        return local(line.toArray(String[]::new));
    }

    private static Ran local(String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Ran(status, out.toString(), err.toString());
    }

    private static String withoutTimes(String text) {
        return text.replaceAll("[\\d.]+ s\\)", "");
    }
}
