package io.tightbound.pages;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.pages.draw.Bars;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The work time in each stage that a job has reached. */
final class StageTimes {
    private StageTimes() {}

    static String name(Stage stage) {
        return stage == Stage.MILP ? "MILP" : Format.capitalised(stage.label());
    }

    static Optional<Markup> of(Result result) {
        Map<Stage, Double> times = new EnumMap<>(Stage.class);
        for (Stage stage : Stage.values()) {
            JsonNode seconds = result.statistics().path(stage.label() + "Seconds");
            if (seconds.isNumber()) {
                times.put(stage, seconds.asDouble());
            }
        }
        return card(result.statistics().path("readSeconds").asDouble(0), times);
    }

    /** Until there is a result, a stage lasts from its first progress record to the next stage's. */
    static Optional<Markup> soFar(List<Progress> points) {
        Map<Stage, Double> times = new EnumMap<>(Stage.class);
        for (int at = 1; at < points.size(); at++) {
            Progress before = points.get(at - 1);
            times.merge(before.stage(), points.get(at).seconds() - before.seconds(), Double::sum);
        }
        return card(points.isEmpty() ? 0 : points.get(0).seconds(), times);
    }

    private static Optional<Markup> card(double reading, Map<Stage, Double> times) {
        if (times.isEmpty()) {
            return Optional.empty();
        }
        Bars bars = new Bars("Stage", "Time");
        if (reading > 0) {
            bars.add("Reading", "", "neutral", new Bars.Value(reading, Format.seconds(reading)));
        }
        times.forEach(
                (stage, seconds) -> bars.add(name(stage), "", "c5", new Bars.Value(seconds, Format.seconds(seconds))));
        return Optional.of(Card.of("stages", "Time in each stage", "").add(bars.markup()));
    }
}
