package io.tightbound.pages.pictures;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.pages.draw.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where an instance's entities lie in a plane. Latitude and longitude become kilometres by the equirectangular
 * projection, true at the middle latitude and cut where the longitudes leave their widest gap.
 *
 * @param unit what to write after a length
 */
record Places(List<Point> points, String unit) {
    private static final double KM_A_DEGREE = 111.195;

    /** The places of all entities in these lists, in order, unless one of them has none. */
    static Optional<Places> of(JsonNode... lists) {
        List<JsonNode> entities = new ArrayList<>();
        for (JsonNode list : lists) {
            list.forEach(entities::add);
        }
        return read(entities, "lon", "lat")
                .map(degrees -> new Places(projected(degrees), " km"))
                .or(() -> read(entities, "x", "y").map(points -> new Places(points, "")));
    }

    private static Optional<List<Point>> read(List<JsonNode> entities, String across, String up) {
        List<Point> points = new ArrayList<>();
        for (JsonNode entity : entities) {
            if (!entity.path(across).isNumber() || !entity.path(up).isNumber()) {
                return Optional.empty();
            }
            points.add(new Point(entity.path(across).asDouble(), entity.path(up).asDouble()));
        }
        return points.isEmpty() ? Optional.empty() : Optional.of(points);
    }

    private static List<Point> projected(List<Point> degrees) {
        double[] longitudes =
                degrees.stream().mapToDouble(place -> turn(place.x())).sorted().toArray();
        double[] latitudes = degrees.stream().mapToDouble(Point::y).sorted().toArray();
        double west = westernmost(longitudes);
        double middle = (latitudes[0] + latitudes[latitudes.length - 1]) / 2;
        double across = KM_A_DEGREE * Math.cos(Math.toRadians(middle));
        return degrees.stream()
                .map(place -> new Point(across * turn(turn(place.x()) - west), KM_A_DEGREE * place.y()))
                .toList();
    }

    private static double westernmost(double[] sorted) {
        double west = sorted[0];
        double widest = sorted[0] + 360 - sorted[sorted.length - 1];
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at] - sorted[at - 1] > widest) {
                widest = sorted[at] - sorted[at - 1];
                west = sorted[at];
            }
        }
        return west;
    }

    private static double turn(double degrees) {
        return degrees - 360 * Math.floor(degrees / 360);
    }
}
