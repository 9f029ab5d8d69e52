package io.tightbound.lotsizing.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the sets of items that a fractional walk reaches too weakly. If an item takes part in a period's walk, then for
 * every set holding it the walk either begins in the set or enters it. Items are taken in falling order of their part.
 * A weak set round a later item that held an earlier one would be weak for that one too, so each item joins the source
 * after its turn, and one flow serves them all (Hao and Orlin, 1994).
 */
public final class Connectivity {

    private static final double ZERO = 1e-7;

    /** The walk must begin in or enter {@code inside} whenever {@code item}, a member, takes part. */
    public record Cut(BitSet inside, int item) {}

    private final int items;
    private final double leastViolation;
    private final int[] firstInto;
    private final int[] towards;
    private final int[] queue;
    private final boolean[] source;
    private final boolean[] seen;
    private int reached;

    /** An arc and its reverse are neighbours, so one's number is the other's with the last bit flipped. */
    private int[] tail = new int[64];

    private int[] nextInto = new int[64];
    private double[] residual = new double[64];
    private int arcs;

    /** Cuts that are violated by less than {@code leastViolation}, which is below 1, are passed over. */
    public Connectivity(int items, double leastViolation) {
        this.leastViolation = leastViolation;
        this.items = items;
        firstInto = new int[items + 1];
        towards = new int[items + 1];
        queue = new int[items + 1];
        source = new boolean[items + 1];
        seen = new boolean[items + 1];
        clear();
    }

    /** Forgets the last period's walk. */
    public void clear() {
        arcs = 0;
        Arrays.fill(firstInto, -1);
    }

    /** Adds changeovers. How far the walk begins at an item counts as changeovers from the starting state. */
    public void add(int from, int to, double amount) {
        if (amount > ZERO) {
            if (arcs == tail.length) {
                tail = Arrays.copyOf(tail, 2 * arcs);
                nextInto = Arrays.copyOf(nextInto, 2 * arcs);
                residual = Arrays.copyOf(residual, 2 * arcs);
            }
            link(from, to, amount);
            link(to, from, 0);
        }
    }

    private void link(int from, int to, double amount) {
        tail[arcs] = from;
        residual[arcs] = amount;
        nextInto[arcs] = firstInto[to];
        firstInto[to] = arcs++;
    }

    /** The violated cuts, given how far each item must be reached. Uses up the walk and the array. */
    public List<Cut> violated(double[] takesPart) {
        List<Cut> cuts = new ArrayList<>();
        Arrays.fill(source, false);
        source[items] = true;
        while (true) {
            int item = 0;
            for (int j = 1; j < items; j++) {
                item = takesPart[j] > takesPart[item] + ZERO ? j : item;
            }
            if (takesPart[item] <= leastViolation) {
                return cuts;
            }
            if (!canSend(item, takesPart[item] - leastViolation)) {
                BitSet inside = new BitSet();
                for (int at = 0; at < reached; at++) {
                    inside.set(queue[at]);
                    takesPart[queue[at]] = 0;
                }
                cuts.add(new Cut(inside, item));
            }
            takesPart[item] = 0;
            source[item] = true;
        }
    }

    /** If not, the smallest set round the item that a minimum cut leaves is in {@link #queue}. */
    private boolean canSend(int item, double wanted) {
        double missing = wanted;
        while (missing > 0) {
            int start = searchBackwards(item);
            if (start < 0) {
                return false;
            }
            double step = Double.MAX_VALUE;
            for (int at = start; at != item; at = tail[towards[at] ^ 1]) {
                step = Math.min(step, residual[towards[at]]);
            }
            for (int at = start; at != item; at = tail[towards[at] ^ 1]) {
                residual[towards[at]] -= step;
                residual[towards[at] ^ 1] += step;
            }
            missing -= step;
        }
        return true;
    }

    /** The nearest source from which more can flow to the item, or -1. */
    private int searchBackwards(int item) {
        for (int at = 0; at < reached; at++) {
            seen[queue[at]] = false;
        }
        reached = 1;
        queue[0] = item;
        seen[item] = true;
        for (int head = 0; head < reached; head++) {
            for (int arc = firstInto[queue[head]]; arc >= 0; arc = nextInto[arc]) {
                int from = tail[arc];
                if (!seen[from] && residual[arc] > ZERO) {
                    towards[from] = arc;
                    if (source[from]) {
                        return from;
                    }
                    seen[from] = true;
                    queue[reached++] = from;
                }
            }
        }
        return -1;
    }
}
