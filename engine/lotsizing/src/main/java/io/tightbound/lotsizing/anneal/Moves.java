package io.tightbound.lotsizing.anneal;

import io.tightbound.lotsizing.net.NearestChangeovers;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.SplittableRandom;

/** Random changes to a schedule: to the order within a period, and to which periods make an item. */
final class Moves {

    private static final int NEAREST = 6;

    private final NetProblem problem;
    private final Schedule schedule;
    private final SplittableRandom random;
    private final int[][] nearest;
    private final double[][] costs;
    private final double[][] times;

    /** Breaks ties between equally cheap places in favour of the quicker. */
    private final double timePrice;

    Moves(NetProblem problem, Schedule schedule, SplittableRandom random, double timePrice) {
        this.problem = problem;
        this.schedule = schedule;
        this.random = random;
        this.timePrice = timePrice;
        costs = problem.line().changeoverCost().between();
        times = problem.line().changeoverTime().between();
        nearest = NearestChangeovers.byCost(problem, NEAREST);
    }

    /** Makes one random change if it costs less than {@code allowance}. */
    boolean attempt(double allowance) {
        int t = below(problem.periods());
        int kind = below(100);
        if (kind < (schedule.run(t).size > 2 ? 70 : 10)) {
            return reorder(t, allowance);
        }
        switch (below(10)) {
            case 0, 1, 2 -> replanItem(t);
            case 3, 4 -> moveLot(t);
            case 5, 6 -> swapLots(t);
            case 7 -> changeCarriedItem(t);
            case 8 -> addOrDropLot(t);
            default -> slideLots(t);
        }
        return schedule.tryEdits(allowance);
    }

    private int below(int bound) {
        return (int) (((random.nextInt() & 0xFFFFFFFFL) * bound) >>> 32);
    }

    /** Swaps two neighbouring stretches of lots, chosen so that the new changeovers tend to be near ones. */
    private boolean reorder(int t, double allowance) {
        Run run = schedule.run(t);
        if (run.size < 2) {
            return false;
        }
        int first = below(run.size + 1);
        int second = nearCut(run, first);
        int third = nearCut(run, second);
        int from = Math.min(first, Math.min(second, third));
        int to = Math.max(first, Math.max(second, third));
        int middle = first + second + third - from - to;
        if (from == middle || middle == to) {
            return false;
        }
        if (from > 0 && to < run.size) {
            double beyond = exchangeChange(costs, run.lots, from, middle, to) - allowance;
            if (beyond >= 0
                    && (beyond >= schedule.capacityCost() || exchangeChange(times, run.lots, from, middle, to) >= 0)) {
                return false;
            }
        }
        schedule.edit(t).exchange(schedule.beforeEdit(t), from, middle, to);
        return schedule.tryEdits(allowance);
    }

    private static double exchangeChange(double[][] values, int[] lots, int from, int middle, int to) {
        return values[lots[from - 1]][lots[middle]]
                + values[lots[to - 1]][lots[from]]
                + values[lots[middle - 1]][lots[to]]
                - values[lots[from - 1]][lots[from]]
                - values[lots[middle - 1]][lots[middle]]
                - values[lots[to - 1]][lots[to]];
    }

    /** The place of a lot that would follow well on the lot before {@code cut}, or any place. */
    private int nearCut(Run run, int cut) {
        int[] candidates = nearest[cut == 0 ? run.entering : run.lots[cut - 1]];
        int at = candidates.length == 0 ? -1 : run.indexOf(candidates[below(candidates.length)]);
        return at >= 0 ? at : below(run.size + 1);
    }

    private double cost(int from, int to) {
        return problem.changeoverCost(from, to) + timePrice * problem.changeoverTime(from, to);
    }

    /** Turns an item on or off in one period, and at random in the next few. */
    private void replanItem(int t) {
        int item = below(problem.items());
        int flips = below(2) == 0 ? 1 : 1 | below(16);
        for (int u = t; flips != 0 && u < problem.periods(); u++, flips >>= 1) {
            if ((flips & 1) == 1) {
                int at = schedule.run(u).indexOf(item);
                if (at >= 0) {
                    schedule.edit(u).remove(at);
                } else {
                    insertCheaply(u, item);
                }
            }
        }
    }

