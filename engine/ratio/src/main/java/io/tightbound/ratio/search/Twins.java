package io.tightbound.ratio.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chains of variables that are the same in every ratio, each at least as good for the constraints as the next.
 *
 * <p>Some optimum selects a prefix of each chain, so the search need not try the other subsets. Building the chains
 * takes one hash of each column and a sort within each group.
 */
final class Twins {
    /** The first variable of each variable's chain. */
    final int[] head;

    /** Each variable's place in its chain, from 0. */
    final int[] rank;

    /** The length of the chain, by its head. */
    final int[] length;

    private final ScaledProblem problem;

    Twins(ScaledProblem problem) {
        this.problem = problem;
        head = new int[problem.variables];
        rank = new int[problem.variables];
        length = new int[problem.variables];
        for (int j = 0; j < head.length; j++) {
            head[j] = j;
            length[j] = 1;
        }
        if (problem.assignmentSize == 0) {
            groups().forEach(this::link);
        }
    }

    private List<List<Integer>> groups() {
        long[] hash = new long[problem.variables];
        for (int f = 0; f < 2 * problem.ratios; f++) {
            double[] row = problem.coefficient[f];
            for (int j = 0; j < hash.length; j++) {
                hash[j] = Long.rotateLeft(hash[j] * 0x9E3779B97F4A7C15L, 29) + Double.doubleToRawLongBits(row[j]);
            }
        }
        Map<Long, List<Integer>> byHash = new HashMap<>();
        List<List<Integer>> groups = new ArrayList<>();
        for (int j = 0; j < hash.length; j++) {
            List<Integer> group = byHash.computeIfAbsent(hash[j], unused -> new ArrayList<>(2));
            group.add(j);
            if (group.size() == 2) {
                groups.add(group);
            }
        }
        return groups;
    }

    private void link(List<Integer> group) {
        group.sort(this::compare);
        for (int i = 1; i < group.size(); i++) {
            int better = group.get(i - 1);
            int worse = group.get(i);
            if (dominates(better, worse)) {
                head[worse] = head[better];
                rank[worse] = rank[better] + 1;
                length[head[worse]]++;
            }
        }
    }

    /** Orders by the two-sided constraints first, since variables that differ there are in different chains. */
    private int compare(int first, int second) {
        int oneSided = 0;
        for (int f = 2 * problem.ratios; f < problem.forms; f++) {
            int order = Double.compare(problem.coefficient[f][first], problem.coefficient[f][second]);
            if (order != 0 && problem.preference[f] == 0) {
                return order;
            }
            if (oneSided == 0) {
                oneSided = order * problem.preference[f];
            }
        }
        return oneSided;
    }

    private boolean dominates(int better, int worse) {
        for (int f = 0; f < problem.forms; f++) {
            BigInteger[] row = problem.whole[f].coefficients();
            int order = row[better].compareTo(row[worse]);
            if (order != 0 && order * problem.preference[f] >= 0) {
                return false;
            }
        }
        return true;
    }
}
