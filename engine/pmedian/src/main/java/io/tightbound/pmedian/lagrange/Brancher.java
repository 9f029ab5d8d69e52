package io.tightbound.pmedian.lagrange;

import java.util.List;

/**
 * Splits a node on the number of open sites in a district, by reliability branching: districts are ranked by
 * pseudocosts, and a few that have never been tried are tried out in full. The children come back already bounded.
 */
final class Brancher {
    private static final int MOST_TRIALS = 4;

    /** The averaged shares are rough, so a group's count must be clearly fractional. */
    private static final double LEAST_FRACTION = 0.1;

    private static final double UNFIT = -1;

    private final int p;
    private final Districts districts;
    private final Pseudocosts pseudocosts;
    private final NodeSolver solver;
    private final Incumbent incumbent;
    private final double[] opened;
    private final double[] score;

    Brancher(int p, Districts districts, Pseudocosts pseudocosts, NodeSolver solver, Incumbent incumbent) {
        this.p = p;
        this.districts = districts;
        this.pseudocosts = pseudocosts;
        this.solver = solver;
        this.incumbent = incumbent;
        opened = new double[districts.count()];
        score = new double[districts.count()];
    }

    /** Two children that together hold all of the node's solutions, the one with the higher bound first. */
    List<Node> split(Node node) {
        rank(node);
        List<Node> best = List.of();
        double bestMerit = 0;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            int district = takeBest();
            if (district < 0) {
                break;
            }
            boolean known = pseudocosts.isTried(district);
            Node fewer = child(node, district, 0);
            Node more = child(node, district, 1);
            boolean pruned = Math.max(fewer.bound, more.bound) >= incumbent.cutoff();
            double merit = progress(node, fewer) * progress(node, more);
            if (best.isEmpty() || pruned || merit > bestMerit) {
                bestMerit = merit;
                best = fewer.bound > more.bound ? List.of(fewer, more) : List.of(more, fewer);
            }
            if (known || pruned || incumbent.shouldStop()) {
                break;
            }
        }
        if (best.isEmpty()) {
            throw new IllegalStateException("an undecided node has no free site to branch on");
        }
        return best;
    }

    private void rank(Node node) {
        districts.addUp(node.share, opened);
        for (int district = 0; district < score.length; district++) {
            double fraction = opened[district] - Math.floor(opened[district]);
            double balance = fraction * (1 - fraction);
            if (districts.size(district) > 1) {
                score[district] = Math.min(fraction, 1 - fraction) < LEAST_FRACTION ? UNFIT : balance;
            } else {
                // When no share is fractional, opening the chosen sites leads to a leaf soonest.
                boolean free = node.status[districts.site(district)] == Node.FREE;
                score[district] = free ? balance + 1e-3 * opened[district] : UNFIT;
            }
        }
        for (Quota quota : node.quotas) {
            // The shares may still break an earlier quota, and stating it again would gain nothing.
            if (quota.sign() * (opened[quota.district()] - quota.limit()) < 0) {
                score[quota.district()] = UNFIT;
            }
        }
        pseudocosts.weigh(score);
    }

    private int takeBest() {
        int best = 0;
        for (int district = 1; district < score.length; district++) {
            best = score[district] > score[best] ? district : best;
        }
        if (score[best] < 0) {
            return -1;
        }
        score[best] = UNFIT;
        return best;
    }

    private Node child(Node node, int district, int side) {
        int limit = side + (districts.size(district) == 1 ? 0 : (int) opened[district]);
        Node child = node.child(new Quota(district, districts.sites(district), 2 * side - 1, limit), p);
        solver.boundChild(child);
        double gain = Math.max(0, Math.min(child.bound, incumbent.cutoff()) - node.bound);
        pseudocosts.record(district, side, Math.abs(opened[district] - limit), gain);
        return child;
    }

    /** The part of the node's gap that the child closes, with a floor so that a product still ranks. */
    private double progress(Node node, Node child) {
        return 0.01 + Math.min(1, (child.bound - node.bound) / (incumbent.cutoff() - node.bound));
    }
}
