package io.tightbound.pmedian.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A part of the search: sites fixed open or closed, quotas on districts, a bound, and multipliers to go on from. */
final class Node {
    static final byte FREE = 0;
    static final byte OPEN = 1;
    static final byte CLOSED = 2;

    final byte[] status;
    final List<Quota> quotas;

    /** One for each zone, then one for each quota. Relatives share the array, so it is replaced, never written to. */
    double[] multiplier;

    double bound;

    /** How far each site is open in the relaxation, once the node has been bounded. */
    double[] share = new double[0];

    /** The fractional plan to go on from. */
    Fractions fractions = Fractions.NONE;

    /** What the bound would be at the best multipliers, as far as the sweeps can tell. It proves nothing. */
    double estimate;

    /** The step factor with which its ascent ended, from which its children's begins. */
    double stepFactor = Double.POSITIVE_INFINITY;

    Node(byte[] status, List<Quota> quotas, double[] multiplier, double bound) {
        this.status = status;
        this.quotas = quotas;
        this.multiplier = multiplier;
        this.bound = bound;
    }

    /** The part of this node that meets a quota. One that leaves no choice fixes its sites, and is not kept. */
    Node child(Quota quota, int p) {
        int open = 0;
        int free = 0;
        for (int site : quota.sites()) {
            open += status[site] == OPEN ? 1 : 0;
            free += status[site] == FREE ? 1 : 0;
        }
        if (quota.limit() != (quota.sign() > 0 ? open + free : open)) {
            List<Quota> more = new ArrayList<>(quotas);
            more.add(quota);
            return heir(more, Arrays.copyOf(multiplier, multiplier.length + 1));
        }
        Node child = heir(quotas, multiplier);
        for (int site : quota.sites()) {
            if (status[site] == FREE) {
                child.status[site] = quota.sign() > 0 ? OPEN : CLOSED;
            }
        }
        if (child.count(OPEN) > p || status.length - child.count(CLOSED) < p) {
            child.bound = Double.POSITIVE_INFINITY;
        }
        return child;
    }

    /** Whether every site is clearly nearer to open or to closed. */
    boolean isNearlyWhole() {
        for (double opening : share) {
            if (opening > 0.2 && opening < 0.8) {
                return false;
            }
        }
        return true;
    }

    /** The sites with the largest shares, which are told apart to a float's precision. */
    int[] mostOpen(int count) {
        long[] keys = new long[share.length];
        int positive = 0;
        int zero = keys.length;
        for (int site = 0; site < share.length; site++) {
            long rank = -Float.floatToIntBits((float) share[site]);
            keys[share[site] > 0 ? positive++ : --zero] = (rank << 32) | site;
        }
        Arrays.sort(keys, 0, positive);
        int[] sites = new int[count];
        for (int k = 0; k < count; k++) {
            sites[k] = (int) keys[k];
        }
        return sites;
    }

    Node copy() {
        return heir(quotas, multiplier);
    }

    int[] sites(byte state) {
        int[] sites = new int[count(state)];
        int found = 0;
        for (int site = 0; found < sites.length; site++) {
            sites[found] = site;
            found += status[site] == state ? 1 : 0;
        }
        return sites;
    }

    int count(byte state) {
        int count = 0;
        for (byte each : status) {
            count += each == state ? 1 : 0;
        }
        return count;
    }

    private Node heir(List<Quota> itsQuotas, double[] itsMultipliers) {
        Node heir = new Node(status.clone(), itsQuotas, itsMultipliers, bound);
        heir.stepFactor = stepFactor;
        heir.estimate = estimate;
        heir.fractions = fractions;
        return heir;
    }
}
