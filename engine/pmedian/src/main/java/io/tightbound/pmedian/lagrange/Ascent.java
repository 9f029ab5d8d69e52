package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;

/**
 * Raises a node's bound by subgradient steps, which need no scale for the costs, fixing sites on the way.
 * As in the volume algorithm (Barahona and Anbil
 * 2000), the direction is a running average of subgradients, and the average of the choices estimates the relaxation's
 * fractional solution. Unlike it, each step starts from the last point, not the best, which takes far fewer steps here.
 * Step lengths are Polyak's, aimed at the best known cost.
 */
final class Ascent {
    /**
     * How hard to try.
     *
     * @param window steps between looks at the progress
     * @param patience a window stalls if this many more like it would not reach the cutoff
     * @param stalls stalled windows in a row that end the ascent
     * @param blend the weight of a new subgradient in the direction
     * @param largestFactor the most of Polyak's step to begin with
     */
    record Effort(int window, double patience, int stalls, double blend, double largestFactor) {}

    private static final int MOST_WINDOWS = 100;
    private static final double PACE_POWER = 0.6;
    private static final int FAILURES_BEFORE_SHRINKING = 10;

    /** Without growth after each success, steps die out before a bound that equals the best cost is reached. */
    private static final double GROWTH = 1.05;

    private static final double SHRINK = 0.6;

    /** A child starts with this multiple of the step factor that its parent ended with. */
    private static final double REGROWTH = 2.5;

    private static final double SMALLEST_FIRST_FACTOR = 0.02;
    private static final double FORGETTING = 0.03;
    private static final double QUOTA_WEIGHT = 0.5;

    private final Network network;
    private final Relaxation relaxation;
    private final Incumbent incumbent;

    /** How fast each zone's multiplier moves. A small zone's must go further to sway a site, so it moves faster. */
    private final double[] pace;

    /** Each zone's weight in the length of a subgradient: demand × pace. */
    private final double[] metric;

    /** Scales a quota's multiplier, which is a cost for a whole site, to the zones', which are costs for one unit. */
    private final double quotaScale;

    private double[] point = new double[0];
    private double[] direction = new double[0];
    private double bestValue;
    private double factor;
    private int failures;
    private long steps;

    Ascent(Network network, Relaxation relaxation, Incumbent incumbent) {
        this.network = network;
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        double[] demand = network.demand();
        double mean = network.totalDemand() / demand.length;
        pace = new double[demand.length];
        metric = new double[demand.length];
        Arrays.setAll(pace, zone -> Math.pow(mean / Math.max(demand[zone], 1e-12 * mean), PACE_POWER));
        Arrays.setAll(metric, zone -> demand[zone] * pace[zone]);
        quotaScale = QUOTA_WEIGHT * network.totalDemand() / network.p();
    }

    long steps() {
        return steps;
    }

    /** Updates the node's bound, multipliers, fixings and shares. It ends early at the given work of the relaxation. */
    void raise(Node node, Effort effort, long workLimit) {
        begin(node, effort);
        double weight = 1;
        double weights = 0;
        double mark = Double.NEGATIVE_INFINITY;
        int stalls = 0;
        for (int step = 1; !relaxation.isDecided() && step <= MOST_WINDOWS * effort.window(); step++) {
            double cutoff = incumbent.cutoff();
            double value = visit(node);
            for (int k = 0; k < network.p(); k++) {
                node.share[relaxation.order[k]] += weight;
            }
            weights += weight;
            weight *= 1 + Math.min(FORGETTING, 3.0 / step);
            if (node.bound >= cutoff || relaxation.work() >= workLimit || incumbent.shouldStop()) {
                break;
            }
            relaxation.fixSites(value, cutoff, incumbent);
            if (step % effort.window() == 0) {
                stalls = (bestValue - mark) * effort.patience() < cutoff - bestValue ? stalls + 1 : 0;
                mark = bestValue;
            }
            if (stalls == effort.stalls() || !move(step == 1 ? 1 : effort.blend())) {
                break;
            }
        }
        finish(node, weights);
    }

    private void begin(Node node, Effort effort) {
        relaxation.load(node);
        point = node.multiplier.clone();
        direction = new double[point.length];
        node.multiplier = point.clone();
        node.share = new double[network.sites()];
        bestValue = Double.NEGATIVE_INFINITY;
        factor = Math.min(effort.largestFactor(), Math.max(SMALLEST_FIRST_FACTOR, REGROWTH * node.stepFactor));
        failures = 0;
    }

    /** Evaluates the point, and keeps it if it is the best. */
    private double visit(Node node) {
        steps++;
        double value = relaxation.evaluate(point);
        if (value > bestValue) {
            bestValue = value;
            node.bound = Math.max(node.bound, value);
            System.arraycopy(point, 0, node.multiplier, 0, point.length);
            failures = 0;
            factor = Math.min(1, factor * GROWTH);
        } else if (++failures == FAILURES_BEFORE_SHRINKING) {
            failures = 0;
            factor *= SHRINK;
        }
        return value;
    }

    /** Takes a step, unless the subgradient is zero, which means that the point is the best there is. */
    private boolean move(double blend) {
        double[] shortfall = relaxation.shortfall;
        double[] demand = network.demand();
        for (int i = demand.length; i < point.length; i++) {
            if (point[i] == 0 && shortfall[i] <= 0) {
                shortfall[i] = 0;
                direction[i] = Math.max(0, direction[i]);
            }
        }
        blendInto(direction, shortfall, blend);
        double slope = squaredLength(shortfall);
        if (slope == 0) {
            return false;
        }
        double length =
                factor * (incumbent.cost() - bestValue) / Math.max(squaredLength(direction), blend * blend * slope);
        advance(point, direction, pace, length);
        for (int i = demand.length; i < point.length; i++) {
            point[i] = Math.max(0, point[i] + length * quotaScale * direction[i]);
        }
        return true;
    }

    private static void blendInto(double[] average, double[] latest, double blend) {
        for (int i = 0; i < average.length; i++) {
            average[i] += blend * (latest[i] - average[i]);
        }
    }

    private static void advance(double[] point, double[] direction, double[] pace, double length) {
        for (int i = 0; i < pace.length; i++) {
            point[i] = Math.max(0, point[i] + length * pace[i] * direction[i]);
        }
    }

    private double squaredLength(double[] vector) {
        double sum = 0;
        for (int i = 0; i < metric.length; i++) {
            sum += metric[i] * vector[i] * vector[i];
        }
        for (int i = metric.length; i < vector.length; i++) {
            sum += quotaScale * vector[i] * vector[i];
        }
        return sum;
    }

    private void finish(Node node, double weights) {
        node.stepFactor = factor;
        for (int site = 0; site < node.share.length; site++) {
            node.share[site] = switch (node.status[site]) {
                case Node.OPEN -> 1;
                case Node.CLOSED -> 0;
                default -> Math.min(1, node.share[site] / Math.max(weights, 1));
            };
        }
    }
}
