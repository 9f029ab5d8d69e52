package io.tightbound.pmedian.outer;

import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Limits;
import io.tightbound.core.search.IndexSort;
import io.tightbound.highs.Model;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.allocation.Congestion;
import io.tightbound.pmedian.allocation.Flows;
import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The master problem P^OA(T) of Şelfun (2011): constraints (3.2) to (3.7), with the congestion costs replaced by
 * variables above their tangents. HiGHS's tolerances are absolute, so loads are in units of the mean load, and costs in
 * a unit that the caller chooses.
 */
final class Master {
    /** Whether each site's congestion cost has a variable of its own, or their sum has one (§4.2.2.1). */
    enum Linearization {
        SEPARATE,
        SINGLE
    }

    private static final long MOST_SHARES = 2_000_000;

    /** A tangent is never taken where the cost is above this: the solver could not cope with its slope. */
    private static final double LARGEST_TANGENT_COST = 1e7;

    private final Model model = Model.minimising();
    private final Network network;
    private final Congestion congestion;
    private final Linearization linearization;
    private final double costUnit;
    private final double loadUnit;
    private final int[] open;
    private final int[][] share;
    private final int[] load;
    private final int[] congestionCost;
    private int cuts;

    /** Travel costs are cut down to {@code largestCost} cost units, which keeps the model a relaxation. */
    Master(Network network, Linearization linearization, double costUnit, double largestCost) {
        this.network = network;
        this.linearization = linearization;
        this.costUnit = costUnit;
        congestion = network.congestion();
        loadUnit = network.totalDemand() / network.p();
        open = new int[network.sites()];
        share = new int[network.zones()][network.sites()];
        load = new int[network.sites()];
        congestionCost = new int[network.sites()];
        Arrays.setAll(open, site -> model.binary(0, "open", site));
        addShares(largestCost);
        assignEachZoneFully();
        defineLoads();
        openExactlyP();
        useOnlyOpenSites();
    }

    static void requireSize(PMedianInstance instance) {
        long shares = (long) instance.zones().size() * instance.sites().size();
        if (shares > MOST_SHARES) {
            throw new InvalidInputException(
                    "options.method",
                    String.format(
                            Locale.ROOT,
                            "the master problem would have %,d shares (zones by sites), and this method takes at most"
                                    + " %,d; use auto",
                            shares,
                            MOST_SHARES));
        }
        Limits.current().requireModelSize(4.0 * (double) shares, "options.method", "the master problem");
    }

    Model model() {
        return model;
    }

    double costUnit() {
        return costUnit;
    }

    int cuts() {
        return cuts;
    }

    /** Adds a linearization point, given by its loads, to T (§4.1.2.7). */
    void addTangents(double[] loads) {
        int[] sites = IntStream.range(0, loads.length)
                .filter(site -> loads[site] > 0 && !congestion.isFree(site))
                .toArray();
        if (linearization == Linearization.SEPARATE) {
            for (int site : sites) {
                addTangentOfSum(new int[] {site}, loads);
            }
        } else if (sites.length > 0) {
            addTangentOfSum(sites, loads);
        }
    }

    /** Adds t ≥ g′(z̄) z + (g(z̄) − g′(z̄) z̄) y: the tangent if the site is open, and t ≥ 0 if it is closed. */
    void addPerspectiveCut(int site, double atLoad) {
        double point = tame(site, atLoad);
        double slope = congestion.price(site, point);
        model.row("perspective", cuts++)
                .add(congestionCost[site], 1)
                .add(load[site], -slope * loadUnit / costUnit)
                .add(open[site], congestion.conjugateAt(slope, point) / costUnit)
                .atLeast(0);
    }

    double opening(double[] values, int site) {
        return values[open[site]];
    }

    /** The load of each congested site at a solution of the model. */
    double[] loads(double[] values) {
        double[] loads = new double[load.length];
        Arrays.setAll(loads, site -> congestion.isFree(site) ? 0 : Math.max(0, values[load[site]]) * loadUnit);
        return loads;
    }

    /** What the model takes a congested site's cost to be, under separate linearization. */
    double modelledCongestion(double[] values, int site) {
        return values[congestionCost[site]] * costUnit;
    }

    /** The p sites that are most open, in rising order of index. */
    int[] openSites(double[] values) {
        double[] openings =
                IntStream.of(open).mapToDouble(column -> values[column]).toArray();
        return IntStream.of(IndexSort.falling(openings))
                .limit(network.p())
                .sorted()
                .toArray();
    }

    /** The plan at an integer solution, with the model's own shares cleared of the solver's rounding. */
    PMedianSolution solution(double[] values) {
        int[] sites = openSites(values);
        Flows flows = new Flows(network, sites);
        for (int zone = 0; zone < share.length; zone++) {
            for (int site : sites) {
                double part = values[share[zone][site]];
                flows.add(zone, site, part > 1e-11 ? part : 0);
            }
        }
        return flows.toSolution();
    }

    private void addTangentOfSum(int[] sites, double[] loads) {
        Model.Row row = model.row("tangent", cuts++).add(congestionCost[sites[0]], 1);
        double intercept = 0;
        for (int site : sites) {
            double point = tame(site, loads[site]);
            double slope = congestion.price(site, point);
            row.add(load[site], -slope * loadUnit / costUnit);
            intercept -= congestion.conjugateAt(slope, point);
        }
        row.atLeast(intercept / costUnit);
    }

    private double tame(int site, double atLoad) {
        return Math.min(
                Math.min(atLoad, network.totalDemand()), congestion.loadCosting(site, LARGEST_TANGENT_COST * costUnit));
    }

    /** (3.6), with the travel part of (3.1). */
    private void addShares(double largestCost) {
        for (int zone = 0; zone < share.length; zone++) {
            for (int site = 0; site < open.length; site++) {
                double travel = network.demand()[zone] * network.distanceTo(site)[zone] / costUnit;
                share[zone][site] = model.continuous(
                        0, 1, Math.min(travel, largestCost), "share", network.instanceZone(zone), site);
            }
        }
    }

    /** (3.2) */
    private void assignEachZoneFully() {
        for (int zone = 0; zone < share.length; zone++) {
            model.row("assign", network.instanceZone(zone))
                    .addAll(share[zone], 1)
                    .equalTo(1);
        }
    }

    /** (3.3), for the sites whose load costs anything. */
    private void defineLoads() {
        boolean single = linearization == Linearization.SINGLE;
        int sum = single ? model.continuous(0, Model.INFINITY, 1, "congestion") : -1;
        for (int site = 0; site < open.length; site++) {
            if (!congestion.isFree(site)) {
                congestionCost[site] = single ? sum : model.continuous(0, Model.INFINITY, 1, "congestion", site);
                load[site] = model.continuous(0, Model.INFINITY, 0, "load", site);
                Model.Row row = model.row("defineLoad", site).add(load[site], -1);
                for (int zone = 0; zone < share.length; zone++) {
                    row.add(share[zone][site], network.demand()[zone] / loadUnit);
                }
                row.equalTo(0);
            }
        }
    }

    /** (3.4) */
    private void openExactlyP() {
        model.row("openP").addAll(open, 1).equalTo(network.p());
    }

    /** (3.5) */
    private void useOnlyOpenSites() {
        for (int zone = 0; zone < share.length; zone++) {
            for (int site = 0; site < open.length; site++) {
                model.row("useOpen", network.instanceZone(zone), site)
                        .add(share[zone][site], 1)
                        .add(open[site], -1)
                        .atMost(0);
            }
        }
    }
}
