package io.tightbound.ratio.search;

import io.tightbound.core.Search;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Region;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * A short run of the exact search, to check another method's claim that nothing beats its best point. It offers no
 * point, so the other method's answer stays its own.
 */
public final class Audit {
    private static final double BUDGET = 1e9;

    private final Search<RatioInstance, RatioSolution> search;
    private double bestSeen = Double.POSITIVE_INFINITY;
    private OptionalDouble bound = OptionalDouble.empty();

    private Audit(Search<RatioInstance, RatioSolution> search) {
        this.search = search;
    }

    public static Audit of(Search<RatioInstance, RatioSolution> search) {
        Audit audit = new Audit(search);
        audit.run();
        return audit;
    }

    private void run() {
        ScaledProblem problem = new ScaledProblem(search.instance());
        Effort effort = new Effort(search::shouldStop);
        Target target = new Target(problem, search.options().gap(), this::see);
        search.best().ifPresent(best -> target.offer(best.selected()));
        double[] reference = new double[problem.ratios];
        Arrays.fill(reference, 1);
        search.best()
                .ifPresent(best -> Arrays.setAll(
                        reference,
                        k -> problem.whole[problem.ratios + k]
                                .at(best.selected())
                                .abs()
                                .doubleValue()));
        effort.allow(BUDGET);
        Relaxation root = new Relaxation(new Core(problem, Region.whole(problem)), target, effort, reference);
        if (new BranchAndBound(problem, target, effort, null).search(root)) {
            bound = OptionalDouble.of(target.hasPoint() ? target.level() : Double.POSITIVE_INFINITY);
        }
    }

    private void see(int[] selected) {
        bestSeen = search.evaluate(new RatioSolution(selected)).objective();
    }

    /** The value of the best point met, or infinity. */
    public double bestSeen() {
        return bestSeen;
    }

    /** The bound that was proved, infinite if there is no point at all; empty if the search did not finish. */
    public OptionalDouble bound() {
        return bound;
    }
}
