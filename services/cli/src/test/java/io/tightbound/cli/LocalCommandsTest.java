package io.tightbound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that need no server, as a user types them. */
class LocalCommandsTest {
    private static final String YOGHURT = Path.of(
                    System.getProperty("tightbound.root"), "instances/examples/yoghurt-line")
            .toString();

    @TempDir
    Path folder;

    private record Ran(int status, String out, String err) {}

    @Test
    void solvePrintsThePlanWithItsNames() {
        Ran ran = run("solve", YOGHURT);

        assertThat(ran.status()).isZero();
        assertThat(ran.out()).startsWith("yoghurt-line: optimal").contains("Week 14", "Crème brûlée");
    }

    @Test
    void aBadFileIsRejectedAndTheOthersAreStillSolved() throws IOException {
        String bad = Files.writeString(folder.resolve("bad.json"), "{").toString();

        Ran ran = run("solve", "--json", bad, YOGHURT);

        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.out().lines().map(line -> Json.parse(line).get("status").asText()))
                .containsExactly("rejected", "optimal");
        assertThat(run("solve", bad, YOGHURT, "--time-limit", "1e-9").status())
                .as("unknown outweighs rejected")
                .isEqualTo(1);
    }

    @Test
    void aWrittenPlanCanBeEditedCheckedAndStartedFrom() throws IOException {
        Path plan = folder.resolve("plan.csv");
        JsonNode solved = Json.parse(
                run("solve", "--json", YOGHURT, "--output", plan.toString()).out());

        assertThat(run("check", YOGHURT, plan.toString()).out()).startsWith("feasible");
        assertThat(Json.parse(run("solve", "--json", YOGHURT, "--start", plan.toString(), "--time-limit", "1e-9")
                                .out())
                        .get("objective"))
                .isEqualTo(solved.get("objective"));

        Files.write(
                plan,
                Files.readAllLines(plan).stream()
                        .filter(line -> !line.contains("Vanilla"))
                        .toList());
        Ran checked = run("check", YOGHURT, plan.toString());
        assertThat(checked.status()).isEqualTo(1);
        assertThat(checked.out()).startsWith("infeasible").contains("Vanilla", "Week 14");
    }

    @Test
    void aReportHoldsThePlanAndItsHistory() {
        Path report = folder.resolve("report.html");

        assertThat(run("solve", "--json", YOGHURT, "--output", report.toString())
                        .status())
                .isZero();
        assertThat(report).content(UTF_8).contains("Gantt chart", "Vanilla", "Objective and bound");
    }

    @Test
    void severalResultsGetAFileEach() {
        run("solve", YOGHURT, YOGHURT, "--output", folder.resolve("plan.xlsx").toString());

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("plan-yoghurt-line.xlsx", "plan-yoghurt-line-2.xlsx");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lot-sizing",
                "minimax-ratio",
                "congested-p-median",
                "congested-knapsack",
                "owa-tree",
                "linear-model"
            })
    void everyTemplateSolves(String problem) {
        String book = folder.resolve("mine.xlsx").toString();

        assertThat(run("convert", "--template", problem, book).status()).isZero();
        assertThat(run("solve", book).out())
                .startsWith("mine: optimal (" + problem)
                .doesNotContain("warning");
    }

    @Test
    void theSameSeedGeneratesTheSameInstance() {
        String[] command = {"generate", "lot-sizing", "--option", "items=3", "--option", "periods=2", "--seed", "4"};

        assertThat(Json.parse(run(command).out()).get("items")).hasSize(3);
        assertThat(run(command)).isEqualTo(run(command));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove | solve
            generate lot-sizing --option item=3 | did you mean "items"
            generate lot-sizing --option items | NAME=VALUE
            methods lotsizing | did you mean "lot-sizing"
            solve a.json --output plan.doc | .xlsx
            convert out.json | --template
            """)
    void misuseIsExplainedOnStandardError(String command, String message) {
        Ran ran = run(command.split(" "));

        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains(message);
    }

    @Test
    void everyCommandHasItsOwnHelpAndCompletes() {
        String completion = run("completion").out();

        Main.commandLine().getSubcommands().keySet().forEach(name -> {
            assertThat(run(name, "--help").out())
                    .startsWith("Usage: tightbound " + name)
                    .doesNotContain("Solves planning problems");
            assertThat(completion).contains(name);
        });
    }

    private static Ran run(String... command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), command);
        return new Ran(status, out.toString(), err.toString());
    }
}
