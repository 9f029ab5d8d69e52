package io.tightbound.pages;

import io.tightbound.core.Progress;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Chart;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Legend;
import io.tightbound.pages.draw.Markup;
import io.tightbound.pages.draw.Point;
import io.tightbound.pages.draw.Scale;
import io.tightbound.pages.draw.Trace;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best plan's objective and the bound over work time, as steps with the gap shaded between them. */
final class Convergence {
    private static final String TITLE = "Objective and bound";
    /** Of the records in one such share of the time, only the last is drawn. */
    private static final int COLUMNS = 300;
    /** Values that were bettered within this share of the time do not decide the scale. */
    private static final double EARLY = 0.15;

    private final List<Progress> points;
    private final double end;

    private Convergence(List<Progress> history) {
        end = history.get(history.size() - 1).seconds();
        points = new ArrayList<>();
        for (int at = 0; at < history.size(); at++) {
            Progress point = history.get(at);
            if (at == history.size() - 1
                    || column(point) != column(history.get(at + 1))
                    || (point.stage() != history.get(at + 1).stage() && points.size() < 2 * COLUMNS)) {
                points.add(point);
            }
        }
    }

    /** @param history in order of time */
    static Optional<Markup> card(List<Progress> history) {
        if (history.isEmpty() || !(history.get(history.size() - 1).seconds() > 0)) {
            return Optional.empty();
        }
        Convergence convergence = new Convergence(history);
        return convergence.valuesAfter(-1).getCount() == 0 ? Optional.empty() : Optional.of(convergence.draw());
    }

    private Markup draw() {
        DoubleSummaryStatistics all = valuesAfter(-1);
        if (all.getMin() == all.getMax() && value(points.size() - 1, true) == value(points.size() - 1, false)) {
            return Card.of("convergence", TITLE, "They had already met when they were first reported.");
        }
        DoubleSummaryStatistics late = valuesAfter(EARLY * end);
        DoubleSummaryStatistics core = late.getCount() > 0 ? late : all;
        double reach = Math.max(2 * (core.getMax() - core.getMin()), 0.05 * Math.abs(core.getMax()));
        double low = reach > 0 ? Math.max(all.getMin(), core.getMin() - reach) : all.getMin();
        double high = reach > 0 ? Math.min(all.getMax(), core.getMax() + reach) : all.getMax();
        boolean brief = end < 1;
        double perSecond = brief ? 1000 : 1;
        Chart chart = new Chart(Scale.between(0, end * perSecond), Scale.around(low, high));
        drawStages(chart);
        chart.canvas().clippedPath(gap(chart), "area c1");
        drawSteps(chart, false);
        drawSteps(chart, true);
        String note = low > all.getMin() || high < all.getMax() ? "The first values lie off the scale." : "";
        Legend legend = new Legend()
                .line("curve c1", "Best plan")
                .line("curve bound c2", "Bound: no plan is better")
                .box("area c1", "Gap");
        String description = "Objective and bound over " + Format.seconds(end) + " of work";
        return Card.of("convergence", TITLE, note)
                .add(legend.markup())
                .add(chart.markup(brief ? "Work time, milliseconds" : "Work time, seconds", "", description));
    }

    /** The values that still stood after this time, less a trivial first 0. A negative time gives all values. */
    private DoubleSummaryStatistics valuesAfter(double seconds) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int at = 0; at < points.size(); at++) {
            if (until(at) > seconds) {
                for (boolean objective : new boolean[] {true, false}) {
                    double value = value(at, objective);
                    boolean trivial = seconds >= 0 && value == 0 && value(points.size() - 1, objective) > 0;
                    if (Double.isFinite(value) && !trivial) {
                        values.accept(value);
                    }
                }
            }
        }
        return values;
    }

    private void drawStages(Chart chart) {
        int first = 0;
        for (int at = 0; at < points.size(); at++) {
            if (at == points.size() - 1
                    || points.get(at + 1).stage() != points.get(at).stage()) {
                Point corner = new Point(first == 0 ? 0 : points.get(first).seconds() / end, 0);
                double width = until(at) / end - corner.x();
                if (first > 0) {
                    chart.canvas().line(new Point(corner.x(), -0.06), new Point(corner.x(), 1), 1, "axis dotted", "");
                }
                if (width > 0.13) {
                    String style = width > 0.28 ? "tick" : "tick from-medium";
                    chart.canvas()
                            .text(
                                    corner,
                                    4,
                                    -5,
                                    style,
                                    StageTimes.name(points.get(at).stage()));
                }
                first = at + 1;
            }
        }
    }

    private Trace gap(Chart chart) {
        Trace area = new Trace();
        for (int at = 0; at < points.size(); at++) {
            double objective = value(at, true);
            double bound = value(at, false);
            if (Double.isFinite(objective - bound) && objective != bound) {
                area.box(points.get(at).seconds() / end, y(chart, objective), until(at) / end, y(chart, bound));
            }
        }
        return area;
    }

    private void drawSteps(Chart chart, boolean objective) {
        Trace steps = new Trace();
        double before = Double.NaN;
        for (int at = 0; at < points.size(); at++) {
            double value = value(at, objective);
            double x = points.get(at).seconds() / end;
            if (Double.isFinite(before) && (value != before || at == points.size() - 1)) {
                steps.to(x, y(chart, before));
            }
            if (Double.isFinite(value) && !Double.isFinite(before)) {
                steps.move(x, y(chart, value));
            } else if (Double.isFinite(value) && value != before) {
                steps.to(x, y(chart, value));
            }
            before = value;
        }
        chart.canvas().clippedPath(steps, objective ? "curve c1" : "curve bound c2");
        if (Double.isFinite(before)) {
            String title = (objective ? "Best plan: " : "Bound: ") + Format.number(before, 9);
            chart.canvas()
                    .dot(new Point(1, y(chart, before)), objective ? 3.5 : 5, objective ? "dot c1" : "dot c2", title);
        }
    }

    private static double y(Chart chart, double value) {
        return Math.max(-0.1, Math.min(1.1, chart.at(0, value).y()));
    }

    /** NaN where there is none. */
    private double value(int at, boolean objective) {
        return orNaN(objective ? points.get(at).objective() : points.get(at).bound());
    }

    private static double orNaN(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    private double until(int at) {
        return points.get(Math.min(at + 1, points.size() - 1)).seconds();
    }

    private int column(Progress point) {
        return (int) (COLUMNS * point.seconds() / end);
    }
}
