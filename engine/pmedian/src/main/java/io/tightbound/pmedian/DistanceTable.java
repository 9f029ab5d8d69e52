package io.tightbound.pmedian;

import io.tightbound.pmedian.Metric.Point;
import io.tightbound.pmedian.PMedianInstance.Distances;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The two sources of distances. Either holds each distance at most once, however many stages and threads ask. */
final class DistanceTable {
    private DistanceTable() {}

    /** Distances that were given, indexed by site and then zone. */
    static final class Given implements Distances {
        private final double[][] bySite;

        Given(double[][] bySite) {
            this.bySite = bySite;
        }

        @Override
        public double between(int zone, int site) {
            return bySite[site][zone];
        }

        @Override
        public double[] toSite(int site) {
            return bySite[site];
        }
    }

    /** Distances between coordinates. A site's row is worked out when it is first asked for. */
    static final class Measured implements Distances {
        private final Metric metric;
        private final Point[] zones;
        private final Point[] sites;
        private final boolean zonesAreSites;
        private final AtomicReferenceArray<double[]> rows;

        /** If the zones are the sites, a zone's distance to itself is 0 whatever the metric says. */
        Measured(Metric metric, Point[] zones, Point[] sites, boolean zonesAreSites) {
            this.metric = metric;
            this.zones = zones;
            this.sites = sites;
            this.zonesAreSites = zonesAreSites;
            rows = new AtomicReferenceArray<>(sites.length);
        }

        @Override
        public double between(int zone, int site) {
            return zonesAreSites && zone == site ? 0 : metric.between(zones[zone], sites[site]);
        }

        @Override
        public double[] toSite(int site) {
            double[] row = rows.get(site);
            if (row == null) {
                row = metric.between(zones, sites[site]);
                if (zonesAreSites) {
                    row[site] = 0;
                }
                rows.set(site, row);
            }
            return row;
        }
    }
}
