package io.tightbound.pmedian;

import java.util.List;

/**
 * A validated congested p-median instance (Şelfun 2011, §3.2): open {@code p} sites and share each zone's demand
 * among them, to minimise Σ demand × share × distance + Σ congestion × load^(exponent + 1).
 */
public record PMedianInstance(int p, double exponent, List<Zone> zones, List<Site> sites, Distances distances) {
    /** A place with demand. The name is the user's, or "zone 3". */
    public record Zone(String name, double demand) {}

    /** A place that may be opened. The name is the user's, or "site 3". */
    public record Site(String name, double congestion) {}

    /** The cost of one unit of demand's trip, finite and never negative. */
    public interface Distances {
        double between(int zone, int site);

        /** The distance from each zone to this site. The array is shared, and must not be written to. */
        double[] toSite(int site);
    }

    public PMedianInstance {
        zones = List.copyOf(zones);
        sites = List.copyOf(sites);
    }

    public double totalDemand() {
        return zones.stream().mapToDouble(Zone::demand).sum();
    }
}
