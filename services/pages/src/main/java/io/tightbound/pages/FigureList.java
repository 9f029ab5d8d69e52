package io.tightbound.pages;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Result;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A result's lesser figures as labelled values. Lists among them are left to the tables. */
final class FigureList {
    private static final int MOST_FIGURES = 100;

    private record Figure(String label, String value) {}

    private FigureList() {}

    static Markup measures(Result result) {
        List<Figure> figures = new ArrayList<>();
        JsonNode solution = result.solution();
        if (solution != null && solution.path("exact").isTextual()) {
            figures.add(new Figure("Exactly", solution.path("exact").asText()));
        }
        collect("", result.measures(), figures);
        return list(figures, "measures");
    }

    static Markup statistics(JsonNode statistics) {
        List<Figure> figures = new ArrayList<>();
        collect("", statistics, figures);
        return figures.isEmpty()
                ? new Markup()
                : new Markup()
                        .open("details", "class", "card", "id", "statistics")
                        .leaf("summary", "Statistics of the search")
                        .add(list(figures, "statistics"));
    }

    private static void collect(String prefix, JsonNode group, List<Figure> figures) {
        for (Map.Entry<String, JsonNode> field : group.properties()) {
            String name = prefix.isEmpty() ? field.getKey() : prefix + " " + field.getKey();
            JsonNode value = field.getValue();
            if (value.isObject()) {
                collect(name, value, figures);
            } else if (value.isNumber()) {
                figures.add(figure(name, value.asDouble()));
            } else if (value.isTextual() || value.isBoolean()) {
                figures.add(new Figure(Format.label(name), Format.shortened(value.asText(), 120)));
            }
        }
    }

    private static Figure figure(String name, double value) {
        if (name.endsWith("Seconds")) {
            String what = name.substring(0, name.length() - "Seconds".length());
            return new Figure(Format.label(what).replace("Milp", "MILP"), Format.seconds(value));
        }
        boolean share = name.equals("utilisation") || name.endsWith("Gap");
        return new Figure(Format.label(name), share ? Format.percent(value) : Format.number(value));
    }

    private static Markup list(List<Figure> figures, String style) {
        if (figures.isEmpty()) {
            return new Markup();
        }
        Markup list = new Markup().open("dl", "class", style);
        figures.stream()
                .limit(MOST_FIGURES)
                .forEach(figure -> list.open("div")
                        .leaf("dt", figure.label())
                        .leaf("dd", figure.value())
                        .close());
        return list;
    }
}
