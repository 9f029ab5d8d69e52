package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;
import java.util.List;

/**
 * The Lagrangian relaxation of "each zone is fully assigned" at one node: pay each zone's multiplier, and open the p
 * sites that profit most. At the best multipliers this is the bound of the perspective formulation.
 */
final class Relaxation {
    /** Taken off a bound, relative to the size of its terms, to cover rounding. */
    private static final double ROUNDING = 2e-14;

    /** The lists of near zones are drawn tight again after this many times the work that it takes. */
    private static final int REBUILD_EVERY = 40;

    /** The sites that are not closed: those fixed open, then a min-heap of the others chosen, then the rest. */
    final int[] order;

    final double[] profit;

    /** The subgradient: for each zone the share left unserved, then for each quota the number of sites it lacks. */
    double[] shortfall = new double[0];

    final SiteProfits profits;
    int fixedOpen;
    int live;

    private final Network network;
    private final int p;
    private final double[] bonus;
    private final int[] chosen;
    private List<Quota> quotas = List.of();
    private byte[] status = new byte[0];
    private double bestLeftOut;
    private double threshold;
    private long rebuildAt = -1;
    private long work;

    Relaxation(Network network) {
        this.network = network;
        p = network.p();
        profits = new SiteProfits(network);
        order = new int[network.sites()];
        profit = new double[network.sites()];
        bonus = new double[network.sites()];
        chosen = new int[network.sites()];
    }

    /** Moves to a node, whose status {@link #fixSites} then writes to. */
    void load(Node node) {
        status = node.status;
        quotas = node.quotas;
        shortfall = new double[node.multiplier.length];
        Arrays.fill(bonus, 0);
        live = 0;
        for (int site = 0; site < status.length; site++) {
            if (status[site] != Node.CLOSED) {
                order[live++] = site;
            }
        }
        regroup();
        if (rebuildAt < 0) {
            profits.priceAll(node.multiplier);
        } else {
            profits.near.follow(status, profits.price);
        }
    }

    /** Whether the fixings leave only one choice, the first p of {@link #order}. */
    boolean isDecided() {
        return fixedOpen == p || live == p;
    }

    /** Makes the lists of near zones complete for these multipliers. */
    void cover(double[] multiplier) {
        if (work() >= rebuildAt) {
            profits.near.rebuild(multiplier, profits.price, order, live);
            rebuildAt = work() + (long) REBUILD_EVERY * live * multiplier.length;
        }
        profits.near.cover(multiplier);
    }

    /** The {@link #bound}, with its subgradient in {@link #shortfall}. */
    double evaluate(double[] multiplier) {
        double bound = bound(multiplier);
        Arrays.fill(shortfall, 0, network.zones(), 1);
        for (int k = 0; k < p; k++) {
            profits.serve(order[k], multiplier, shortfall);
        }
        return bound;
    }

    /** The profit that the last bound asked of a free site. */
    double threshold() {
        return threshold;
    }

    /** The bound at these multipliers. The chosen sites are then the first p of {@link #order}. */
    double bound(double[] multiplier) {
        cover(multiplier);
        double promised = payBonuses(multiplier);
        choose(multiplier);
        double[] demand = network.demand();
        double paid = 0;
        for (int i = 0; i < demand.length; i++) {
            paid += demand[i] * multiplier[i];
        }
        double earned = 0;
        for (int k = 0; k < p; k++) {
            earned += profit[order[k]];
        }
        double stakes = checkQuotas(multiplier);
        work += 8L * multiplier.length;
        return paid + promised - earned - ROUNDING * (paid + Math.abs(earned) + stakes);
    }

    /** A quota's multiplier is a bonus, or a fine, for each site in its district. Returns the constant term. */
    private double payBonuses(double[] multiplier) {
        if (quotas.isEmpty()) {
            return 0;
        }
        Arrays.fill(bonus, 0);
        double promised = 0;
        int index = network.zones();
        for (Quota quota : quotas) {
            double amount = quota.sign() * multiplier[index++];
            promised += amount * quota.limit();
            for (int site : quota.sites()) {
                bonus[site] += amount;
            }
        }
        return promised;
    }

