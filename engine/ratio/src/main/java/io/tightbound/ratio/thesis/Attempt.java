package io.tightbound.ratio.thesis;

import io.tightbound.core.Gap;
import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.core.input.Numbers;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import io.tightbound.ratio.search.Audit;
import java.util.Optional;

/**
 * One run of one of the thesis's models on HiGHS, with its answer checked.
 *
 * <p>A rounding error that lowers the objective shows in the point. One that cuts off the optimum shows nowhere, so a
 * claim of a proof is audited by the exact search. Where that does not finish, it is believed only for small numbers.
 */
record Attempt(Outcome outcome, Optional<RoundingError> error) {
    /** How far a claim may be below the true value before it is an error, relative to that value if it exceeds 1. */
    static final double PRECISION = 1e-6;

    /** Solves, and offers every point met. Bounds are left to {@link #conclude}. */
    static Attempt run(RatioModel model, Search<RatioInstance, RatioSolution> search, double precision) {
        Outcome outcome = Highs.solve(
                model.model(), Solve.within(search).onSolution(values -> search.offer(model.solution(values))));
        search.statistics().add(Statistics.NODES, (double) outcome.nodes());
        if (!outcome.hasSolution()) {
            return new Attempt(outcome, Optional.empty());
        }
        Optional<RoundingError> error = RoundingError.find(
                model.products(),
                outcome.values(),
                outcome.objective(),
                search.evaluate(model.solution(outcome.values())),
                precision);
        error.ifPresent(found -> {
            search.statistics().add("roundingErrors", 1);
            search.statistics().set("roundingError", found);
        });
        return new Attempt(outcome, error);
    }

    /** Passes on what a run without a rounding error proved. */
    void conclude(WholeInstance instance, Search<RatioInstance, RatioSolution> search) {
        if (outcome.end() == Outcome.End.ERROR || outcome.end() == Outcome.End.UNBOUNDED) {
            search.warn("HiGHS could not solve this model; use the method auto");
        } else if (outcome.end() == Outcome.End.STOPPED || !settleByAudit(search)) {
            if (instance.hasSmallNumbers()) {
                offer(outcome.bound(), search);
            } else {
                search.warn("the numbers are too large for HiGHS's tolerances on this model, so its bound was not"
                        + " used; the method auto has no such limit");
            }
        }
    }

    /** False if the audit neither refutes the claim nor finishes. */
    private boolean settleByAudit(Search<RatioInstance, RatioSolution> search) {
        double began = search.secondsSpent();
        Audit audit = Audit.of(search);
        search.statistics().add("auditSeconds", search.secondsSpent() - began);
        double seen = audit.bestSeen();
        if (seen < search.objective() && seen < outcome.bound() && !agree(seen, outcome.bound())) {
            search.warn("rounding made HiGHS miss a point worth " + Numbers.show(seen)
                    + ", so its proof is false; use the method auto");
            return true;
        }
        audit.bound().ifPresent(bound -> offer(bound, search));
        return audit.bound().isPresent();
    }

    private static boolean agree(double value, double bound) {
        return Gap.between(value, bound) <= PRECISION;
    }

    private static void offer(double bound, Search<RatioInstance, RatioSolution> search) {
        if (bound == Double.POSITIVE_INFINITY) {
            search.proveInfeasible(search.instance().infeasibilityReason());
        } else {
            search.offerBound(bound);
        }
    }
}
