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

/** A small chart for each item: its stock from the start to each period's end, over its demand. */
final class StockCurves {
    private static final int MOST_ITEMS = 60;
    private static final int MOST_DOTS = 16;

    private StockCurves() {}

    static Markup card(Plan plan) {
        int all = plan.instance().path("items").size();
        int periods = plan.instance().path("periods").size();
        double[][] made = new double[Math.min(all, MOST_ITEMS)][periods];
        for (JsonNode lot : plan.solution().path("lots")) {
            int item = lot.path("item").asInt();
            if (item < made.length) {
                made[item][lot.path("period").asInt()] += lot.path("quantity").asDouble();
            }
        }
        String note = "From the start to the end of "
                + Format.shortened(plan.name("periods", "period", periods - 1), 40)
                + ", each item on its own scale."
                + (all > made.length ? " The first " + made.length + " of " + Format.count(all, "item") + "." : "");
        Legend legend = new Legend().line("curve c1", "Stock at a period's end").box("demand", "Demand");
        Markup card = Card.of("stock", "Stock", note).add(legend.markup()).open("div", "class", "multiples");
        for (int item = 0; item < made.length; item++) {
            card.add(chart(plan, item, made[item]));
        }
        return card;
    }

    private static Markup chart(Plan plan, int item, double[] made) {
        JsonNode fields = plan.instance().path("items").path(item);
        double[] demand = new double[made.length];
        Arrays.setAll(demand, period -> fields.path("demand").path(period).asDouble());
        double[] stock = levels(fields.path("initialInventory").asDouble(0), made, demand);
        double peak = Arrays.stream(stock).max().orElse(0);
        double top = Math.max(peak, Arrays.stream(demand).max().orElse(0));
        double unit = top > 0 ? 1 / top : 0;
        double width = 1.0 / made.length;

        Trace bars = new Trace();
        for (int period = 0; period < made.length; period++) {
            if (demand[period] > 0) {
                bars.box((period + 0.2) * width, 1 - demand[period] * unit, (period + 0.8) * width, 1);
            }
        }
        Trace curve = new Trace();
        Trace area = new Trace().to(0, 1);
        for (int at = 0; at < stock.length; at++) {
            curve.to(at * width, 1 - stock[at] * unit);
            area.to(at * width, 1 - stock[at] * unit);
        }
        Canvas canvas = new Canvas();
        canvas.path(bars, "demand");
        canvas.line(new Point(0, 1), new Point(1, 1), 1, "axis", "");
        canvas.path(area.to(1, 1), "area");
        canvas.path(curve, "curve");
        for (int at = 0; made.length <= MOST_DOTS && at < stock.length; at++) {
            String when = at == 0 ? "At the start" : "After " + plan.name("periods", "period", at - 1);
            canvas.dot(new Point(at * width, 1 - stock[at] * unit), 3, "dot", when + ": " + Format.number(stock[at]));
        }
        String name = plan.name("items", "item", item);
        String most = peak > 0 ? "peak " + Format.number(peak, 4) : "no stock";
        return new Markup()
                .open("figure", "class", Canvas.colour(item))
                .open("figcaption")
                .leaf("bdi", Format.shortened(name, 40), "title", name)
                .leaf("span", most)
                .close()
                .add(canvas.svg("canvas", "Stock of " + name + ": " + most));
    }

    /** The opening stock, then each period's closing one, without what is only rounding. */
    private static double[] levels(double opening, double[] made, double[] demand) {
        double noise = 1e-9 * Arrays.stream(demand).sum();
        double[] stock = new double[made.length + 1];
        stock[0] = opening;
        double level = opening;
        for (int period = 0; period < made.length; period++) {
            level += made[period] - demand[period];
            stock[period + 1] = level > noise ? level : 0;
        }
        return stock;
    }
}
