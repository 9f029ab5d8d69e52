package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/**
 * Raises a node's bound by the method of multipliers, starting from its parent's fractional plan. {@link Sweeps} on a
 * small working set only propose multipliers. Every few sweeps the {@link Relaxation} prices all sites at them, which
 * gives the bound, the fixings and the next working set. That bound holds at any multipliers, so nothing that is proved
 * depends on the working set being complete or on the sweeps converging.
 */
final class PrimalDual {
    /**
     * How hard to try.
     *
     * @param sweeps between two bounds
     * @param rounds the most bounds to take
     * @param accuracy it ends when the bound could rise by only this part of its distance to the cutoff
     * @param firmness the first penalty, in units of the scale. A soft one lets the plan travel far, and a firm one
     *     makes it obey a new quota at once.
     * @param easing the part of its way to the usual firmness that the penalty goes in each round
     */
    record Effort(int sweeps, int rounds, double accuracy, double firmness, double easing) {}

    private static final double USUAL_FIRMNESS = 0.23;

    /** Multipliers that creep need a firmer penalty, and a plan that creeps a softer one, so late rounds try both. */
    private static final double[] LATE_FACTORS = {4, 16, 64, 16, 4, 1, 0.25, 1};

    private static final int SHORT_RUN = 3;
    private static final double PROBE_FIRMNESS = 1.5;
    private static final double DIVE_FIRMNESS = 0.55;
    private static final int MOST_DIVE_ROUNDS = 20;
    private static final double FIRST_PULL = 0.013;
    private static final double PULL_GROWTH = 1.6;

    /** How far from paying its way a zone, or a site, may be and yet join the working set, relative to its scale. */
    private static final double ZONE_SLACK = 0.18;

    private static final double SITE_SLACK = 0.003;

    /** The most entries that a round's new sites bring in, for each zone. */
    private static final int NEW_ENTRIES = 6;

    private final Network network;
    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final Sweeps sweeps;
    private final double scale;
    private final double siteScale;
    private final boolean[] present;
    private WorkingSet plan;
    private WorkingSet spare;
    private long steps;
    private long work;

    /** Takes the scale of {@link Root}. */
    PrimalDual(Network network, Relaxation relaxation, Incumbent incumbent, double scale) {
        this.network = network;
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        this.scale = scale;
        siteScale = scale * network.totalDemand() / network.p();
        sweeps = new Sweeps(network);
        present = new boolean[network.sites()];
        plan = new WorkingSet(network);
        spare = new WorkingSet(network);
    }

    long steps() {
        return steps;
    }

    /** Includes the relaxation's. */
    long work() {
        return work + sweeps.work() + relaxation.work();
    }

    /**
     * Updates the node's bound, multipliers, fixings, shares and fractions. It ends early at the given {@link #work}.
     *
     * @return false if the bound did not settle; what was proved still holds, but the shares mean little
     */
    boolean raise(Node node, Effort effort, long workLimit) {
        double[] point = unpack(node);
        boolean done = relaxation.isDecided();
        if (!done && node.bound == 0) {
            // Nothing has been priced yet, so the plan knows only its own sites.
            takeBound(node, point);
            renew(node.status, point);
        }
        double firmness = effort.firmness();
        for (int round = 0; round < effort.rounds() && !done; round++) {
            if (round > 0) {
                renew(node.status, point);
            }
            int late = round - effort.rounds() / 2;
            double factor = late < 0 ? 1 : LATE_FACTORS[late % LATE_FACTORS.length];
            if (!run(node, point, effort.sweeps(), factor * firmness, 0)) {
                break;
            }
            firmness += effort.easing() * (USUAL_FIRMNESS - firmness);
            double value = takeBound(node, point);
            double cutoff = incumbent.cutoff();
            if (node.bound >= cutoff) {
                return true;
            }
            relaxation.fixSites(value, cutoff, incumbent);
            double error = Math.max(Math.abs(node.estimate - value), node.bound - value);
            done = error <= effort.accuracy() * (cutoff - value)
                    || relaxation.isDecided()
                    || work() >= workLimit
                    || incumbent.shouldStop();
        }
        if (done) {
            node.fractions = plan.pack(point, sweeps.counts.rent);
        }
        writeShares(node);
        return done;
    }

    /** Sets a node's estimate by a few sweeps, and keeps their progress. Its bound is not touched. */
    void probe(Node node) {
        advance(node, PROBE_FIRMNESS, 0);
    }

    /**
     * Pulls a copy of the node ever harder towards whole openings, and returns it with its shares.
     *
     * @param watershed for each site, the opening above which it is pulled open
     * @param price receives the prices of the sites that took part
     */
    Node dive(Node node, double[] watershed, double[] price) {
        System.arraycopy(watershed, 0, sweeps.watershed, 0, watershed.length);
        Node diver = node.copy();
        double pull = FIRST_PULL * siteScale;
        for (int round = 0; round < MOST_DIVE_ROUNDS; round++) {
            if (!advance(diver, DIVE_FIRMNESS, pull)) {
                return node;
            }
            writeShares(diver);
            if (diver.isNearlyWhole() || incumbent.shouldStop()) {
                break;
            }
            pull *= PULL_GROWTH;
        }
        for (int slot = 0; slot < plan.count; slot++) {
            price[plan.site[slot]] = network.congestion().price(plan.site[slot], plan.load[slot]);
        }
        return diver;
    }

