package io.tightbound.pages.pictures;

import io.tightbound.pages.draw.Bars;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Chart;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Legend;
import io.tightbound.pages.draw.Markup;
import io.tightbound.pages.draw.Point;
import io.tightbound.pages.draw.Scale;
import io.tightbound.pages.draw.Trace;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Who is served and who is refused, by what they pay for an arrival: named bars for a few, and dots for many. */
final class Customers {
    private static final int MOST_NAMED = 30;
    /** Dots that share a cell of a grid this fine are drawn once. */
    private static final int CELLS = 300;

    private Customers() {}

    static Markup card(Plan plan, List<Customer> ranked) {
        long served = ranked.stream().filter(Customer::served).count();
        String counts = Format.number((double) served) + " served, " + Format.number((double) (ranked.size() - served))
                + " refused";
        return ranked.size() <= MOST_NAMED
                ? Card.of("customers", "Customers", counts + "; the best-paying first.")
                        .add(bars(plan, ranked))
                : Card.of("customers", "Customers", counts + ".").add(dots(ranked, counts));
    }

    private static Markup bars(Plan plan, List<Customer> ranked) {
        Bars bars = new Bars("Customer", "Revenue per arrival", "Arrival rate");
        for (Customer customer : ranked) {
            bars.add(
                    plan.name("customers", "customer", customer.index()),
                    customer.served() ? "served" : "refused",
                    customer.served() ? "c1" : "neutral",
                    new Bars.Value(customer.revenuePerArrival(), Format.number(customer.revenuePerArrival(), 4)),
                    Bars.Value.of(customer.rate()));
        }
        return bars.markup();
    }

    private static Markup dots(List<Customer> ranked, String counts) {
        List<Customer> arriving =
                ranked.stream().filter(customer -> customer.rate() > 0).toList();
        DoubleSummaryStatistics rates = range(arriving, Customer::rate);
        DoubleSummaryStatistics pay = range(arriving, Customer::revenuePerArrival);
        boolean wide = pay.getMin() > 0 && pay.getMax() > 50 * pay.getMin();
        Chart chart = new Chart(
                Scale.around(0, rates.getMax()),
                wide ? Scale.logarithmic(pay.getMin(), pay.getMax()) : Scale.around(pay.getMin(), pay.getMax()));
        String size = arriving.size() > 500 ? "dots many " : "dots ";
        chart.canvas().path(trace(chart, arriving, false), size + "neutral");
        chart.canvas().path(trace(chart, arriving, true), size + "c1");
        return new Markup()
                .add(new Legend()
                        .dot("dot c1", "Served")
                        .dot("dot neutral", "Refused")
                        .markup())
                .add(chart.markup(
                        "Arrival rate",
                        wide ? "Revenue per arrival (logarithmic)" : "Revenue per arrival",
                        "Customers by arrival rate and revenue per arrival: " + counts));
    }

    private static DoubleSummaryStatistics range(List<Customer> customers, ToDoubleFunction<Customer> figure) {
        return customers.isEmpty()
                ? new DoubleSummaryStatistics(1, 0, 0, 0)
                : customers.stream().mapToDouble(figure).summaryStatistics();
    }

    private static Trace trace(Chart chart, List<Customer> customers, boolean served) {
        Trace trace = new Trace();
        BitSet drawn = new BitSet();
        for (Customer customer : customers) {
            if (customer.served() == served) {
                Point at = chart.at(customer.rate(), customer.revenuePerArrival());
                int cell = cell(at.x()) * CELLS + cell(at.y());
                if (!drawn.get(cell)) {
                    drawn.set(cell);
                    trace.dot(at.x(), at.y());
                }
            }
        }
        return trace;
    }

    private static int cell(double share) {
        return Math.max(0, Math.min(CELLS - 1, (int) (share * CELLS)));
    }
}
