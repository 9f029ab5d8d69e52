package io.tightbound.reporter.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.reporter.store.StudyStore;
import io.tightbound.reporter.store.StudyStore.Run;
import io.tightbound.reporter.study.PerformanceProfile.Curve;
import io.tightbound.reporter.study.PerformanceProfile.Step;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudyReportTest {

    private static final StudyStore.State STATE =
            new StudyStore.State("s", "<b>Trial</b>", null, "owa-tree", "running", 8, 7, Instant.EPOCH, null);

    private final StudyReport report = StudyReport.of(
            STATE,
            List.of(new StudyStore.Summary("=1+1", "a|\"b\"", 4, 3, 2, 3, 0, 1.5, 0.125, null, 1234.5, null, 0.0, 1)),
            List.of(
                    run(1, "auto", "optimal", 0.0001, false),
                    run(1, "gs", "optimal", 0.004, false),
                    run(2, "auto", "infeasible", 2, false),
                    run(2, "gs", "feasible", 1, false),
                    run(3, "auto", "optimal", 1, false),
                    run(3, "gs", "queued", 0, false),
                    run(4, "auto", "optimal", 1, true),
                    run(4, "gs", "optimal", 1, true)));

    @Test
    void theProfileCountsUncontestedProofsOnInstancesThatAllHaveFinished() {
        assertThat(report.profile())
                .isEqualTo(new PerformanceProfile(
                        3,
                        List.of(
                                new Curve("auto", List.of(new Step(1, 2 / 3.0))),
                                new Curve("gs", List.of(new Step(4, 1 / 3.0))))));
        assertThat(StudyCsv.profile(report)).contains("\r\ngs,4,0.3333333333333333\r\n");
    }

    @Test
    void contradictionsAreGroupedByInstance() {
        assertThat(report.contradictions()).singleElement().satisfies(contradiction -> {
            assertThat(contradiction.seed()).isEqualTo(4);
            assertThat(contradiction.runs()).extracting(Run::method).containsExactly("auto", "gs");
        });
    }

    @Test
    void labelsStayTextInCsv() {
        assertThat(StudyCsv.summary(report).lines().toList().get(1))
                .isEqualTo("'=1+1,\"a|\"\"b\"\"\",4,3,2,3,0,1.5,0.125,,1234.5,,0,1");
    }

    @Test
    void markdownHasEveryTableAndNoMarkupOfTheUsers() {
        assertThat(StudyMarkdown.of(report).replaceAll(" +", " "))
                .startsWith("# \\<b\\>Trial\\</b\\>\n")
                .contains("| =1+1 | a\\|\"b\" | 2/4 | 3/4 | 1.50 | 12.5% | – | 1234 | 0% | **contradiction** |")
                .contains("| small | gs-4 | gs | optimal | 4 |")
                .contains("| gs | 0% | 0% | 33.3% | 33.3% | 33.3% | 33.3% |");
    }

    private static Run run(long seed, String method, String status, double seconds, boolean contradicts) {
        return new Run(
                method + "-" + seed,
                "small",
                seed,
                method,
                status,
                !status.equals("queued"),
                1.0,
                1.0,
                seconds,
                contradicts);
    }
}