    /** Sets the quotas' part of the subgradient, and returns the size of their terms in the bound. */
    private double checkQuotas(double[] multiplier) {
        if (quotas.isEmpty()) {
            return 0;
        }
        Arrays.fill(chosen, 0);
        for (int k = 0; k < p; k++) {
            chosen[order[k]] = 1;
        }
        double stakes = 0;
        int index = network.zones();
        for (Quota quota : quotas) {
            int count = 0;
            for (int site : quota.sites()) {
                count += chosen[site];
            }
            stakes += multiplier[index] * (count + quota.limit());
            shortfall[index++] = quota.sign() * (quota.limit() - count);
        }
        return stakes;
    }

    /**
     * Fixes each site whose other state would lift the last bound to the cutoff. Both tests read only upper estimates
     * of the profits that the bound itself was made of, so they hold although some profits are not exact.
     */
    void fixSites(double bound, double cutoff, Incumbent incumbent) {
        if (isDecided()) {
            return;
        }
        double weakestChosen = profit[order[fixedOpen]];
        double givenUp = Double.POSITIVE_INFINITY;
        for (int k = fixedOpen; k < live; k++) {
            int site = order[k];
            double otherwise = bound + (k < p ? profit[site] - bestLeftOut : weakestChosen - profit[site]);
            if (otherwise >= cutoff) {
                status[site] = k < p ? Node.OPEN : Node.CLOSED;
                givenUp = Math.min(givenUp, otherwise);
            }
        }
        if (givenUp < Double.POSITIVE_INFINITY) {
            incumbent.giveUp(givenUp);
            regroup();
        }
    }

    long work() {
        return work + profits.work();
    }

    /** Drops the closed sites from {@link #order}, and moves those fixed open to its front. */
    private void regroup() {
        int kept = 0;
        fixedOpen = 0;
        for (int k = 0; k < live; k++) {
            int site = order[k];
            if (status[site] == Node.OPEN) {
                order[kept++] = order[fixedOpen];
                order[fixedOpen++] = site;
            } else if (status[site] == Node.FREE) {
                order[kept++] = site;
            }
        }
        live = kept;
    }

    /** Starts from the last choice, and fills exactly only the sites whose estimate could displace a chosen one. */
    private void choose(double[] multiplier) {
        for (int k = 0; k < p; k++) {
            profit[order[k]] = profits.exact(order[k], multiplier) + bonus[order[k]];
        }
        if (fixedOpen == p) {
            return;
        }
        for (int k = (p - fixedOpen) / 2 - 1; k >= 0; k--) {
            siftDown(k);
        }
        bestLeftOut = Double.NEGATIVE_INFINITY;
        for (int k = p; k < live; k++) {
            int site = order[k];
            double weakest = profit[order[fixedOpen]];
            profit[site] = profits.estimate(site, multiplier) + bonus[site];
            if (profit[site] > weakest && !network.congestion().isFree(site)) {
                profit[site] = profits.exact(site, multiplier) + bonus[site];
            }
            if (profit[site] > weakest) {
                order[k] = order[fixedOpen];
                order[fixedOpen] = site;
                siftDown(0);
            }
            if (profit[order[k]] > bestLeftOut) {
                bestLeftOut = profit[order[k]];
            }
        }
        threshold = profit[order[fixedOpen]];
    }

    private void siftDown(int start) {
        int size = p - fixedOpen;
        int site = order[fixedOpen + start];
        int at = start;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && profit[order[fixedOpen + child + 1]] < profit[order[fixedOpen + child]]) {
                child++;
            }
            if (profit[order[fixedOpen + child]] >= profit[site]) {
                break;
            }
            order[fixedOpen + at] = order[fixedOpen + child];
            at = child;
        }
        order[fixedOpen + at] = site;
    }
}
