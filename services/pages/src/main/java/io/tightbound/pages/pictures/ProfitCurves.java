package io.tightbound.pages.pictures;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.pages.draw.Canvas;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Chart;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Legend;
import io.tightbound.pages.draw.Markup;
import io.tightbound.pages.draw.Point;
import io.tightbound.pages.draw.Scale;
import io.tightbound.pages.draw.Trace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Profit against utilisation for each level, were it filled with the best-paying customers and a part of the next. No
 * plan lies above its level's curve. Waiting follows the Pollaczek-Khinchine formula.
 */
final class ProfitCurves {
    private static final int SAMPLES = 120;

    /** @param points utilisation and profit */
    private record Curve(int level, List<Point> points, double peak) {}

    private final Plan plan;
    /** The load and the revenue of the first so many customers. */
    private final double[] loads;

    private final double[] revenues;
    /** -1 when the facility stays closed. */
    private final int chosen;

    private final double utilisation;

    ProfitCurves(Plan plan, List<Customer> ranked) {
        this.plan = plan;
        List<Customer> arriving =
                ranked.stream().filter(customer -> customer.rate() > 0).toList();
        loads = new double[arriving.size() + 1];
        revenues = new double[loads.length];
        revenues[0] = ranked.stream()
                .filter(customer -> customer.rate() == 0 && customer.revenue() > 0)
                .mapToDouble(Customer::revenue)
                .sum();
        for (int at = 0; at < arriving.size(); at++) {
            loads[at + 1] = loads[at] + arriving.get(at).rate();
            revenues[at + 1] = revenues[at] + arriving.get(at).revenue();
        }
        chosen = plan.solution().path("level").asInt(-1);
        double load = ranked.stream()
                .filter(Customer::served)
                .mapToDouble(Customer::rate)
                .sum();
        utilisation = chosen < 0 ? 0 : load / level(chosen).path("serviceRate").asDouble();
    }

    Markup card() {
        int levels = plan.instance().path("levels").size();
        List<Curve> curves = IntStream.range(0, levels)
                .mapToObj(this::curve)
                .sorted(Comparator.<Curve, Boolean>comparing(curve -> curve.level() != chosen)
                        .thenComparingDouble(curve -> -curve.peak()))
                .limit(Canvas.COLOURS)
                .toList();
        Chart chart = new Chart(Scale.percent(), profitScale(curves));
        Legend legend = new Legend();
        for (int at = 0; at < curves.size(); at++) {
            int level = curves.get(at).level();
            String name = Format.shortened(plan.name("levels", "level", level), 40);
            legend.line(style(curves, at), level == chosen ? name + " (chosen)" : name);
        }
        for (int at = curves.size() - 1; at >= 0; at--) {
            Trace trace = new Trace();
            curves.get(at).points().stream()
                    .map(point -> chart.at(point.x(), point.y()))
                    .forEachOrdered(point -> trace.to(point.x(), point.y()));
            chart.canvas().clippedPath(trace, style(curves, at));
        }
        String outcome =
                chosen < 0 ? "Stay closed" : Format.number(plan.objective()) + " at " + Format.percent(utilisation);
        Point at = chart.at(utilisation, plan.objective());
        chart.canvas().dot(at, 6, "chosen", "This plan: " + outcome);
        boolean right = utilisation > 0.5;
        chart.canvas().text(at, right ? -8 : 8, -10, right ? "place strong end" : "place strong", outcome);
        String note = "The most that each level could earn at each load, if customers could be served in part."
                + (levels > curves.size() ? " " + curves.size() + " of " + Format.count(levels, "level") + "." : "");
        return Card.of("profit", "Profit against utilisation", note)
                .add(legend.dot("chosen", "This plan").markup())
                .add(chart.markup("Utilisation", "Profit", "Profit against utilisation. This plan: " + outcome));
    }

    private String style(List<Curve> curves, int at) {
        return (curves.get(at).level() == chosen ? "curve bold " : "curve thin ") + Canvas.colour(at);
    }

    /** Every curve plunges near full load, so the scale goes no lower than the first of them starts. */
    private Scale profitScale(List<Curve> curves) {
        double top = curves.stream().mapToDouble(Curve::peak).reduce(Math.max(0, plan.objective()), Math::max);
        double start = curves.isEmpty() ? 0 : curves.get(0).points().get(0).y();
        double bottom = Math.min(Math.min(0, plan.objective()), chosen < 0 ? start : Math.max(start, -top / 2));
        return Scale.around(bottom, top + 0.06 * (top - bottom));
    }

    private Curve curve(int level) {
        double rate = level(level).path("serviceRate").asDouble();
        double fullest = Math.min(1, loads[loads.length - 1] / rate);
        // The samples crowd towards full load, where the curve bends most.
        DoubleStream samples = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(at -> fullest * (1 - Math.pow(1 - (double) at / SAMPLES, 2)));
        List<Point> points = DoubleStream.concat(samples, DoubleStream.of(Math.min(fullest, utilisation)))
                .sorted()
                .mapToObj(share -> new Point(share, revenue(share * rate) - cost(level(level), share)))
                .toList();
        return new Curve(
                level, points, points.stream().mapToDouble(Point::y).max().orElse(0));
    }

    private double revenue(double load) {
        int found = Arrays.binarySearch(loads, load);
        int whole = found >= 0 ? found : -found - 2;
        if (found >= 0 || whole == loads.length - 1) {
            return revenues[whole];
        }
        double part = (load - loads[whole]) / (loads[whole + 1] - loads[whole]);
        return revenues[whole] + part * (revenues[whole + 1] - revenues[whole]);
    }

    private double cost(JsonNode level, double share) {
        double waitingCost = plan.instance().path("waitingCost").asDouble();
        double variation = level.path("cv").asDouble(1);
        double inSystem = share + (1 + variation * variation) / 2 * share * share / (1 - share);
        return level.path("fixedCost").asDouble() + (waitingCost > 0 ? waitingCost * inSystem : 0);
    }

    private JsonNode level(int level) {
        return plan.instance().path("levels").path(level);
    }
}
