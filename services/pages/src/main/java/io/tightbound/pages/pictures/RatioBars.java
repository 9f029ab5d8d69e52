package io.tightbound.pages.pictures;

import io.tightbound.pages.draw.Bars;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each ratio at the solution, largest first. Good solutions make the ratios nearly equal, so a second column magnifies
 * their distance from the worst. The table says which are worst, since it compares them exactly.
 */
final class RatioBars {
    private RatioBars() {}

    static Markup card(Plan plan) {
        List<String> names = plan.texts("Ratios", "ratio");
        List<String> notes = plan.texts("Ratios", "note");
        double[] values = plan.figures("Ratios", "value");
        Bars bars = new Bars("Ratio", "Value", "Below the worst by");
        IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                ratio -> !notes.get(ratio).equals("worst"))
                        .thenComparingDouble(ratio -> -values[ratio]))
                .forEachOrdered(ratio -> {
                    boolean worst = notes.get(ratio).equals("worst");
                    double room = worst ? 0 : plan.objective() - values[ratio];
                    bars.add(
                            names.get(ratio),
                            worst ? "worst" : "",
                            worst ? "worst" : "c1",
                            new Bars.Value(values[ratio], Format.number(values[ratio], 8)),
                            new Bars.Value(room, Format.number(room, 3)));
                });
        return Card.of("ratios", "Ratios at the solution", "The largest is the worst, and is the objective.")
                .add(bars.markup());
    }
}
