package io.tightbound.pmedian.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

    int[] sites(byte state) {
        return IntStream.range(0, status.length)
                .filter(site -> status[site] == state)
                .toArray();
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
        return heir;
    }
}
