package io.tightbound.ratio.search.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chains of a core's columns that are the same in every ratio, each at least as good for the constraints as the next.
 *
 * <p>Some optimum of the core selects a prefix of each chain, so the search need not try the other subsets. Building the
 * chains takes one hash of each column and a sort within each group.
 *
 * @param head for each column, the instance's variable that is first in its chain
 * @param rank each column's place in its chain, from 0
 * @param length the length of each column's chain
 */
record Twins(int[] head, int[] rank, int[] length) {

    /** The chains among columns that are all free, given the instance's variable behind each. */
    static Twins of(ScaledProblem problem, int[] origin, double[][] coefficient) {
        Twins twins = new Twins(origin.clone(), new int[origin.length], new int[origin.length]);
        Arrays.fill(twins.length, 1);
        if (problem.assignmentSize == 0) {
            for (List<Integer> group : groups(problem, coefficient, origin.length)) {
                group.sort((first, second) -> compare(problem, origin[first], origin[second]));
                twins.link(problem, origin, group);
            }
        }
        return twins;
    }

    /** The same chains on some of the columns. */
    Twins select(int[] kept) {
        Twins fewer = new Twins(new int[kept.length], new int[kept.length], new int[kept.length]);
        for (int j = 0; j < kept.length; j++) {
            fewer.head[j] = head[kept[j]];
            fewer.rank[j] = rank[kept[j]];
            fewer.length[j] = length[kept[j]];
        }
        return fewer;
    }

    private static List<List<Integer>> groups(ScaledProblem problem, double[][] coefficient, int columns) {
        long[] hash = new long[columns];
        for (int f = 0; f < 2 * problem.ratios; f++) {
            double[] row = coefficient[f];
            for (int j = 0; j < columns; j++) {
                hash[j] = (Long.rotateLeft(hash[j], 29) + Double.doubleToRawLongBits(row[j])) * 0x9E3779B97F4A7C15L;
            }
        }
        int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(columns);
        int[] firstWith = new int[1 << bits];
        int[] groupOf = new int[columns];
        List<List<Integer>> groups = new ArrayList<>();
        for (int j = 0; j < columns; j++) {
            int at = (int) (hash[j] >>> (Long.SIZE - bits));
            while (firstWith[at] > 0 && hash[firstWith[at] - 1] != hash[j]) {
                at = (at + 1) & (firstWith.length - 1);
            }
            int first = firstWith[at] - 1;
            if (first < 0) {
                firstWith[at] = j + 1;
                continue;
            }
            if (groupOf[first] == 0) {
                groups.add(new ArrayList<>(List.of(first)));
                groupOf[first] = groups.size();
            }
            groups.get(groupOf[first] - 1).add(j);
        }
        return groups;
    }

    private void link(ScaledProblem problem, int[] origin, List<Integer> group) {
        for (int i = 1; i < group.size(); i++) {
            int better = group.get(i - 1);
            int worse = group.get(i);
            if (dominates(problem, origin[better], origin[worse])) {
                head[worse] = head[better];
                rank[worse] = rank[better] + 1;
            }
        }
        for (int i = group.size() - 1; i >= 0; i--) {
            boolean last = i == group.size() - 1 || rank[group.get(i + 1)] == 0;
            length[group.get(i)] = last ? rank[group.get(i)] + 1 : length[group.get(i + 1)];
        }
    }

    /** Orders by the two-sided constraints first, since variables that differ there are in different chains. */
    private static int compare(ScaledProblem problem, int first, int second) {
        int oneSided = 0;
        for (int f = 2 * problem.ratios; f < problem.forms; f++) {
            int order = problem.whole[f].compare(first, second);
            if (order != 0 && problem.preference[f] == 0) {
                return order;
            }
            if (oneSided == 0) {
                oneSided = order * problem.preference[f];
            }
        }
        return oneSided;
    }

    private static boolean dominates(ScaledProblem problem, int better, int worse) {
        for (int f = 0; f < problem.forms; f++) {
            int order = problem.whole[f].compare(better, worse);
            if (order != 0 && order * problem.preference[f] >= 0) {
                return false;
            }
        }
        return true;
    }
}
