package io.tightbound.ratio.search;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.core.search.IndexSort;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import io.tightbound.ratio.search.node.Region;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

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

    /** A round with this many free variables costs little more than one with none. */
    private static final int FIRST_FREE = 30;

    private static final double LEAST_BUDGET = 2e6;
    private static final double FIRST_SEARCH = 1e5;
    private static final double BOUND_BUDGET = 2e9;

    /** After a round of this much work, the next is worth more threads. */
    private static final double SHARED_WORK = 5e5;

    private static final double HEURISTIC_SHARE = 0.12;
    private static final double LEAST_HEURISTIC = 2e7;

    /** The share instead, once a long run still has a bound of more than this multiple of a negative incumbent. */
    private static final double FAR_OFF_SHARE = 0.5;

    private static final double FAR_OFF = 1.5;
    private static final double LONG_RUN = 3e8;

    /** At a level of over half a negative bound, denominators of either sign can only be 1 in size. */
    private static final double PINNING_SHARE = 0.55;

    private static final int PINNED_CORE = 128;

    /** The multiples of a negative incumbent that searches with pinned denominators aim at in turn. */
    private static final double[] AMBITIONS = {1.6, 1.1, 2.5};

    /**
     * What the presolve stage passes on.
     *
     * @param starts where the sieve of each region stood at the continuous optimum
     * @param work what the continuous bound took, which sets the scale of later budgets
     * @param problem saves scaling the instance again, for a stage in the same process
     */
    record Root(
            List<Sieve.Start> starts,
            long work,
            @JsonIgnore @Nullable ScaledProblem problem) {}

    private final Search<RatioInstance, RatioSolution> search;
    private final ScaledProblem problem;
    private final Crew crew;
    private final Effort effort;
    private final Target target;
    private final List<Sieve> sieves = new ArrayList<>();
    private final BranchAndBound tree;
    private final SplittableRandom random;
    private final double rootWork;
    private final double baseBudget;
    private double lower;
    private long heuristicWork;
    private int heuristicRounds;
    private boolean finished;

    LevelSearch(Search<RatioInstance, RatioSolution> search) {
        this.search = search;
        random = search.random();
        Optional<Root> root = search.findings(Root.class);
        problem = root.map(Root::problem).orElseGet(() -> new ScaledProblem(search.instance()));
        crew = new Crew(search, problem);
        effort = crew.leader.effort();
        target = crew.leader.target();
        tree = crew.leader.tree();
        rootWork = (double) root.map(Root::work).orElse(0L);
        baseBudget = Math.max(LEAST_BUDGET, rootWork);
        lower = Math.max(search.bound(), problem.rangeLowerBound());
        Prices prices = new Prices(problem, effort);
        for (Region region : Region.covering(problem)) {
            Sieve.Start start = root.isPresent()
                    ? root.get().starts().get(sieves.size())
                    : FirstGuess.of(problem, region, prices, target, effort);
            sieves.add(new Sieve(problem, region, start, prices, target, effort));
        }
    }

    /** Bounds the instance by its continuous relaxation. */
    void bound() {
        search.statistics().set("structure", search.instance().structure());
        search.offerRemainingBound(lower);
        // With many open signs there are too many patterns to bound them all first.
        boolean manyPatterns = sieves.size() == 1 && Region.whole(problem).hasOpenSign(problem.ratios);
        effort.allow(manyPatterns ? BOUND_BUDGET : Double.POSITIVE_INFINITY);
        boolean proved = true;
        for (Sieve sieve : sieves) {
            proved = proved && sieve.bound();
            search.statistics().add("dinkelbachSteps", sieve.steps());
        }
        if (proved) {
            exhausted();
        }
        search.keep(new Root(sieves.stream().map(Sieve::start).toList(), effort.spent(), problem));
        search.statistics().set(Statistics.ROOT_BOUND, search.bound());
    }

    /** Puts the regions with the best relaxations first. */
    private void rank() {
        if (sieves.size() > 1) {
            target.aimAt(lower);
            effort.allow(Double.POSITIVE_INFINITY);
            List<Sieve> before = List.copyOf(sieves);
            int[] order =
                    IndexSort.falling(before.stream().mapToDouble(Sieve::room).toArray());
            for (int i = 0; i < order.length; i++) {
                sieves.set(i, before.get(order[i]));
            }
        }
    }

    /** Looks for a good point in a small core. */
    void improve() {
        rank();
        if (isFarOff() && Region.whole(problem).hasOpenSign(problem.ratios)) {
            searchCore(PINNED_CORE, PINNING_SHARE * lower, 3 * FIRST_SEARCH + rootWork / 4);
        }
        searchCore(FIRST_CORE, Double.POSITIVE_INFINITY, target.hasPoint() ? FIRST_SEARCH + rootWork / 4 : baseBudget);
    }

    /** Closes the gap. */
    void prove() {
        rank();
        Steps steps = new Steps(lower, firstStep());
        double budget = 10 * baseBudget;
        double lastWork = 0;
        double longest = 0;
        while (!finished && !search.shouldStop()) {
            double level = steps.next(lower, target.cutoff());
            target.aimAt(level);
            long before = effort.spent();
            effort.allow(budget);
            boolean ended = longest > SHARED_WORK ? crew.run(this::searchAll) : searchAll();
            double work = (double) (effort.spent() - before);
            longest = Math.max(longest, work);
            search.statistics().add(Statistics.ITERATIONS, 1);
            if (ended) {
                exhausted();
                steps.proved(lower, work);
                budget = Math.max(budget, 20 * work);
                lastWork = work;
            } else {
                steps.failed(lower, target.cutoff());
                budget *= 2;
                sieves.forEach(sieve -> sieve.perturb(random.nextLong()));
            }
            improveAlongside(4 * lastWork);
        }
    }

    /** Searches every region at the target's level. True if that ended within the effort allowed. */
    private boolean searchAll() {
        for (Sieve sieve : sieves) {
            Relaxation root = sieve.core();
            if (root != null && !tree.search(root)) {
                return false;
            }
        }
        return true;
    }

    private double firstStep() {
        double resolution = Double.POSITIVE_INFINITY;
        for (int k = 0; k < problem.ratios && !sieves.isEmpty(); k++) {
            resolution = Math.min(resolution, problem.unit[k] / sieves.get(0).reference()[k]);
        }
        double room = target.cutoff() - lower;
        double step = Math.min(room / 16, Math.max(Math.abs(lower) / 500, resolution / 16));
        if (problem.assignmentSize > 0
                || sieves.size() != 1
                || Region.whole(problem).hasOpenSign(problem.ratios)) {
            return step;
        }
        target.aimAt(lower);
        effort.allow(baseBudget);
        return Math.max(step, Math.min(room, sieves.get(0).distanceFreeing(FIRST_FREE + problem.ratios)));
    }

    /** Spends the heuristic's share, that of the coming round too, on cores of sizes that cycle. */
    private void improveAlongside(double comingWork) {
        boolean farOff = isFarOff();
        double share = farOff && (double) effort.spent() > LONG_RUN ? FAR_OFF_SHARE : HEURISTIC_SHARE;
        double due = share * ((double) effort.spent() + comingWork) - (double) heuristicWork;
        if (!finished && due > (target.hasPoint() ? Math.max(LEAST_HEURISTIC, 3 * baseBudget) : baseBudget)) {
            long before = effort.spent();
            int round = heuristicRounds++;
            int size = FIRST_CORE + 12 * (1 + round % 4);
            // A level well below a poor incumbent pins the denominators, which lets enumeration take over.
            double level = Math.min(0.1 * lower, AMBITIONS[round % AMBITIONS.length] * target.cutoff());
            if (farOff) {
                searchCore(PINNED_CORE, Math.max(PINNING_SHARE * lower, level), 0.8 * due);
            }
            searchCore(size, Double.POSITIVE_INFINITY, due - (double) (effort.spent() - before));
            heuristicWork += effort.spent() - before;
        }
    }

    private boolean isFarOff() {
        return lower < 0 && lower < FAR_OFF * target.cutoff();
    }

    private void searchCore(int size, double level, double budget) {
        if (finished) {
            return;
        }
        target.aimAt(level);
        effort.allow(budget);
        boolean complete = true;
        for (Sieve sieve : sieves) {
            Relaxation root = sieve.workingSet();
            if (root != null) {
                if (!tree.search(root, size + 4 * problem.assignmentSize)) {
                    return;
                }
                complete &= sieve.isComplete() && !tree.wasRestricted();
            }
        }
        if (complete) {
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
