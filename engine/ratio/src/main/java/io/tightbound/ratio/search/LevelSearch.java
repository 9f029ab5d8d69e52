package io.tightbound.ratio.search;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The three stages of {@code auto}.
 *
 * <p>The proof raises a level from the continuous bound, and at each level searches for a point that reaches it. Close
 * to the bound, reduced costs leave only a small core, so the early rounds are cheap and each lifts the bound. Steps
 * are sized so that the work grows by a constant factor, and the first round that finds a point goes on to the optimum.
 * A share of the work goes to searches of small cores for better points, for runs that will not finish.
 */
final class LevelSearch {
    private static final int FIRST_CORE = 16;
    private static final double LEAST_BUDGET = 2e6;
    private static final double BOUND_BUDGET = 2e9;
    private static final double HEURISTIC_SHARE = 0.2;
    private static final double[] LEVEL_SHARES = {0.55, 0.2, 0.05};

    /**
     * What the presolve stage passes on.
     *
     * @param denominators the size of each scaled denominator at the continuous optimum
     * @param basis the simplex basis there
     * @param work what the continuous bound took, which sets the scale of later budgets
     */
    record Root(double[] denominators, int[] basis, long work) {}

    private final Search<RatioInstance, RatioSolution> search;
    private final ScaledProblem problem;
    private final Effort effort;
    private final Target target;
    private final double[] reference;
    private final Relaxation relaxation;
    private final BranchAndBound tree;
    private final SplittableRandom random;
    private double baseBudget = LEAST_BUDGET;
    private double lower;
    private long heuristicWork;
    private int heuristicRounds;
    private boolean finished;

    LevelSearch(Search<RatioInstance, RatioSolution> search) {
        this.search = search;
        random = search.random();
        problem = new ScaledProblem(search.instance());
        effort = new Effort(search::shouldStop);
        target = new Target(problem, search.options().gap(), selected -> search.offer(new RatioSolution(selected)));
        search.best().ifPresent(best -> target.offer(best.selected()));
        reference = new double[problem.ratios];
        Arrays.fill(reference, 1);
        relaxation = new Relaxation(new Core(problem), target, effort, reference);
        tree = new BranchAndBound(problem, target, effort);
        search.findings(Root.class).ifPresent(root -> {
            System.arraycopy(root.denominators(), 0, reference, 0, reference.length);
            relaxation.startFrom(root.basis());
            baseBudget = Math.max(LEAST_BUDGET, (double) root.work());
        });
        lower = Math.max(search.bound(), problem.rangeLowerBound());
    }

    /** Bounds the instance by its continuous relaxation. */
    void bound() {
        int size = problem.assignmentSize;
        target.offer(IntStream.range(0, size).map(row -> row * size + row).toArray());
        search.offerRemainingBound(lower);
        ContinuousBound continuous = new ContinuousBound(relaxation, target, effort, reference);
        // With many open signs there are too many patterns to bound them all first.
        effort.allow(relaxation.core.openSign() < 0 ? Double.POSITIVE_INFINITY : BOUND_BUDGET);
        if (continuous.prove()) {
            exhausted();
        }
        search.keep(new Root(reference.clone(), relaxation.basis(), effort.spent()));
        search.statistics().set(Statistics.ROOT_BOUND, search.bound());
        search.statistics().set("dinkelbachSteps", continuous.steps());
    }

    /** Looks for a good point in a small core. */
    void improve() {
        searchCore(FIRST_CORE, Double.POSITIVE_INFINITY, baseBudget);
    }

    /** Closes the gap. */
    void prove() {
        double step = firstStep();
        double budget = 10 * baseBudget;
        double lastWork = 0;
        while (!finished && !search.shouldStop()) {
            if (target.cutoff() < 0 && lower < 16 * target.cutoff()) {
                // The denominators can be as large as the numerators over the level, so it should not shrink too fast.
                step = Math.min(step, -0.6 * lower);
            }
            double level = Math.max(lower + step, Math.nextUp(lower));
            target.aimAt(level + step / 2 >= target.cutoff() ? Double.POSITIVE_INFINITY : level);
            long before = effort.spent();
            effort.allow(budget);
            boolean ended = tree.search(relaxation);
            double work = (double) (effort.spent() - before);
            search.statistics().add(Statistics.ITERATIONS, 1);
            if (ended) {
                exhausted();
                step *= stepFactor(work / Math.max(lastWork, LEAST_BUDGET / 4));
                budget = Math.max(budget, 20 * work);
                lastWork = work;
            } else {
                step = Math.min(step, target.cutoff() - lower) / 2;
                budget *= 2;
                relaxation.perturb(random.nextLong());
            }
            improveAlongside(4 * lastWork);
        }
    }

    private double firstStep() {
        double resolution = Double.POSITIVE_INFINITY;
        for (int k = 0; k < problem.ratios; k++) {
            resolution = Math.min(resolution, problem.unit[k] / reference[k]);
        }
        return Math.min((target.cutoff() - lower) / 16, Math.max(Math.abs(lower) / 500, resolution / 16));
    }

    private static double stepFactor(double growth) {
        if (growth < 2.5) {
            return growth < 1.5 ? 2 : 1.4;
        }
        return growth < 8 ? 1 : 0.6;
    }

    /** Spends the heuristic's share, that of the coming round too, on cores of sizes that cycle. */
    private void improveAlongside(double comingWork) {
        double due = HEURISTIC_SHARE * ((double) effort.spent() + comingWork) - (double) heuristicWork;
        if (!finished && due > 5 * baseBudget) {
            long before = effort.spent();
            int round = heuristicRounds++;
            int size = FIRST_CORE + 12 * (1 + round % 4);
            // A level well below a poor incumbent pins the denominators, which lets enumeration take over.
            double level = lower * LEVEL_SHARES[round % LEVEL_SHARES.length];
            if (level < Math.min(0, target.cutoff())) {
                searchCore(size, level, due / 2);
            }
            if (!finished) {
                searchCore(size, Double.POSITIVE_INFINITY, due - (double) (effort.spent() - before));
            }
            heuristicWork += effort.spent() - before;
        }
    }

    private void searchCore(int size, double level, double budget) {
        target.aimAt(level);
        effort.allow(budget);
        if (tree.search(relaxation, size + 4 * problem.assignmentSize) && !tree.wasRestricted()) {
            exhausted();
        }
    }

    /** Records that no point reaches the target's level. */
    private void exhausted() {
        finished = target.isFinal();
        lower = Math.max(lower, target.level());
        if (finished && !target.hasPoint()) {
            search.proveInfeasible(search.instance().infeasibilityReason());
        } else {
            search.offerRemainingBound(lower);
        }
    }

    void reportEffort() {
        search.statistics().add(Statistics.NODES, (double) effort.nodes);
        search.statistics().add("pivots", (double) effort.pivots);
        search.statistics().add("enumerated", (double) effort.probes);
        search.statistics().add("work", (double) effort.spent());
    }
}
