package io.tightbound.lotsizing.anneal;

import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NearestChangeovers;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over the order of lots, with quantities that follow from the order (see {@link Schedule}). The
 * penalty on infeasible schedules rises while the search is infeasible and falls while it is feasible. It needs no
 * solver, and its effort is a number of moves, so it is repeatable.
 */
public final class Annealer {

    private static final int MOVES_PER_STEP = 2048;
    private static final int FEWEST_STEPS = 8;
    private static final int STEPS_BETWEEN_PLANS = 128;

    /** Temperatures, as shares of the cost of a typical lot. */
    private static final double HOT = 0.35;

    private static final double WARM = 0.15;
    private static final double COOL = 0.1;
    private static final double COLD = 0.05;

    private final NetProblem problem;
    private final SplittableRandom random;
    private final BooleanSupplier shouldStop;
    private final Consumer<Plan> onPlan;
    private final double lotCost;
    private final double lotTime;
    private double bestCost = Double.POSITIVE_INFINITY;
    private boolean reportedAny;
    private int @Nullable [][] unreported;

    public Annealer(NetProblem problem, long seed, BooleanSupplier shouldStop, Consumer<Plan> onPlan) {
        this.problem = problem;
        this.shouldStop = shouldStop;
        this.onPlan = onPlan;
        random = new SplittableRandom(seed);
        int[][] nearest = NearestChangeovers.byCost(problem, 2);
        double changeovers = 0;
        double holding = 0;
        for (int j = 0; j < problem.items(); j++) {
            for (int to : nearest[j]) {
                changeovers += problem.changeoverCost(j, to) / nearest[j].length;
            }
            double lot = problem.totalDemand(j) / problem.periods();
            holding += lot * problem.holdingCost(j);
        }
        double cost = Math.max(changeovers, 0.3 * holding) / problem.items();
        lotCost = cost > 0 ? cost : 1;
        lotTime = problem.typicalLotTime();
    }

    /** The moves that take about so much work, in the units of {@link io.tightbound.lotsizing.net.Tactic}. */
    public static long movesIn(NetProblem problem, double work) {
        return (long) (work * 1.5e8 / (problem.items() + problem.periods() + 10));
    }

    /** Enough moves for a fair plan: a few milliseconds for a small instance, and at most about two seconds. */
    public static long briefMoves(NetProblem problem) {
        double cells = (double) problem.items() * problem.periods();
        return Math.min(movesIn(problem, 2), (long) (Math.min(30 * cells, 3000) * cells));
    }

    /** Enough moves for a rough plan, from which branch and price can start. */
    public static long glanceMoves(NetProblem problem) {
        double cells = (double) problem.items() * problem.periods();
        return Math.min(briefMoves(problem), (long) (cells * cells));
    }

    /** Searches from a greedy sequence. */
    public void explore(long moves) {
        anneal(BackwardFill.lots(problem), moves, HOT);
    }

    /** Searches near a sequence. */
    public void refine(Sequence from, long moves) {
        int[][] lots = new int[problem.periods()][];
        for (int t = 0; t < lots.length; t++) {
            int[] changeovers = from.changeovers(t);
            int carried = from.entering(t) != problem.startingState() && from.carries(from.entering(t), t) ? 1 : 0;
            lots[t] = new int[carried + changeovers.length];
            System.arraycopy(changeovers, 0, lots[t], carried, changeovers.length);
            if (carried == 1) {
                lots[t][0] = from.entering(t);
            }
        }
        anneal(lots, moves, WARM);
    }

    /** Mends a nearly right list of each period's lots, which need not be feasible, and disturbs it little. */
    public void repair(int[][] lots, long moves) {
        anneal(lots, moves, COOL);
    }

    private void anneal(int[][] lots, long moves, double heat) {
        Schedule schedule = new Schedule(problem, lots);
        Moves neighbourhood = new Moves(problem, schedule, random, 1e-3 * lotCost / lotTime);
        double basePenalty = lotCost / lotTime;
        double penalty = 10 * basePenalty;
        long steps = Math.max(FEWEST_STEPS, moves / MOVES_PER_STEP);
        keepIfBest(schedule);
        for (long step = 0; step < steps && !shouldStop.getAsBoolean(); step++) {
            double temperature = lotCost * heat * Math.pow(COLD / heat, (double) step / steps);
            schedule.setPenalty(penalty);
            boolean metFeasible = false;
            for (int move = 0; move < moves / steps; move++) {
                if (neighbourhood.attempt(-temperature * Math.log(1 - random.nextDouble()))) {
                    keepIfBest(schedule);
                }
                metFeasible |= schedule.isFeasible();
            }
            penalty = Math.max(basePenalty, Math.min(1e6 * basePenalty, penalty * (metFeasible ? 0.97 : 1.3)));
            schedule.recompute();
            if (steps > FEWEST_STEPS && (step % STEPS_BETWEEN_PLANS == 0 || !reportedAny)) {
                report();
            }
        }
        report();
    }

    private void keepIfBest(Schedule schedule) {
        if (schedule.isFeasible() && schedule.cost() < bestCost - 1e-9 * lotCost) {
            bestCost = schedule.cost();
            unreported = schedule.lots();
        }
    }

    private void report() {
        if (unreported != null) {
            onPlan.accept(new Schedule(problem, unreported).toPlan());
            unreported = null;
            reportedAny = true;
        }
    }
}
