package io.tightbound.knapsack.paper;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackSolution;
import java.util.Arrays;

/**
 * Algorithms 1 and 2 of the paper: solve the master, evaluate its solution, add the tangent there, and repeat.
 *
 * <p>Two things go beyond the paper. No tangent exists where the load equals the service rate, so one is added just
 * below, and closer each time. And where the solver's tolerances let a solution through its own tangent, they are
 * tightened and that solution is cut off, so that the loop always ends.
 */
final class CuttingPlanes {
    private static final double FIRST_POLE_CONGESTION = 1e3;
    private static final double TIGHT_TOLERANCE = 1e-9;

    private final Search<KnapsackInstance, KnapsackSolution> search;
    private final Master master;
    private boolean stalled;

    CuttingPlanes(Search<KnapsackInstance, KnapsackSolution> search, Master master) {
        this.search = search;
        this.master = master;
    }

    void run() {
        search.offer(KnapsackSolution.closed());
        try (Highs highs = Highs.load(master.model)) {
            while (!search.shouldStop()) {
                Outcome outcome = highs.solve(settings());
                search.statistics().add(Statistics.ITERATIONS, 1);
                search.statistics().add(Statistics.NODES, (double) outcome.nodes());
                if (!outcome.optimal()) {
                    endWithout(outcome);
                    return;
                }
                // Solutions that were cut off are no better than the incumbent.
                search.offerRemainingBound(outcome.bound() * master.moneyUnit);
                if (!search.settled()) {
                    cutOff(master.decode(outcome.values()));
                }
            }
        }
    }

    private Solve settings() {
        // On these few long rows, HiGHS's presolve takes longer than the search and cannot be interrupted.
        Solve settings = Solve.within(search)
                .option("presolve", "off")
                .gap(search.options().gap() / 2)
                .onSolution(values -> offerIfFeasible(master.decode(values)));
        return stalled ? settings.option("mip_feasibility_tolerance", TIGHT_TOLERANCE) : settings;
    }

    /** A master's solution may fill its level, which is no fault worth counting. */
    private void offerIfFeasible(KnapsackSolution solution) {
        if (search.evaluate(solution).feasible()) {
            search.offer(solution);
        }
    }

    private void endWithout(Outcome outcome) {
        if (outcome.end() == Outcome.End.STOPPED || (outcome.end() == Outcome.End.INFEASIBLE && stalled)) {
            search.offerRemainingBound(outcome.bound() * master.moneyUnit);
        } else {
            search.warn("HiGHS could not solve a master problem, so the gap stays open; use the method auto");
        }
    }

    private void cutOff(KnapsackSolution solution) {
        offerIfFeasible(solution);
        boolean feasible = search.evaluate(solution).feasible();
        Integer level = solution.level();
        if (level != null && search.instance().waitingCost() > 0 && addTangent(level, solution, feasible)) {
            search.statistics().add("tangents", 1);
            return;
        }
        stalled = true;
        master.exclude(solution, !feasible);
        search.statistics().add("excludedSolutions", 1);
    }

    private boolean addTangent(int level, KnapsackSolution solution, boolean feasible) {
        KnapsackInstance instance = search.instance();
        double load = Arrays.stream(solution.served())
                .mapToDouble(i -> instance.customers().get(i).arrivalRate())
                .sum();
        double idle = instance.levels().get(level).serviceRate() - load;
        if (feasible && load < Master.MAX_CONGESTION * idle) {
            return master.addTangent(level, load / idle);
        }
        for (double point = FIRST_POLE_CONGESTION; point <= Master.MAX_CONGESTION; point *= 10) {
            if (master.addTangent(level, Math.min(point, master.ruinousCongestion()))) {
                return true;
            }
        }
        return false;
    }
}
