package io.tightbound.owatree;

import io.tightbound.core.Evaluation;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Checks that a set of edges is a spanning tree, and prices it. It shares no code with any method. */
final class TreeEvaluator {
    private static final int MOST_NAMED_PARTS = 20;

    /** The objective's parts: what the largest total, the smallest and those between them add to it. */
    record Breakdown(double worstScenario, double middleScenarios, double bestScenario) {}

    /** The tree's cost in each scenario, unweighted, in the instance's order, with their extremes and mean. */
    record Measures(double[] totals, double largestTotal, double meanTotal, double smallestTotal) {}

    private TreeEvaluator() {}

    static Evaluation evaluate(Network network, Tree tree) {
        double[] totals = totals(network, tree);
        double[] rising = totals.clone();
        Arrays.sort(rising);
        double[] weights = network.weights();
        int last = weights.length - 1;
        double worst = weights[0] * rising[last];
        double best = last == 0 ? 0 : weights[last] * rising[0];
        double middle = 0;
        double sum = 0;
        for (int rank = 0; rank <= last; rank++) {
            middle += rank == 0 || rank == last ? 0 : weights[rank] * rising[last - rank];
            sum += rising[rank];
        }
        return new Evaluation(
                worst + middle + best,
                new Breakdown(worst, middle, best),
                new Measures(totals, rising[last], sum / totals.length, rising[0]),
                violations(network, tree));
    }

    /** Sums with Neumaier's compensation, so that large costs of opposite sign do not swallow small ones. */
    static double[] totals(Network network, Tree tree) {
        double[] totals = new double[network.scenarios()];
        for (int scenario = 0; scenario < totals.length; scenario++) {
            double sum = 0;
            double lost = 0;
            for (int edge : tree.edges()) {
                double cost = network.cost(edge, scenario);
                double next = sum + cost;
                lost += Math.abs(sum) >= Math.abs(cost) ? (sum - next) + cost : (cost - next) + sum;
                sum = next;
            }
            totals[scenario] = sum + lost;
        }
        return totals;
    }

    private static List<String> violations(Network network, Tree tree) {
        List<String> violations = new ArrayList<>();
        int[] leader = new int[network.nodes()];
        for (int node = 0; node < leader.length; node++) {
            leader[node] = node;
        }
        BitSet seen = new BitSet();
        for (int edge : tree.edges()) {
            int one = leaderOf(leader, network.from()[edge]);
            int other = leaderOf(leader, network.to()[edge]);
            if (seen.get(edge)) {
                violations.add(withEnds(network, edge) + " is listed more than once");
            } else if (one == other) {
                violations.add(withEnds(network, edge) + " closes a cycle");
            }
            seen.set(edge);
            leader[Math.max(one, other)] = Math.min(one, other);
        }
        int parts = 0;
        for (int node = 1; node < leader.length; node++) {
            if (leader[node] == node && ++parts <= MOST_NAMED_PARTS) {
                violations.add(network.nodeName(node) + " is not joined to " + network.nodeName(0));
            }
        }
        if (parts > MOST_NAMED_PARTS) {
            violations.add((parts - MOST_NAMED_PARTS) + " more parts are not joined to " + network.nodeName(0));
        }
        return violations;
    }

    private static int leaderOf(int[] leader, int start) {
        int node = start;
        while (leader[node] != node) {
            leader[node] = leader[leader[node]];
            node = leader[node];
        }
        return node;
    }

    private static String withEnds(Network network, int edge) {
        return network.edgeName(edge) + " (" + network.nodeName(network.from()[edge]) + " to "
                + network.nodeName(network.to()[edge]) + ")";
    }
}
