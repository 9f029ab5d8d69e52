package io.tightbound.pages.pictures;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.pages.draw.Canvas;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Legend;
import io.tightbound.pages.draw.Markup;
import io.tightbound.pages.draw.Point;
import io.tightbound.pages.draw.Trace;
import java.util.Arrays;

/**
 * Lots and changeovers along the line's time, a row for each item under one for the whole line. The periods stand side
 * by side, each as long as its capacity and its overtime.
 */
final class Gantt {
    private static final int MOST_ITEMS = 60;
    private static final int MOST_LOTS = 2000;
    private static final int MOST_HEADINGS = 16;

    private final Plan plan;
    private final Canvas canvas = new Canvas();
    private final double[] capacity;
    private final double[] used;
    private final double[] overtime;
    /** The time at which each period begins, and then the end of the last. */
    private final double[] begins;

    private final int periods;
    private final int items;
    private final int periodsToAHeading;

    Gantt(Plan plan) {
        this.plan = plan;
        capacity = plan.figures("Capacity", "Capacity");
        overtime = plan.figures("Capacity", "Overtime");
        double[] production = plan.figures("Capacity", "Production");
        double[] changeovers = plan.figures("Capacity", "Changeovers");
        periods = capacity.length;
        used = new double[periods];
        Arrays.setAll(used, period -> production[period] + changeovers[period]);
        double longest = Math.max(
                Arrays.stream(capacity).max().orElse(0),
                Arrays.stream(used).max().orElse(0));
        // A period with little or no capacity still needs room to be seen.
        double shortest = longest > 0 ? longest / 8 : 1;
        begins = new double[periods + 1];
        for (int period = 0; period < periods; period++) {
            begins[period + 1] = begins[period] + Math.max(shortest, capacity[period] + overtime[period]);
        }
        items = Math.min(plan.instance().path("items").size(), MOST_ITEMS);
        periodsToAHeading = (periods + MOST_HEADINGS - 1) / MOST_HEADINGS;
    }

    Markup card() {
        drawCapacity();
        drawLots();
        drawBorders();
        int lots = plan.solution().path("lots").size();
        Legend legend = new Legend()
                .box("lot c1", "Lot, in its item's colour")
                .box("changeover", "Changeover")
                .box("capacity", "Idle capacity");
        if (Arrays.stream(overtime).anyMatch(time -> time > 0)) {
            legend.box("overtime", "Overtime");
        }
        String size = "--rows:" + (items + 1) + ";--headings:" + (periods + periodsToAHeading - 1) / periodsToAHeading;
        Markup chart = Card.scrolling("schedule-scroll", "Schedule")
                .open("div", "class", items > 12 ? "gantt dense" : "gantt", "style", size)
                .leaf("div", "", "class", "names")
                .add(headings(false))
                .add(names())
                .open("div", "class", "plot")
                .add(canvas.svg("canvas", "Gantt chart of " + Format.count(lots, "lot") + ", listed in the table Lots"))
                .close()
                .leaf("div", "Capacity used", "class", "names foot")
                .add(headings(true));
        return Card.of("schedule", "Schedule", omissions(lots))
                .add(legend.markup())
                .add(chart);
    }

    private String omissions(int lots) {
        int all = plan.instance().path("items").size();
        String rows = all > items ? "The first " + items + " of " + Format.count(all, "item") + " have a row. " : "";
        return lots > MOST_LOTS
                ? rows + "The first " + Format.number(MOST_LOTS) + " of " + Format.count(lots, "lot") + " are drawn."
                : rows;
    }

    private void drawCapacity() {
        Trace regular = new Trace();
        Trace beyond = new Trace();
        for (int period = 0; period < periods; period++) {
            double full = x(period, capacity[period]);
            regular.box(x(period, 0), y(0), full, y(1));
            if (overtime[period] > 0) {
                beyond.box(full, 0, x(period, used[period]), 1);
            }
        }
        canvas.path(regular, "capacity");
        canvas.path(beyond, "overtime");
        Trace rules = new Trace();
        for (int row = 1; row <= items + 1; row++) {
            rules.move(0, y(row)).to(1, y(row));
        }
        canvas.path(rules, "grid");
    }

    private void drawBorders() {
        Trace borders = new Trace();
        for (int period = 0; period < periods; period += periodsToAHeading) {
            borders.move(x(period, 0), 0).to(x(period, 0), 1);
        }
        canvas.path(borders.move(1, 0).to(1, 1), "axis");
    }

