package io.tightbound.reporter.web;

import io.tightbound.reporter.Shown;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.store.StudyStore;
import io.tightbound.reporter.study.StudyReport;
import java.util.ArrayList;
import java.util.List;

/** A study's summary and contradictions as its page shows them. The exports have the rows that a page leaves out. */
public record StudyTables(List<Line> lines, int moreLines, List<Claim> claims, int contradictions) {

    private static final int MOST_LINES = 2000;
    private static final int MOST_CONTRADICTIONS = 100;

    /** @param figures time, gap, root gap, iterations and deviation */
    public record Line(StudyStore.Summary row, boolean firstOfClass, List<String> figures) {}

    /** What one of the runs in a contradiction says. */
    public record Claim(StudyStore.Run run, boolean firstOfInstance, String key, String objective, String bound) {}

    static StudyTables of(StudyReport report) {
        List<StudyStore.Summary> summary = report.summary();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < Math.min(summary.size(), MOST_LINES); i++) {
            StudyStore.Summary row = summary.get(i);
            lines.add(new Line(
                    row,
                    i == 0 || !summary.get(i - 1).instanceClass().equals(row.instanceClass()),
                    List.of(
                            Shown.seconds(row.seconds()),
                            Shown.percent(row.gap()),
                            Shown.percent(row.rootGap()),
                            Shown.rough(row.iterations()),
                            Shown.percent(row.deviation()))));
        }
        List<Claim> claims = new ArrayList<>();
        report.contradictions().stream().limit(MOST_CONTRADICTIONS).forEach(contradiction -> {
            for (StudyStore.Run run : contradiction.runs()) {
                claims.add(new Claim(
                        run,
                        run.equals(contradiction.runs().get(0)),
                        Urls.escape(run.id()),
                        Shown.value(run.objective()),
                        Shown.value(run.bound())));
            }
        });
        return new StudyTables(
                lines,
                summary.size() - lines.size(),
                claims,
                report.contradictions().size());
    }
}