    private boolean advance(Node node, double firmness, double pull) {
        double[] point = unpack(node);
        boolean sound = run(node, point, SHORT_RUN, firmness, pull);
        if (sound) {
            node.fractions = plan.pack(point, sweeps.counts.rent);
        }
        return sound;
    }

    /** Sweeps, and writes the new multipliers and the node's estimate. Returns false if they overflowed. */
    private boolean run(Node node, double[] point, int count, double firmness, double pull) {
        sweeps.recount(plan, firmness * scale);
        for (int sweep = 0; sweep < count; sweep++) {
            sweeps.sweep(plan, node.status, pull);
        }
        steps += count;
        double estimate = sweeps.propose(plan, point);
        if (!Double.isFinite(estimate)) {
            return false;
        }
        node.estimate = estimate;
        return true;
    }

    private double takeBound(Node node, double[] point) {
        double value = relaxation.bound(point);
        if (value > node.bound) {
            node.bound = value;
            node.multiplier = point.clone();
        }
        return value;
    }

    /** Moves to a node, and returns the multipliers that go with its plan. */
    private double[] unpack(Node node) {
        relaxation.load(node);
        Fractions fractions = node.fractions;
        double[] point = Arrays.copyOf(fractions.multiplier(), node.multiplier.length);
        sweeps.load(node.quotas, point, fractions.rent());
        relaxation.cover(point);
        plan.clear();
        Arrays.fill(present, false);
        for (int slot = 0; slot < fractions.sites().length; slot++) {
            int site = fractions.sites()[slot];
            if (node.status[site] != Node.CLOSED) {
                plan.beginSite(site, fractions.opening()[slot], fractions.load()[slot]);
                plan.copyServed(fractions, slot);
                endSite(point);
            }
        }
        for (int k = 0; k < relaxation.fixedOpen; k++) {
            admit(relaxation.order[k], point);
        }
        return point;
    }

    /** Keeps the sites that are partly open, and takes those that the last bound found nearly worth opening. */
    private void renew(byte[] status, double[] point) {
        WorkingSet old = plan;
        plan = spare;
        spare = old;
        plan.clear();
        Arrays.fill(present, false);
        for (int slot = 0; slot < old.count; slot++) {
            int site = old.site[slot];
            if (status[site] != Node.CLOSED && old.opening[slot] > 0) {
                plan.beginSite(site, old.opening[slot], old.load[slot]);
                plan.copyServed(old, slot);
                endSite(point);
            }
        }
        for (int k = 0; k < network.p(); k++) {
            admit(relaxation.order[k], point);
        }
        admitRunnersUp(point);
    }

    /** Far from the optimum most sites qualify, and then an evenly spaced sample of them stands in for the rest. */
    private void admitRunnersUp(double[] point) {
        double least = Math.min(sweeps.counts.rent, relaxation.threshold()) - SITE_SLACK * siteScale;
        long entries = 0;
        for (int k = network.p(); k < relaxation.live; k++) {
            int site = relaxation.order[k];
            entries += !present[site] && relaxation.profit[site] >= least ? relaxation.profits.near.size[site] : 0;
        }
        double rate = Math.min(1, (double) NEW_ENTRIES * network.zones() / (double) Math.max(1, entries));
        double due = 0.618 * (double) steps % 1;
        for (int k = network.p(); k < relaxation.live; k++) {
            int site = relaxation.order[k];
            due += !present[site] && relaxation.profit[site] >= least ? rate : 0;
            if (due >= 1) {
                due--;
                admit(site, point);
            }
        }
    }

    private void admit(int site, double[] point) {
        if (!present[site]) {
            plan.beginSite(site, 0, relaxation.profits.load[site]);
            endSite(point);
        }
    }

    private void endSite(double[] point) {
        int site = plan.site[plan.count];
        present[site] = true;
        double price = network.congestion().price(site, plan.load[plan.count]);
        plan.endSite(relaxation.profits.near, point, price - ZONE_SLACK * scale);
        work += 100 + 4L * relaxation.profits.near.size[site];
    }

    private void writeShares(Node node) {
        node.share = new double[network.sites()];
        for (int slot = 0; slot < plan.count; slot++) {
            int site = plan.site[slot];
            node.share[site] = node.status[site] == Node.CLOSED ? 0 : plan.opening[slot];
        }
        for (int k = 0; k < relaxation.fixedOpen; k++) {
            node.share[relaxation.order[k]] = 1;
        }
    }
}
