package io.tightbound.lotsizing.net;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Ranks the items that can follow a state. Good plans use few changeovers other than the nearest (Koçlar, §5.2). */
public final class NearestChangeovers {

    private NearestChangeovers() {}

    /** For each state the {@code count} cheapest other items, the quicker first among equals. */
    public static int[][] byCost(NetProblem problem, int count) {
        return IntStream.rangeClosed(0, problem.items())
                .mapToObj(from -> nearest(
                        problem,
                        from,
                        count,
                        to -> problem.changeoverCost(from, to),
                        to -> problem.changeoverTime(from, to)))
                .toArray(int[][]::new);
    }

    /** For each state the {@code count} quickest other items, the cheaper first among equals. */
    public static int[][] byTime(NetProblem problem, int count) {
        return IntStream.rangeClosed(0, problem.items())
                .mapToObj(from -> nearest(
                        problem,
                        from,
                        count,
                        to -> problem.changeoverTime(from, to),
                        to -> problem.changeoverCost(from, to)))
                .toArray(int[][]::new);
    }

    private static int[] nearest(
            NetProblem problem, int from, int count, IntToDoubleFunction first, IntToDoubleFunction second) {
        return IntStream.range(0, problem.items())
                .filter(to -> to != from)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(first::applyAsDouble)
                        .thenComparingDouble(second::applyAsDouble))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
