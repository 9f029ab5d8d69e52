package io.tightbound.lotsizing.anneal;

import io.tightbound.lotsizing.net.NetProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A first sequence, not always feasible. From the last period back, the items with the most unmade demand take the
 * positions and the time; each period is then ordered by nearest neighbour.
 */
final class BackwardFill {

    private BackwardFill() {}

    static int[][] lots(NetProblem problem) {
        int[][] lots = new int[problem.periods()][];
        double[] unmade = new double[problem.items()];
        for (int t = problem.periods() - 1; t >= 0; t--) {
            for (int j = 0; j < unmade.length; j++) {
                unmade[j] += problem.demand(j, t);
            }
            lots[t] = choose(problem, t, unmade);
        }
        int state = problem.startingState();
        for (int[] period : lots) {
            state = orderByNearestNeighbour(problem, period, state);
        }
        return lots;
    }

    private static int[] choose(NetProblem problem, int t, double[] unmade) {
        List<Integer> waiting = IntStream.range(0, unmade.length)
                .filter(j -> unmade[j] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -unmade[j] * problem.processingTime(j)))
                .toList();
        List<Integer> chosen = new ArrayList<>();
        double timeLeft = problem.timeLimit(t);
        for (int j : waiting) {
            boolean worthALot = unmade[j] >= problem.minBatch(j) || problem.cumulativeDemand(j, t - 1) == 0;
            if (chosen.size() < problem.positions(t) && timeLeft > 0 && worthALot) {
                chosen.add(j);
                double work = unmade[j] * problem.processingTime(j);
                unmade[j] = work > timeLeft ? (work - timeLeft) / problem.processingTime(j) : 0;
                timeLeft -= work;
            }
        }
        return chosen.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int orderByNearestNeighbour(NetProblem problem, int[] lots, int entering) {
        int state = entering;
        for (int at = 0; at < lots.length; at++) {
            int best = at;
            for (int other = at + 1; other < lots.length; other++) {
                if (problem.changeoverCost(state, lots[other]) < problem.changeoverCost(state, lots[best])) {
                    best = other;
                }
            }
            state = lots[best];
            lots[best] = lots[at];
            lots[at] = state;
        }
        return state;
    }
}
