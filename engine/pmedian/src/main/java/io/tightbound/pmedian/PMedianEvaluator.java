package io.tightbound.pmedian;

import io.tightbound.core.Evaluation;
import io.tightbound.core.input.Numbers;
import io.tightbound.pmedian.PMedianSolution.Assignment;
import java.util.ArrayList;
import java.util.List;

/** Checks and prices one solution from the instance alone, by (3.1) to (3.7) of Şelfun (2011). */
final class PMedianEvaluator {
    /** Tight, because a zone that is served a little short would make a plan look better than the optimum. */
    private static final double SHARE_TOLERANCE = 1e-9;

    /** The objective's two parts. */
    record Breakdown(double travel, double congestion) {}

    /** The demand that an open site serves, and what its trips and its crowding cost. */
    record SiteLoad(int site, double load, double travel, double congestion) {}

    /** Distances count only trips that somebody makes. */
    record Measures(double meanDistance, double longestDistance, int splitZones, List<SiteLoad> loads) {}

    private final PMedianInstance instance;
    private final PMedianSolution solution;
    private final List<String> violations = new ArrayList<>();
    private final boolean[] open;
    private final double[] load;
    private final double[] travel;
    private final double[] covered;
    private final int[] parts;
    private double longestDistance;

    PMedianEvaluator(PMedianInstance instance, PMedianSolution solution) {
        this.instance = instance;
        this.solution = solution;
        open = new boolean[instance.sites().size()];
        load = new double[open.length];
        travel = new double[open.length];
        covered = new double[instance.zones().size()];
        parts = new int[covered.length];
        checkOpenSites();
        solution.assignments().forEach(this::add);
        checkCoverage();
    }

    Evaluation evaluation() {
        List<SiteLoad> loads = loads();
        double travelCost = loads.stream().mapToDouble(SiteLoad::travel).sum();
        double congestionCost = loads.stream().mapToDouble(SiteLoad::congestion).sum();
        double demand = instance.totalDemand();
        int splitZones = 0;
        for (int count : parts) {
            splitZones += count > 1 ? 1 : 0;
        }
        return new Evaluation(
                travelCost + congestionCost,
                new Breakdown(travelCost, congestionCost),
                new Measures(demand > 0 ? travelCost / demand : 0, longestDistance, splitZones, loads),
                violations);
    }

    /** Every site that is open or used, in the instance's order. */
    List<SiteLoad> loads() {
        List<SiteLoad> loads = new ArrayList<>();
        for (int site = 0; site < open.length; site++) {
            if (open[site] || load[site] != 0) {
                double coefficient = instance.sites().get(site).congestion();
                double congestion =
                        coefficient == 0 ? 0 : coefficient * Math.pow(Math.max(0, load[site]), instance.exponent() + 1);
                loads.add(new SiteLoad(site, load[site], travel[site], congestion));
            }
        }
        return loads;
    }

    private void checkOpenSites() {
        int count = 0;
        for (int site : solution.open()) {
            if (open[site]) {
                violations.add(siteName(site) + " is listed as open more than once");
            } else {
                open[site] = true;
                count++;
            }
        }
        if (count != instance.p()) {
            violations.add("the number of open sites is " + count + ", but p is " + instance.p());
        }
    }

    private void add(Assignment part) {
        PMedianInstance.Zone zone = instance.zones().get(part.zone());
        if (part.share() < 0) {
            violations.add(zone.name() + " has the negative share " + Numbers.show(part.share()) + " at "
                    + siteName(part.site()));
        } else if (part.share() > 0 && !open[part.site()]) {
            violations.add(zone.name() + " is sent to " + siteName(part.site()) + ", which is not open");
        }
        double served = zone.demand() * part.share();
        double distance = instance.distances().between(part.zone(), part.site());
        covered[part.zone()] += part.share();
        load[part.site()] += served;
        travel[part.site()] += served * distance;
        if (served > 0) {
            parts[part.zone()]++;
            longestDistance = Math.max(longestDistance, distance);
        }
    }

    private void checkCoverage() {
        for (int zone = 0; zone < covered.length; zone++) {
            if (!(Math.abs(covered[zone] - 1) <= SHARE_TOLERANCE)) {
                violations.add("the shares of " + instance.zones().get(zone).name() + " add up to "
                        + Numbers.show(covered[zone]) + ", not 1");
            }
        }
    }

    private String siteName(int site) {
        return instance.sites().get(site).name();
    }
}
