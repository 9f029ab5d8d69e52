package io.tightbound.pmedian.lagrange;

import java.util.List;

/**
 * Splits a node on the number of open sites in a district, by reliability branching: districts are ranked by
 * pseudocosts, and a few that have seldom been tried are probed. The children come back already bounded.
 */
final class Brancher {
    private static final int MOST_TRIALS = 4;

    /** The shares are rough, so a group's count must be clearly fractional. */
    private static final double LEAST_FRACTION = 0.1;

    /** A probe whose children together close this much of the gap ends the trials. */
    private static final double GOOD_MERIT = 0.4;

    private static final double UNFIT = -1;

    private record Split(int district, Node fewer, Node more) {}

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
        Split split = choose(node);
        Node fewer = split.fewer();
        Node more = split.more();
        solver.boundChild(fewer);
        solver.boundChild(more);
        learn(node, split);
        return fewer.bound > more.bound ? List.of(fewer, more) : List.of(more, fewer);
    }

    private Split choose(Node node) {
        rank(node);
        Split best = null;
        double bestMerit = 0;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            int district = takeBest();
            if (district < 0) {
                break;
            }
            boolean known = pseudocosts.isReliable(district);
            Split split = new Split(district, child(node, district, 0), child(node, district, 1));
            if (known && best == null) {
                best = split;
                break;
            }
            solver.probe(split.fewer());
            solver.probe(split.more());
            learn(node, split);
            double merit = progress(node, split.fewer()) * progress(node, split.more());
            if (best == null || merit > bestMerit) {
                bestMerit = merit;
                best = split;
            }
            if (known || merit > GOOD_MERIT || incumbent.shouldStop()) {
                break;
            }
        }
        if (best == null) {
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
                score[district] = Math.min(fraction, 1 - fraction) < LEAST_FRACTION
                        ? UNFIT
                        : balance * districts.promise(district);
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
        return node.child(new Quota(district, districts.sites(district), 2 * side - 1, limit(district, side)), p);
    }

    private int limit(int district, int side) {
        return side + (districts.size(district) == 1 ? 0 : (int) opened[district]);
    }

    private void learn(Node node, Split split) {
        int district = split.district();
        for (int side = 0; side < 2; side++) {
            double moved = Math.abs(opened[district] - limit(district, side));
            pseudocosts.record(district, side, moved, gain(node, side == 0 ? split.fewer() : split.more()));
        }
    }

    /** Beyond twice the gap, a larger rise says nothing more. */
    private double gain(Node node, Node child) {
        double reached = Math.max(child.bound, child.estimate);
        return Math.max(0, Math.min(reached - node.estimate, 2 * (incumbent.cutoff() - node.bound)));
    }

    /** The part of the node's gap that the child closes, with a floor so that a product still ranks. */
    private double progress(Node node, Node child) {
        return 0.03 + gain(node, child) / (incumbent.cutoff() - node.bound);
    }
}
