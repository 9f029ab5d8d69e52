package io.tightbound.pmedian.lagrange;

import java.util.List;

/**
 * What one stage of {@code auto} hands to the next.
 *
 * @param open sites that every solution still searched for opens
 * @param closed sites that none of them opens
 * @param multipliers the best so far, for each zone that has demand
 * @param fractions the fractional plan that goes with them
 * @param scale see {@link Root}
 * @param bound holds for the solutions that agree with the fixings
 * @param givenUp holds for all the others
 */
record RootFindings(
        int[] open,
        int[] closed,
        double[] multipliers,
        Fractions fractions,
        double scale,
        double bound,
        double givenUp) {
    static RootFindings of(Node root, double scale, Incumbent incumbent) {
        return new RootFindings(
                root.sites(Node.OPEN),
                root.sites(Node.CLOSED),
                root.multiplier,
                root.fractions,
                scale,
                Math.min(root.bound, incumbent.cost()),
                incumbent.givenUp());
    }

    Root restore(int sites, Incumbent incumbent) {
        incumbent.giveUp(givenUp);
        Node root = new Node(new byte[sites], List.of(), multipliers, bound);
        for (int site : open) {
            root.status[site] = Node.OPEN;
        }
        for (int site : closed) {
            root.status[site] = Node.CLOSED;
        }
        root.fractions = fractions;
        return new Root(root, scale);
    }
}
