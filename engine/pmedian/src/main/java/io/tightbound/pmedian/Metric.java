package io.tightbound.pmedian;

/** How distances follow from coordinates. The TSPLIB ones are Reinelt's (TSPLIB 95, §2), rounding included. */
enum Metric {
    EUCLIDEAN,
    MANHATTAN,
    CHEBYSHEV,
    GREAT_CIRCLE,
    TSPLIB_EUC,
    TSPLIB_CEIL,
    TSPLIB_MAN,
    TSPLIB_MAX,
    TSPLIB_ATT,
    TSPLIB_GEO,
    TSPLIB_XRAY1,
    TSPLIB_XRAY2;

    /** The IUGG mean radius. */
    private static final double EARTH_KM = 6371.0088;

    private static final double TSPLIB_EARTH_KM = 6378.388;
    private static final double TSPLIB_RADIANS = 3.141592 / 180;

    /** A place. On the globe, x is the longitude and y the latitude, in degrees. */
    record Point(double x, double y, double z) {}

    boolean isGeographic() {
        return this == GREAT_CIRCLE || this == TSPLIB_GEO;
    }

    /** The distance from each of many places. The usual metric has a loop of its own, free of the choice. */
    double[] between(Point[] from, Point to) {
        double[] row = new double[from.length];
        if (this == EUCLIDEAN) {
            for (int k = 0; k < row.length; k++) {
                row[k] = length(from[k].x() - to.x(), from[k].y() - to.y(), from[k].z() - to.z());
            }
        } else {
            for (int k = 0; k < row.length; k++) {
                row[k] = between(from[k], to);
            }
        }
        return row;
    }

    double between(Point from, Point to) {
        double dx = Math.abs(from.x() - to.x());
        double dy = Math.abs(from.y() - to.y());
        double dz = Math.abs(from.z() - to.z());
        return switch (this) {
            case EUCLIDEAN -> length(dx, dy, dz);
            case MANHATTAN -> dx + dy + dz;
            case CHEBYSHEV -> largest(dx, dy, dz);
            case GREAT_CIRCLE -> haversine(from, to);
            case TSPLIB_EUC -> nearestWhole(length(dx, dy, dz));
            case TSPLIB_CEIL -> Math.ceil(length(dx, dy, dz));
            case TSPLIB_MAN -> nearestWhole(dx + dy + dz);
            case TSPLIB_MAX -> nearestWhole(largest(dx, dy, dz));
            case TSPLIB_ATT -> Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
            case TSPLIB_GEO -> tsplibGeo(from, to);
            case TSPLIB_XRAY1 -> nearestWhole(100 * largest(turn(dx), dy, dz));
            case TSPLIB_XRAY2 -> nearestWhole(100 * largest(turn(dx) / 1.25, dy / 1.5, dz / 1.15));
        };
    }

    private static double length(double dx, double dy, double dz) {
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    private static double largest(double dx, double dy, double dz) {
        return Math.max(dx, Math.max(dy, dz));
    }

    private static double nearestWhole(double value) {
        return Math.floor(value + 0.5);
    }

    private static double turn(double degrees) {
        return Math.min(degrees, Math.abs(degrees - 360));
    }

    private static double haversine(Point from, Point to) {
        double north = Math.sin(Math.toRadians(to.y() - from.y()) / 2);
        double east = Math.sin(Math.toRadians(to.x() - from.x()) / 2);
        double across = Math.cos(Math.toRadians(from.y())) * Math.cos(Math.toRadians(to.y()));
        return 2 * EARTH_KM * Math.asin(Math.min(1, Math.sqrt(north * north + across * east * east)));
    }

    private static double tsplibGeo(Point from, Point to) {
        double q1 = Math.cos(TSPLIB_RADIANS * (from.x() - to.x()));
        double q2 = Math.cos(TSPLIB_RADIANS * (from.y() - to.y()));
        double q3 = Math.cos(TSPLIB_RADIANS * (from.y() + to.y()));
        double cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
        return Math.floor(TSPLIB_EARTH_KM * Math.acos(cosine) + 1);
    }
}
