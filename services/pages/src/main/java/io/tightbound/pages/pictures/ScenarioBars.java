package io.tightbound.pages.pictures;

import io.tightbound.pages.draw.Bars;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
import java.util.List;

/** A tree's total in each scenario, dearest first, with the weight that its rank gives it. */
final class ScenarioBars {
    private ScenarioBars() {}

    static Markup card(Plan plan) {
        List<String> names = plan.texts("Scenarios", "Scenario");
        double[] totals = plan.figures("Scenarios", "Total");
        double[] weights = plan.figures("Scenarios", "Weight");
        Bars bars = new Bars("Scenario", "Total", "Weight");
        for (int rank = 0; rank < totals.length; rank++) {
            Bars.Value weight = new Bars.Value(weights[rank], "× " + Format.number(weights[rank], 4));
            bars.add(names.get(rank), "", weights[rank] > 0 ? "c1" : "neutral", Bars.Value.of(totals[rank]), weight);
        }
        String note = "Dearest first. Under the weights of their ranks, they add up to  "
                + Format.number(plan.objective(), 7) + ".";
        return Card.of("scenarios", "Scenario totals and their weights", note).add(bars.markup());
    }
}
