package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The one door for solutions and bounds. A method can only offer a solution; the search prices it with the family's
 * evaluator against the original instance, and keeps it if it is feasible and better. All values are in the family's
 * own sense. Every method is safe for use from several threads, and the getters are cheap enough for inner loops.
 */
public final class Search<I, S> {
    private static final int MOST_WARNINGS = 20;

    private record Incumbent<S>(S solution, Evaluation evaluation) {}

    /** A proof that the instance is infeasible or unbounded. */
    record Verdict(Status status, String reason) {}

    private final Problem<I, S> problem;
    private final WorkClock clock;
    private final double sign;
    private final double gap;
    private final Statistics statistics = new Statistics();
    private final Set<String> warnings = new LinkedHashSet<>();

    private volatile Standing standing = Standing.START;
    private volatile @Nullable Incumbent<S> incumbent;
    private volatile @Nullable Verdict verdict;
    private volatile @Nullable Object findings;
    private volatile boolean settled;
    private double changedAt;

    Search(Problem<I, S> problem, WorkClock clock) {
        this.problem = problem;
        this.clock = clock;
        this.sign = problem.sense().sign();
        this.gap = problem.options().gap();
    }

    public I instance() {
        return problem.instance();
    }

    public Options options() {
        return problem.options();
    }

    /** A new source of random numbers from the job's seed. */
    public SplittableRandom random() {
        return new SplittableRandom(options().seed());
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Checks and prices a solution without offering it. */
    public Evaluation evaluate(S solution) {
        return problem.family().evaluate(instance(), solution);
    }

    /** Offers a solution, which must not be changed afterwards. Returns whether it is the new best. */
    public boolean offer(S solution) {
        Evaluation evaluation = evaluate(solution);
        if (!evaluation.feasible()) {
            statistics.add("refusedSolutions", 1);
            return false;
        }
        synchronized (this) {
            Incumbent<S> best = incumbent;
            double cost = sign * evaluation.objective();
            if (best == null) {
                statistics.set("firstSolutionSeconds", clock.elapsed());
            } else if (cost > standing.cost()
                    || (cost == standing.cost() && !problem.family().winsTie(instance(), solution, best.solution()))) {
                return false;
            }
            incumbent = new Incumbent<>(solution, evaluation);
            update(standing.withCost(cost));
            return true;
        }
    }

    /** The best checked solution, which may come from the user's {@code start} or an earlier stage. */
    public Optional<S> best() {
        return Optional.ofNullable(incumbent).map(Incumbent::solution);
    }

    /** The best solution's objective; infinitely bad while there is none. */
    public double objective() {
        return sign * standing.cost();
    }

    /** The best bound; infinitely weak while there is none. */
    public double bound() {
        return sign * standing.reportedBound();
    }

    /**
     * The bound at which a part of the search may be given up, because it is within the gap of the best solution.
     * What is given up still counts: the bound finally offered must not be stronger than that part's.
     */
    public double cutoff() {
        double cost = standing.cost();
        double allowance = Double.isInfinite(cost) ? 0 : 0.999 * Math.max(gap * Math.abs(cost), Gap.ABSOLUTE);
        double cutoff = cost - allowance;
        // An allowance of a few units in the last place may have been rounded to more than the gap.
        return sign * (cost - cutoff > 1.0005 * allowance ? Math.nextUp(cutoff) : cutoff);
    }

    /** Offers a bound that holds for every solution of the original instance. One that is not finite is ignored. */
    public synchronized void offerBound(double bound) {
        if (Double.isFinite(bound)) {
            update(standing.withBound(sign * bound));
        }
    }

    /**
     * Offers a bound that holds for every solution better than the present best, as after fixing or pruning by that
     * best. An infinitely strong one says that there is no better solution.
     */
    public synchronized void offerRemainingBound(double bound) {
        offerBound(sign * Math.min(sign * bound, standing.cost()));
    }

    /** States that no solution is better than the present best, of which there must be one. */
    public synchronized void proveOptimal() {
        if (incumbent == null) {
            throw new IllegalStateException("optimality was claimed without a checked solution");
        }
        offerBound(objective());
    }

    /** States that the original instance, not a restricted model, has no solution, and says why for a user. */
    public synchronized void proveInfeasible(String reason) {
        verdict = new Verdict(Status.INFEASIBLE, reason);
        update(standing);
    }

    /** States that the original instance has solutions of any value, and says why for a user. */
    public synchronized void proveUnbounded(String reason) {
        verdict = new Verdict(Status.UNBOUNDED, reason);
        update(standing.distrusting());
    }

    /** Drops the bounds of this stage and ignores later ones, as after a solver's rounding error. */
    public synchronized void distrustBounds(String warning) {
        warn(warning);
        update(standing.distrusting());
    }

    /** Whether the gap is closed, the time is up, or the job was stopped. */
    public boolean shouldStop() {
        return settled || clock.expired();
    }

    /** Whether nothing is left to prove. */
    public boolean settled() {
        return settled;
    }

    /** Work time left for this and all later stages. */
    public double secondsLeft() {
        return Math.max(0, clock.left());
    }

    /** Work time so far, over all stages. */
    public double secondsSpent() {
        return clock.elapsed();
    }

    /** Adds a warning to the result, once. */
    public synchronized void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    /** Keeps one record for later stages, replacing the last. It travels as JSON, and must not be changed afterwards. */
    public void keep(Record found) {
        findings = found;
    }

    /** What an earlier stage kept. */
    public <F extends Record> Optional<F> findings(Class<F> type) {
        return Optional.ofNullable(findings)
                .map(kept -> kept instanceof JsonNode tree ? Json.read(tree, type) : type.cast(kept));
    }

    private void update(Standing next) {
        Standing sound = next;
        Optional<String> contradiction = next.contradiction(sign);
        Verdict claimed = verdict;
        if (claimed != null && claimed.status() == Status.INFEASIBLE && incumbent != null) {
            verdict = null;
            contradiction = Optional.of("a claim of infeasibility was dropped, since a checked solution exists");
        }
        if (contradiction.isPresent()) {
            warn(contradiction.get());
            sound = next.distrusting();
        }
        if (!sound.equals(standing)) {
            changedAt = clock.elapsed();
        }
        standing = sound;
        settled = verdict != null || (incumbent != null && Gap.between(sound.cost(), sound.reportedBound()) <= gap);
    }

    /** Takes up where another process left off. The solution is checked again like any other. */
    synchronized void restore(Checkpoint saved) {
        JsonNode solution = saved.solution();
        if (solution != null && !offer(problem.family().readSolution(instance(), Field.named("solution", solution)))) {
            throw new IllegalStateException("the solution of an earlier stage does not pass the evaluator");
        }
        Double bound = saved.bound();
        double cost = bound == null ? Standing.NONE : sign * bound;
        update(new Standing(standing.cost(), cost, cost, saved.boundsDistrusted()));
        findings = saved.findings();
        statistics.restore(saved.statistics());
        warnings.addAll(saved.warnings());
    }

    synchronized void beginStage() {
        standing = standing.atNewStage();
        changedAt = clock.elapsed();
    }

    Problem<I, S> problem() {
        return problem;
    }

    @Nullable
    Verdict verdict() {
        return verdict;
    }

    synchronized Progress progress(String id, Stage stage) {
        return new Progress(id, changedAt, stage, finite(objective()), finite(bound()));
    }

    synchronized Checkpoint checkpoint(boolean withFindings) {
        Incumbent<S> best = incumbent;
        Object kept = withFindings ? findings : null;
        return new Checkpoint(
                clock.elapsed(),
                finite(objective()),
                finite(bound()),
                standing.distrusted(),
                best == null ? null : Figures.strict(problem.family().writeSolution(instance(), best.solution())),
                Figures.of(best == null ? null : best.evaluation().breakdown()),
                Figures.of(best == null ? null : best.evaluation().measures()),
                kept == null ? null : Json.tree(kept),
                statistics.snapshot(),
                List.copyOf(warnings));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value + 0.0 : null;
    }
}
