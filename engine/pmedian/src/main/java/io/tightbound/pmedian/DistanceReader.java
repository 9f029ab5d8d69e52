package io.tightbound.pmedian;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Option;
import io.tightbound.pmedian.Metric.Point;
import io.tightbound.pmedian.PMedianInstance.Distances;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads an instance's distances: from its matrix if it has one, and else from its coordinates. */
final class DistanceReader {
    private static final List<String> AXES = List.of("x", "y", "z", "lat", "lon");

    /** The axes that any place has. */
    private final Set<String> axes = new HashSet<>();

    private final Field document;
    private final List<Field> zones;
    private final List<Field> sites;

    DistanceReader(Field document, List<Field> zones, List<Field> sites) {
        this.document = document;
        this.zones = zones;
        this.sites = sites;
    }

    Distances read() {
        // Beside a matrix, coordinates only draw the map, but they must still be sound.
        surveyCoordinates(zones, "zone");
        if (document.get("sites").present()) {
            surveyCoordinates(sites, "site");
        }
        Field matrix = document.get("distance");
        if (!matrix.present()) {
            return fromCoordinates();
        }
        if (document.get("metric").present()) {
            throw document.get("metric").invalid("a metric has no use beside a \"distance\" matrix; give only one");
        }
        return fromMatrix(matrix);
    }

    private Distances fromMatrix(Field matrix) {
        List<Field> rows = matrix.list(zones.size(), "zone");
        double[][] distance = new double[sites.size()][zones.size()];
        for (int zone = 0; zone < zones.size(); zone++) {
            Field row = rows.get(zone);
            if (!row.node().isArray() || row.size() != sites.size()) {
                throw row.expected(
                        "a list of " + sites.size() + ", the distance from " + zoneName(zone) + " to each site");
            }
            JsonNode cells = row.node();
            for (int site = 0; site < distance.length; site++) {
                JsonNode cell = cells.get(site);
                double value = cell.isNumber() ? cell.doubleValue() : Double.NaN;
                if (!(value >= 0 && value <= InstanceReader.LARGEST_INPUT)) {
                    throw row.at(site)
                            .expected("the distance from " + zoneName(zone) + " to "
                                    + InstanceReader.nameOf(sites.get(site), "site", site)
                                    + " as a number from 0 to 1e50 (a large one if there is no route)");
                }
                distance[site][zone] = value + 0.0;
            }
        }
        return new DistanceTable.Given(distance);
    }

    private Distances fromCoordinates() {
        Metric metric = metric();
        Point[] from = points(zones, "zone", metric);
        boolean apart = document.get("sites").present();
        return new DistanceTable.Measured(metric, from, apart ? points(sites, "site", metric) : from, !apart);
    }

    private Metric metric() {
        if (document.get("metric").present()) {
            return document.get("metric").oneOf("metric", List.of(Metric.values()), Option::label);
        }
        boolean planar = axes.contains("x") || axes.contains("y");
        boolean geographic = axes.contains("lat") || axes.contains("lon");
        if (planar && geographic) {
            throw document.get("metric")
                    .invalid("there are both x, y and lat, lon coordinates; keep one kind, or choose with"
                            + " \"metric\": \"euclidean\" or \"great-circle\"");
        }
        if (!planar && !geographic) {
            throw document.get("distance")
                    .expected("a matrix of zones by sites, or x and y (or lat and lon) on every zone and site");
        }
        return geographic ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
    }

    private Point[] points(List<Field> places, String kind, Metric metric) {
        boolean solid = axes.contains("z");
        Point[] points = new Point[places.size()];
        for (int index = 0; index < points.length; index++) {
            Field place = places.get(index);
            points[index] = metric.isGeographic()
                    ? new Point(coordinate(place, "lon", kind, index), coordinate(place, "lat", kind, index), 0)
                    : new Point(
                            coordinate(place, "x", kind, index),
                            coordinate(place, "y", kind, index),
                            solid ? coordinate(place, "z", kind, index) : 0);
        }
        return points;
    }

    /** Checks every coordinate that is given, and notes its axis. */
    private void surveyCoordinates(List<Field> places, String kind) {
        for (int index = 0; index < places.size(); index++) {
            Field place = places.get(index);
            for (String axis : AXES) {
                if (place.get(axis).present()) {
                    coordinate(place, axis, kind, index);
                    axes.add(axis);
                }
            }
        }
    }

    private static double coordinate(Field place, String axis, String kind, int index) {
        Field field = place.get(axis);
        double value = field.node().isNumber() ? field.node().doubleValue() : Double.NaN;
        double limit = switch (axis) {
            case "lat" -> 90;
            case "lon" -> 180;
            default -> InstanceReader.LARGEST_INPUT;
        };
        if (!(Math.abs(value) <= limit)) {
            throw badCoordinate(field, axis, InstanceReader.nameOf(place, kind, index));
        }
        return value;
    }

    private static InvalidInputException badCoordinate(Field field, String axis, String name) {
        return field.expected(
                switch (axis) {
                    case "lat" ->
                        "the latitude of " + name + " in degrees from -90 to 90"
                                + (field.node().isNumber() ? " (are lat and lon swapped?)" : "");
                    case "lon" -> "the longitude of " + name + " in degrees from -180 to 180";
                    default -> "the " + axis + " coordinate of " + name + " as a number from -1e50 to 1e50";
                });
    }

    private String zoneName(int zone) {
        return InstanceReader.nameOf(zones.get(zone), "zone", zone);
    }
}
