package io.tightbound.lotsizing.net;

import io.tightbound.lotsizing.data.Changeovers;
import java.util.Arrays;

/** Ranks the items that can follow a state. Good plans use few changeovers other than the nearest (Koçlar, §5.2). */
public final class NearestChangeovers {

    private NearestChangeovers() {}

    /** For each state the {@code count} cheapest other items, the quicker first among equals. */
    public static int[][] byCost(NetProblem problem, int count) {
        return nearest(problem.line().changeoverCost(), problem.line().changeoverTime(), count);
    }

    /** For each state the {@code count} quickest other items, the cheaper first among equals. */
    public static int[][] byTime(NetProblem problem, int count) {
        return nearest(problem.line().changeoverTime(), problem.line().changeoverCost(), count);
    }

    private static int[][] nearest(Changeovers first, Changeovers second, int count) {
        int items = first.initial().length;
        int[][] nearest = new int[items + 1][];
        for (int from = 0; from < items; from++) {
            nearest[from] = nearest(first.between()[from], second.between()[from], from, Math.min(count, items - 1));
        }
        nearest[items] = nearest(first.initial(), second.initial(), items, Math.min(count, items));
        return nearest;
    }

    /** By insertion into a sorted list, with one spare place at its end. */
    private static int[] nearest(double[] first, double[] second, int from, int count) {
        int[] list = new int[count + 1];
        int size = 0;
        for (int to = 0; to < first.length; to++) {
            if (to != from) {
                int at = size;
                for (; at > 0 && precedes(to, list[at - 1], first, second); at--) {
                    list[at] = list[at - 1];
                }
                list[at] = to;
                size = Math.min(count, size + 1);
            }
        }
        return Arrays.copyOf(list, count);
    }

    private static boolean precedes(int one, int other, double[] first, double[] second) {
        return first[one] < first[other] || (first[one] == first[other] && second[one] < second[other]);
    }
}