    private void moveLot(int t) {
        int other = periodNear(t);
        if (schedule.run(t).size > 0) {
            Run run = schedule.edit(t);
            int item = run.remove(below(run.size));
            if (other == t || schedule.run(other).indexOf(item) < 0) {
                insertCheaply(other, item);
            }
        }
    }

    private void swapLots(int t) {
        int other = periodNear(t);
        if (other != t && schedule.run(t).size > 0 && schedule.run(other).size > 0) {
            int first = schedule.edit(t).remove(below(schedule.run(t).size));
            int second = schedule.edit(other).remove(below(schedule.run(other).size));
            insertCheaply(t, second);
            insertCheaply(other, first);
        }
    }

    /** Makes an item the last of one period and the first of the next. */
    private void changeCarriedItem(int t) {
        if (t + 1 == problem.periods()) {
            return;
        }
        int item = below(problem.items());
        bringToEnd(schedule.edit(t), item);
        Run next = schedule.edit(t + 1);
        if (next.size > 0 && next.lots[0] == schedule.beforeEdit(t + 1).entering && below(2) == 0) {
            next.remove(0);
        }
        int at = next.indexOf(item);
        if (at >= 0 && below(2) == 0) {
            for (int turn = 0; turn < at; turn++) {
                int front = next.remove(0);
                next.insert(next.size, front);
            }
        } else if (at >= 0) {
            next.insert(0, next.remove(at));
        } else if (!next.isFull()) {
            next.insert(0, item);
        }
    }

    private void bringToEnd(Run run, int item) {
        int at = run.indexOf(item);
        if (at >= 0 && below(2) == 0) {
            int place = at == 0 ? 0 : 1 + below(at);
            while (run.lots[run.size - 1] != item) {
                run.insert(place, run.remove(run.size - 1));
            }
            return;
        }
        if (at >= 0) {
            run.remove(at);
        }
        if (!run.isFull()) {
            run.insert(run.size, item);
        }
    }

    /** Also reaches second lots of an item, which pay where a detour is cheaper than the direct changeover. */
    private void addOrDropLot(int t) {
        Run run = schedule.edit(t);
        if (run.size > 0 && (run.isFull() || below(2) == 0)) {
            run.remove(below(run.size));
        }
        if (below(2) == 0) {
            insertCheaply(t, below(problem.items()));
        }
    }

    /** Moves one lot across several periods while each period between passes a lot back, as full periods need. */
    private void slideLots(int t) {
        int target = periodNear(t);
        if (target == t || schedule.run(t).size == 0) {
            return;
        }
        int step = target > t ? 1 : -1;
        int item = schedule.edit(t).remove(below(schedule.run(t).size));
        for (int u = t; u != target; u += step) {
            if (schedule.run(u + step).size > 0) {
                Run giver = schedule.edit(u + step);
                Run taker = schedule.edit(u);
                int passed = giver.remove(step > 0 ? 0 : giver.size - 1);
                if (!taker.isFull()) {
                    taker.insert(step > 0 ? taker.size : 0, passed);
                }
            }
        }
        insertCheaply(target, item);
    }

    private int periodNear(int t) {
        int reach = schedule.run(t).size > 3 ? 1 : 1 << below(5);
        int distance = 1 + below(reach);
        int other = below(2) == 0 ? t - distance : t + distance;
        return Math.max(0, Math.min(problem.periods() - 1, other));
    }

    private void insertCheaply(int t, int item) {
        if (schedule.run(t).isFull()) {
            return;
        }
        Run run = schedule.edit(t);
        int following = t + 1 < problem.periods() && schedule.run(t + 1).size > 0 ? schedule.run(t + 1).lots[0] : -1;
        int before = schedule.entering(t);
        int best = 0;
        double bestCost = Double.MAX_VALUE;
        for (int at = 0; at <= run.size; at++) {
            int after = at < run.size ? run.lots[at] : following;
            double added = cost(before, item) + (after < 0 ? 0 : cost(item, after) - cost(before, after));
            boolean repeats = (at > 0 && before == item) || (at < run.size && after == item);
            if (added < bestCost && !repeats) {
                best = at;
                bestCost = added;
            }
            before = after;
        }
        run.insert(best, item);
    }
}
