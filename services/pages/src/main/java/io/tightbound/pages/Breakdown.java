package io.tightbound.pages;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Result;
import io.tightbound.pages.draw.Bars;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The objective's parts as bars. Costs count against a profit, and parts that add up to the whole show their shares. */
final class Breakdown {
    private static final String PROFIT = "Profit";
    private static final String WORST_RATIO = "Worst ratio";

    private Breakdown() {}

    static String objectiveName(Result result) {
        return switch (String.valueOf(result.problem())) {
            case "lot-sizing", "congested-p-median" -> "Cost";
            case "owa-tree" -> "Weighted cost";
            case "congested-knapsack" -> PROFIT;
            case "minimax-ratio" -> WORST_RATIO;
            default -> "Objective";
        };
    }

    static Optional<Markup> card(Result result) {
        Double objective = result.objective();
        List<Map.Entry<String, JsonNode>> parts = result.breakdown().properties().stream()
                .filter(part -> part.getValue().isNumber())
                .toList();
        if (objective == null || parts.isEmpty()) {
            return Optional.empty();
        }
        String name = objectiveName(result);
        double sum =
                parts.stream().mapToDouble(part -> part.getValue().asDouble()).sum();
        boolean shares = !name.equals(WORST_RATIO)
                && !name.equals(PROFIT)
                && objective > 0
                && Math.abs(sum - objective) <= 1e-6 * objective
                && parts.stream().allMatch(part -> part.getValue().asDouble() >= 0);
        Bars bars = new Bars("Part", "Amount");
        for (Map.Entry<String, JsonNode> part : parts) {
            boolean against = name.equals(PROFIT) && part.getKey().endsWith("Cost");
            double amount = part.getValue().asDouble() * (against ? -1 : 1);
            String share = shares ? Format.percent(amount / objective) : "";
            Bars.Value value = new Bars.Value(amount, Format.amount(amount));
            bars.add(Format.label(part.getKey()), share, against ? "c2" : "c1", value);
        }
        return Optional.of(Card.of("breakdown", name + " breakdown", "").add(bars.markup()));
    }
}
