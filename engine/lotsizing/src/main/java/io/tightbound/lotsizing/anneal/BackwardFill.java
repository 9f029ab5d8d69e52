package io.tightbound.lotsizing.anneal;

import io.tightbound.core.search.IndexSort;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;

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
        double[] hours = new double[unmade.length];
        for (int j = 0; j < hours.length; j++) {
            hours[j] = unmade[j] * problem.processingTime(j);
        }
        int[] chosen = new int[unmade.length];
        int count = 0;
        double timeLeft = problem.timeLimit(t);
        for (int j : IndexSort.falling(hours)) {
            boolean worthALot = unmade[j] >= problem.minBatch(j) || problem.cumulativeDemand(j, t - 1) == 0;
            if (unmade[j] > 0 && count < problem.positions(t) && timeLeft > 0 && worthALot) {
                chosen[count++] = j;
                double work = unmade[j] * problem.processingTime(j);
                unmade[j] = work > timeLeft ? (work - timeLeft) / problem.processingTime(j) : 0;
                timeLeft -= work;
            }
        }
        return Arrays.copyOf(chosen, count);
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
