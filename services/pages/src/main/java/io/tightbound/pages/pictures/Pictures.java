package io.tightbound.pages.pictures;

import io.tightbound.pages.draw.Card;
import java.util.List;
import java.util.Optional;

/** Which pictures show each family's plans. They read the public JSON and the plan's tables, never a family's classes. */
public final class Pictures {
    private Pictures() {}

    /** The plan's pictures as cards; none for a family that has only tables. */
    public static Optional<Picture> of(Plan plan) {
        return switch (plan.instance().path("problem").asText()) {
            case "lot-sizing" -> Optional.of(Picture.of(new Gantt(plan).card(), StockCurves.card(plan)));
            case "congested-p-median" -> Optional.of(new SiteMap(plan).picture());
            case "owa-tree" -> Optional.of(new TreeGraph(plan).with(ScenarioBars.card(plan)));
            case "congested-knapsack" -> {
                List<Customer> ranked = Customer.ranked(plan);
                yield Optional.of(
                        Picture.of(Card.row(Customers.card(plan, ranked), new ProfitCurves(plan, ranked).card())));
            }
            case "minimax-ratio" -> Optional.of(Picture.of(RatioBars.card(plan)));
            default -> Optional.empty();
        };
    }
}
