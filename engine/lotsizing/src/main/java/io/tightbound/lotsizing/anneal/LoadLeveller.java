package io.tightbound.lotsizing.anneal;

import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;

/**
 * Fits the latest quantities into the capacity. From the last period back, excess work goes to overtime or to an item's
 * previous lot, whichever is cheapest for each unit of time. Greedy, so its cost is an upper bound for the sequence.
 */
final class LoadLeveller {

    private final NetProblem problem;
    private final double[] limit;
    private final double[] load;
    private final double[][] quantity;
    private final boolean[] copied;
    private final Run[] runs;
    private final Supply[] supplies;

    /** The holding and overtime cost that the last call added. */
    double cost;

    /** The time that the last call could not place. */
    double overload;

    LoadLeveller(NetProblem problem, Run[] runs, Supply[] supplies) {
        this.problem = problem;
        this.runs = runs;
        this.supplies = supplies;
        load = new double[problem.periods()];
        limit = new double[problem.periods()];
        Arrays.setAll(limit, t -> problem.capacity(t) + 1e-10 * Math.max(1, problem.capacity(t)));
        quantity = new double[problem.items()][problem.periods()];
        copied = new boolean[problem.items()];
    }

    void level(double[] latestLoad) {
        cost = 0;
        overload = 0;
        Arrays.fill(copied, false);
        System.arraycopy(latestLoad, 0, load, 0, load.length);
        for (int t = load.length - 1; t >= 0; t--) {
            if (load[t] > limit[t]) {
                relieve(t);
            }
        }
    }

    /** An item's quantities after the last call. */
    double[] quantities(int item) {
        return copied[item] ? quantity[item] : supplies[item].quantity;
    }

    private void relieve(int t) {
        double overtimeLeft = problem.maxOvertime(t);
        double excess = load[t] - problem.capacity(t);
        double tolerance = limit[t] - problem.capacity(t);
        while (excess > tolerance) {
            int item = cheapestToAdvance(t, overtimeLeft > 0 ? problem.overtimeCost(t) : Double.MAX_VALUE);
            if (item >= 0) {
                excess -= advance(item, t, excess);
            } else if (overtimeLeft > 0) {
                double worked = Math.min(excess, overtimeLeft);
                cost += worked * problem.overtimeCost(t);
                excess -= worked;
                overtimeLeft = 0;
            } else {
                overload += excess;
                return;
            }
        }
    }

    private int cheapestToAdvance(int t, double priceToBeat) {
        int best = -1;
        double bestPrice = priceToBeat;
        Run run = runs[t];
        for (int at = 0; t > 0 && at < run.size; at++) {
            int item = run.lots[at];
            double processing = problem.processingTime(item);
            if (problem.holdingCost(item) < bestPrice * processing && movable(item, t) > 1e-9) {
                int earlier = previousLot(item, t);
                double price = problem.holdingCost(item) * (t - earlier) / processing;
                if (earlier >= 0 && price < bestPrice) {
                    best = item;
                    bestPrice = price;
                }
            }
        }
        return best;
    }

    private double advance(int item, int t, double excess) {
        double amount = Math.min(movable(item, t), excess / problem.processingTime(item));
        if (!copied[item]) {
            System.arraycopy(supplies[item].quantity, 0, quantity[item], 0, load.length);
            copied[item] = true;
        }
        int earlier = previousLot(item, t);
        quantity[item][t] -= amount;
        quantity[item][earlier] += amount;
        cost += amount * problem.holdingCost(item) * (t - earlier);
        double time = amount * problem.processingTime(item);
        load[earlier] += time;
        return time;
    }

    /** What a period makes beyond the minimum batches that it must hold itself. */
    private double movable(int item, int t) {
        int last = t;
        while (Supply.splits(runs, item, last)) {
            last++;
        }
        double[] made = quantities(item);
        double batch = problem.minBatch(item);
        double free = 0;
        for (int u = last; u >= t; u--) {
            free = made[u] - batch * (runs[u].pattern[item] >> 1) + Math.min(batch, free);
        }
        return Math.min(free, made[t]);
    }

    private int previousLot(int item, int t) {
        int earlier = t - 1;
        while (earlier >= 0 && runs[earlier].pattern[item] == 0) {
            earlier--;
        }
        return earlier;
    }
}
