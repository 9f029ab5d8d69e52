package io.tightbound.pages;

import static io.tightbound.pages.Page.ENGINE;
import static io.tightbound.pages.Page.PAGES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobPageTest {
    private static final JsonNode SITE = Json.parse("""
            {"problem": "congested-p-median", "p": 1, "zones": [{"demand": 10}],
             "sites": [{"congestion": 0.1}, {}], "distance": [[3, 9]]}""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optimal    | 100 | 100    | proved that no plan is better
            optimal    | 100 | 99.99  | within the gap asked for. No plan is more than 0.01% better
            feasible   | 100 | 97.99  | not proved to be the best. No plan is more than 2.1% better
            feasible   | 100 | 105    | No plan is more than 5% better
            feasible   | 0   | -3     | No plan is better than -3
            feasible   | 100 | null   | There is no bound
            cancelled  | 100 | 90     | best plan found by then. No plan is more than 10% better
            cancelled  | null | null  | before it found a plan
            infeasible | null | null  | proved that no plan can keep every rule
            unbounded  | null | null  | without end
            unknown    | null | 4     | no plan, and no proof
            failed     | null | null  | a fault in Tightbound
            """)
    void saysTheStatusAndTheGapInPlainWords(String status, String objective, String bound, String words) {
        Result result = result("'status': '" + status + "', 'objective': " + objective + ", 'bound': " + bound);

        assertThat(new Page(PAGES.finished(result, null, List.of())).text("verdict"))
                .startsWith(status)
                .contains(words);
    }

    @Test
    void aRejectionShowsItsPlaceAndMessage() {
        JsonNode instance = ((ObjectNode) SITE.deepCopy()).put("p", 3);

        assertThat(new Page(PAGES.finished(ENGINE.solve(instance), instance, List.of())).text("fault"))
                .startsWith("p: cannot open 3 of 2 sites");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'open': [7]}    | 40 | solution.open[0]
            {'open': [0, 1]} | 40 | but p is 1
            {'lots': 3}      | 40 | lots
            {'open': [0]}    | 39 | objective is 40
            """)
    void aResultThatDoesNotFitItsInstanceIsNotBelieved(String solution, int objective, String why) {
        Result result = result("'status': 'optimal', 'objective': " + objective + ", 'solution': " + solution);

        Page page = new Page(PAGES.finished(result, SITE, List.of()));

        assertThat(page.text("verdict"))
                .contains("does not fit its instance", why)
                .doesNotContain("is proved");
        assertThat(page.all("//table")).isEmpty();
    }

    @Test
    void theBreakdownGivesEachPartItsShare() {
        Page page = Page.of(SITE.toString(), "{\"open\": [0]}");

        assertThat(page.rows("breakdown")).containsExactly("Travel 75%", "Congestion 25%");
        assertThat(page.marks("breakdown", "bar"))
                .extracting(bar -> Page.percent(bar, "width"))
                .containsExactly(100.0, 33.33);
    }

    @Test
    void stagesTakeTheirTimesFromTheStatistics() {
        Result result = result("'status': 'unknown', 'statistics': {'presolveSeconds': 0.25, 'milpSeconds': 12.34}");

        assertThat(new Page(PAGES.finished(result, null, List.of())).text("stages"))
                .endsWith("Presolve250 msMILP12.3 s");
    }

    @Test
    void anOpenJobShowsStepsThatCloseIn() {
        List<Progress> history = List.of(
                new Progress("a", 0, Stage.PRESOLVE, 110.0, 90.0), new Progress("a", 5, Stage.MILP, 102.0, 98.0));

        Page page = new Page(PAGES.open(new OpenJob(true, Stage.MILP, 102.0, 98.0, 10), history));

        assertThat(page.text("verdict")).contains("running Closing the gap", "more than 4% better");
        assertThat(page.text("stages")).endsWith("Presolve5 sMILP5 s");
        assertThat(page.marks("convergence", "curve"))
                .extracting(Page::corners)
                .containsExactly(
                        new double[] {0, 94.64, 50, 94.64, 50, 58.93, 100, 58.93},
                        new double[] {0, 5.36, 50, 5.36, 50, 41.07, 100, 41.07});
    }

    @Test
    void aQueuedJobHasNothingToDraw() {
        Page page = new Page(PAGES.open(new OpenJob(false, null, null, null, 0), List.of()));

        assertThat(page.text("verdict")).startsWith("queued Waiting for a free worker. No plan yet.");
        assertThat(page.all("//svg")).isEmpty();
    }

    @Test
    void aLongHistoryIsThinnedAndAWildStartLeftOffTheScale() {
        List<Progress> history = IntStream.range(0, 50_000)
                .mapToObj(at -> new Progress("a", at, Stage.MILP, at < 1000 ? 1e9 : 200 - at / 1e3, at / 1e3))
                .toList();

        String html = PAGES.open(new OpenJob(true, Stage.MILP, 150.0, 50.0, 50_000), history);

        assertThat(html).hasSizeLessThan(40_000).contains("off the scale");
        assertThat(new Page(html).texts("//text[@class='tick end']")).contains("200");
    }

    @Test
    void aFamilyWithoutAPictureHasItsTables() {
        Page page = Page.of("""
                {"problem": "linear-model", "format": "lp", "model": "max\\n 2 x\\nst\\n room: x <= 1500\\nend"}""", """
                {"values": {"x": 1234.5}}""");

        assertThat(page.all("//*[@id='picture']")).isEmpty();
        assertThat(page.texts("//*[@id='table-0']//td")).containsExactly("x", "1,234.5", "2,469");
    }

    @Test
    void aLongTableIsCutOnThePageButNotInTheReport() {
        JsonNode instance = ENGINE.generate("congested-p-median", Json.parse("{\"zones\": 300, \"p\": 1}"), 1);
        Result result = Page.priced(instance, "{\"open\": [0]}");

        Page page = new Page(PAGES.finished(result, instance, List.of()));

        assertThat(page.all("//*[@id='table-1']//tbody/tr")).hasSize(250);
        assertThat(page.text("tables")).contains("300 rows", "The first 250 rows");
        assertThat(new Page(PAGES.report(result, instance, List.of())).all("//*[@id='table-1']//tbody/tr"))
                .hasSize(300);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paint-line",
                "vaccination-centres",
                "valley-fibre",
                "testing-lab-contracts",
                "wind-and-solar-portfolio"
            })
    void aReportStandsAloneAndKeepsNamesAsText(String example) throws IOException {
        Path file = Path.of(System.getProperty("tightbound.root"), "instances", "examples", example + ".json");
        String odd = "<i>\"R&D\"</i> ";
        ObjectNode instance = (ObjectNode) Json.parse(Files.readAllBytes(file));
        instance.put("name", odd);
        instance.forEach(list -> list.forEach(entity -> rename(entity, odd)));
        instance.putObject("options").put("gap", 0.99);

        String html = PAGES.report(ENGINE.solve(instance), instance, List.of());

        Page page = new Page(html);
        assertThat(page.all("//i | //script | //link | //*[@href or @src]")).isEmpty();
        assertThat(html).doesNotContain("url(", "@import", "NaN", "Infinity").contains("prefers-color-scheme");
        assertThat(page.all("//*[@id='picture']//svg")).isNotEmpty();
        assertThat(page.text("picture")).contains(odd);
        assertThat(page.text("tables")).contains(odd);
        assertThat(page.all("//*[@class='scroll' and not(@tabindex and @aria-label)]"))
                .isEmpty();
        assertThat(page.all("//svg[@class and not(@aria-label or @aria-hidden)]"))
                .isEmpty();
    }

    private static void rename(JsonNode entity, String prefix) {
        if (entity instanceof ObjectNode named && named.has("name")) {
            named.put("name", prefix + named.get("name").asText() + (char) 1);
        }
    }

    private static Result result(String fields) {
        return Json.read(Json.parse(("{'id': 'a', " + fields + "}").replace('\'', '"')), Result.class);
    }
}
