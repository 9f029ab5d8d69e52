package io.tightbound.e2e.reporter;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.tightbound.core.input.Json;
import io.tightbound.e2e.Instances;
import io.tightbound.e2e.Pipeline;
import io.tightbound.e2e.Waiting;
import io.tightbound.stack.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The dashboard in a real browser. Every test also fails on a script error or a request to another server. */
@ExtendWith(Pipeline.Shared.class)
class DashboardIT {

    private static final String MARKUP = "<img src=x onerror=alert(1)> {name} & \"Co\"";
    private static final int PHONE_WIDTH = 360;

    private static Chromium chromium;

    private final List<String> faults = new ArrayList<>();
    private HttpUser user;
    private Page page;

    @BeforeAll
    static void startBrowser() {
        Optional<Path> program = Chromium.find();
        if (program.isEmpty()) {
            System.out.println("Skipping the dashboard's browser tests: there is no Chromium on the PATH.");
        }
        Assumptions.assumeTrue(program.isPresent(), "there is no Chromium on the PATH");
        PlaywrightAssertions.setDefaultAssertionTimeout(Waiting.LIMIT.toMillis());
        chromium = Chromium.start(program.get());
    }

    @AfterAll
    static void stopBrowser() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @BeforeEach
    void openDashboard(Pipeline pipeline) {
        user = new HttpUser(pipeline);
        page = chromium.browser().newPage(new Browser.NewPageOptions().setBaseURL(user.server()));
        page.setDefaultTimeout(Waiting.LIMIT.toMillis());
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(user.server())) {
                faults.add(request.url());
            }
        });
        page.navigate("/");
    }

    @AfterEach
    void closePage() {
        page.close();
        Assertions.assertThat(faults).isEmpty();
    }

    @Test
    void anUploadedExampleFinishesAndShowsItsPlan() throws IOException {
        page.getByLabel("Files")
                .setInputFiles(Installation.find().home().resolve("instances/examples/koclar-factory.json"));
        button("Solve").click();
        assertThat(page.locator("#verdict .status")).hasText("optimal");
        assertThat(page.locator("#objective")).containsText(Pattern.compile("52,?021\\.2"));
        assertThat(page.locator("#picture svg").first()).isVisible();
        assertThat(page.locator("#tables table").first()).containsText("Quantity");
        Download report = page.waitForDownload(() -> link("Report").click());
        Assertions.assertThat(Files.readString(report.path())).contains("<style>", "<svg", "koclar-factory");
        Download result = page.waitForDownload(() -> link("Result").click());
        Assertions.assertThat(Json.parse(Files.readAllBytes(result.path()))
                        .get("objective")
                        .asDouble())
                .isCloseTo(52021.24, Assertions.within(0.01));
    }

    @Test
    void tablesDroppedTogetherAreOneJobWhosePlanIsDownloaded() throws IOException {
        try (Stream<Path> tables = Files.list(Installation.find().home().resolve("instances/examples/yoghurt-line"))) {
            page.getByLabel("Files").setInputFiles(tables.toArray(Path[]::new));
        }
        button("Solve").click();
        assertThat(page.locator("#verdict .status")).hasText("optimal");
        Download table = page.waitForDownload(() -> link("CSV").click());
        Assertions.assertThat(Files.readString(table.path())).contains("Period", "Item", "Quantity");
        Download workbook = page.waitForDownload(() -> link("Workbook").click());
        Assertions.assertThat(workbook.suggestedFilename()).endsWith("-plan.xlsx");
        Assertions.assertThat(Files.readAllBytes(workbook.path())).startsWith('P', 'K');
    }

    @Test
    void anExampleIsSolvedByKeyboardWithTheChosenMethod() {
        page.getByLabel("Or an example").selectOption("testing-lab-contracts.json");
        page.getByLabel("Method").selectOption("gbd");
        page.getByLabel("Time limit").pressSequentially("30");
        page.keyboard().press("Enter");
        assertThat(page.locator("#verdict .status")).hasText("optimal");
        assertThat(page.locator(".heading")).containsText("gbd");
    }

    @Test
    void aRejectionShowsBesideTheForm() {
        button("Solve").click();
        assertThat(page.locator("#submitted")).hasText("Choose a file or an example first.");
        page.getByLabel("Files").setInputFiles(new FilePayload[] {
            file("cut-off.json", "{\"problem\":"),
            file("desk.json", Instances.desk("page-desk", 20).toString())
        });
        button("Solve").click();
        assertThat(page.locator("#submitted")).containsText("1 job was submitted.");
        assertThat(page.locator("#submitted .bad")).containsText("cut-off was rejected.");
        assertThat(page.locator("#submitted .bad")).containsText("line 1");
    }

    @Test
    void aJobAppearsInTheFilteredListAndIsCancelledFromItsPage() {
        page.getByLabel("Name or id").fill("onerror");
        assertThat(page.locator("#jobs")).containsText("No job matches");
        user.submit(Instances.endless("page/live", 600).put("name", MARKUP));
        try {
            link(MARKUP).focus();
            user.withSolution("page/live");
            assertThat(page.locator("#jobs .status")).hasText("running");
            page.keyboard().press("Enter");
            assertThat(page.locator("h1")).hasText(MARKUP);
            assertThat(page.locator("#convergence")).isVisible();
            button("Cancel").click();
            assertThat(page.locator("#verdict .status")).hasText("cancelled");
        } finally {
            user.send("DELETE", HttpUser.job("page/live"));
        }
    }

    @Test
    void aStudyFillsItsTableAndProfile() {
        link("Studies").click();
        page.getByLabel("A study's definition").setInputFiles(file("study.json", """
                        {"problem": "congested-knapsack", "parameters": {"customers": 7}, "seeds": 3,
                         "methods": ["auto", {"method": "gbd", "label": "<b>Benders</b>"}]}"""));
        button("Start").click();
        assertThat(page.locator("#study")).containsText("6 of 6 runs finished");
        assertThat(page.locator("#summary-table tbody tr").last()).containsText("<b>Benders</b> 3/3");
        assertThat(page.locator(".profile .curve")).hasCount(2);
        assertFitsAPhone();
    }

    @Test
    void longNamesFitAPhone() {
        user.submit(Instances.smallPlan("page-" + "i".repeat(190), 3).put("name", "W".repeat(200)));
        assertThat(link("W".repeat(200))).isVisible();
        assertFitsAPhone();
        link("W".repeat(200)).click();
        assertThat(page.locator("#verdict .status")).hasText("optimal");
        assertFitsAPhone();
    }

    private void assertFitsAPhone() {
        page.setViewportSize(PHONE_WIDTH, 700);
        Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(PHONE_WIDTH);
    }

    private Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static FilePayload file(String name, String text) {
        return new FilePayload(name, "application/octet-stream", text.getBytes(UTF_8));
    }
}