    private void drawLots() {
        double[] starts = plan.figures("Lots", "Start");
        double[] ends = plan.figures("Lots", "End");
        double[] changeovers = plan.figures("Lots", "Changeover time");
        double[] costs = plan.figures("Lots", "Changeover cost");
        // Going backwards, each lot knows how much of its row is free after it.
        double[] freeUntil = new double[items];
        Arrays.fill(freeUntil, 1);
        for (int at = Math.min(starts.length, MOST_LOTS) - 1; at >= 0; at--) {
            JsonNode lot = plan.solution().path("lots").path(at);
            int period = lot.path("period").asInt();
            int item = lot.path("item").asInt();
            double quantity = lot.path("quantity").asDouble();
            String what = Format.shortened(plan.name("items", "item", item), 80) + " in "
                    + Format.shortened(plan.name("periods", "period", period), 80);
            boolean changesOver = !Double.isNaN(changeovers[at]);
            double running = starts[at] + (changesOver ? changeovers[at] : 0);
            if (quantity > 0) {
                String title = Format.number(quantity) + " of " + what + ", from " + Format.number(running, 4) + " to "
                        + Format.number(ends[at], 4);
                span(item, x(period, running), x(period, ends[at]), "lot " + Canvas.colour(item), title);
                if (item < items) {
                    writeQuantity(item, x(period, running), x(period, ends[at]), freeUntil[item], quantity);
                    freeUntil[item] = x(period, starts[at]);
                }
            }
            if (changesOver) {
                String title = "Changeover to " + what + ": time " + Format.number(changeovers[at]) + ", cost "
                        + Format.number(costs[at]);
                span(item, x(period, starts[at]), x(period, running), "changeover", title);
            }
        }
    }

    /** Draws in the whole line's row and in the item's. What takes no time is still a hairline. */
    private void span(int item, double left, double right, String style, String title) {
        double end = Math.max(right, left + 0.0012);
        canvas.box(new Point(left, y(0.16)), new Point(end, y(0.84)), style, title);
        if (item < items) {
            canvas.box(new Point(left, y(item + 1.16)), new Point(end, y(item + 1.84)), style, title);
        }
    }

    /** Inside the lot if a wide chart has room for that, else after it. */
    private void writeQuantity(int item, double left, double right, double freeUntil, double amount) {
        String quantity = Format.number(amount, 3);
        double pixels = 7.0 * quantity.length() + 3;
        double plotPixels = pixels / (right - left);
        if (plotPixels > 900 && (freeUntil - right) * 900 > pixels + 4) {
            canvas.text(new Point(right, y(item + 1.5)), 3, 4, "small from-huge", quantity);
        } else if (plotPixels <= 900) {
            String shownAt = plotPixels <= 420 ? "from-medium" : plotPixels <= 550 ? "from-large" : "from-huge";
            canvas.text(new Point((left + right) / 2, y(item + 1.5)), 0, 4, "quantity middle " + shownAt, quantity);
        }
    }

    private Markup names() {
        Markup names = new Markup().open("div", "class", "names").leaf("b", "Whole line");
        for (int item = 0; item < items; item++) {
            String name = plan.name("items", "item", item);
            names.leaf("bdi", Format.shortened(name, 24), "title", name);
        }
        return names.close();
    }

    /** Above the chart the periods' names, and below it how full they are. Many periods share a heading. */
    private Markup headings(boolean below) {
        Markup row = new Markup().open("div", "class", below ? "periods foot" : "periods");
        for (int first = 0; first < periods; first += periodsToAHeading) {
            int end = Math.min(periods, first + periodsToAHeading);
            double offered = Arrays.stream(capacity, first, end).sum();
            double taken = Arrays.stream(used, first, end).sum();
            String name = plan.name("periods", "period", first);
            String title = name + (end > first + 1 ? " to " + plan.name("periods", "period", end - 1) : "") + ": "
                    + Format.number(taken) + " of " + Format.number(offered) + " used";
            boolean over = below && Arrays.stream(overtime, first, end).sum() > 1e-6 * offered;
            String share = "flex:" + Math.round(1e6 * (begins[end] - begins[first]) / begins[periods]);
            String text = below ? Format.percent(taken / offered) : Format.shortened(name, 24);
            row.leaf("span", text, "class", over ? "over" : "", "style", share, "title", title);
        }
        return row.close();
    }

    private double x(int period, double time) {
        return (begins[period] + time) / begins[periods];
    }

    private double y(double row) {
        return row / (items + 1);
    }
}
