package io.tightbound.pmedian.outer;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.allocation.Network;
import io.tightbound.pmedian.outer.Master.Linearization;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Outer approximation with perspective cuts. A plain tangent lets the relaxation open every site a little and spread
 * the load thin. The perspective cut charges a site that is open by y as if it carried z / y. Cuts are separated on the
 * LP first, and then at each master's solution and at the best allocation to its sites.
 */
public final class PerspectiveMethod implements Method<PMedianInstance, PMedianSolution>, Formulation<PMedianInstance> {
    private static final int MOST_LP_ROUNDS = 200;
    private static final double LEAST_OPENING = 1e-6;

    /** A cut must be violated by this part of the objective, shared among the p sites. */
    private static final double LEAST_VIOLATION = 1e-6;

    @Override
    public String name() {
        return "perspective";
    }

    @Override
    public String summary() {
        return "Outer approximation with perspective cuts, separated on the LP first";
    }

    @Override
    public void check(PMedianInstance instance, Options options) {
        Master.requireSize(instance);
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.MILP);
    }

    @Override
    public void run(Stage stage, Search<PMedianInstance, PMedianSolution> search) {
        Subproblems.run(search, subproblems -> {
            Master master = subproblems.newMaster(Linearization.SEPARATE);
            try (Highs highs = Highs.load(master.model())) {
                tightenRelaxation(subproblems, master, highs);
                iterate(subproblems, master, highs);
            }
        });
    }

    /** Without congestion there are no cuts, and the master is the classical p-median MILP. */
    @Override
    public Model formulate(PMedianInstance instance, Options options) {
        Network network = new Network(instance);
        if (network.isCongested()) {
            throw new InvalidInputException(
                    "options.method",
                    "with congestion the problem is nonlinear and has no one linear model; only an instance whose"
                            + " congestion is all 0 can be exported");
        }
        return new Master(network, Linearization.SEPARATE, 1, Double.POSITIVE_INFINITY).model();
    }

    private static void tightenRelaxation(Subproblems subproblems, Master master, Highs highs) {
        double[] last = {};
        for (int round = 0; round < MOST_LP_ROUNDS; round++) {
            Outcome outcome = subproblems.solveRelaxed(highs);
            if (!outcome.optimal()) {
                break;
            }
            last = outcome.values();
            subproblems.search.statistics().set(Statistics.ROOT_BOUND, outcome.objective() * master.costUnit());
            if (!separate(subproblems.network, master, outcome)) {
                break;
            }
        }
        if (last.length > 0) {
            cutAt(master, subproblems.solveAllocation(master.openSites(last)));
        }
    }

    private static void iterate(Subproblems subproblems, Master master, Highs highs) {
        Set<List<Integer>> priced = new HashSet<>();
        while (subproblems.proceed()) {
            Outcome outcome = subproblems.solveMaster(highs, master);
            if (!outcome.optimal()) {
                return;
            }
            int[] open = master.openSites(outcome.values());
            if (!priced.add(IntStream.of(open).boxed().toList())) {
                return;
            }
            separate(subproblems.network, master, outcome);
            cutAt(master, subproblems.solveAllocation(open));
        }
    }

    /** Adds the cut at z / y for each site where it is violated, and returns whether there was any. */
    private static boolean separate(Network network, Master master, Outcome outcome) {
        double[] loads = master.loads(outcome.values());
        double tolerance = LEAST_VIOLATION * Math.max(1, outcome.objective()) * master.costUnit() / network.p();
        int before = master.cuts();
        for (int site = 0; site < loads.length; site++) {
            double opening = master.opening(outcome.values(), site);
            if (loads[site] > 0 && opening > LEAST_OPENING) {
                double cost = opening * network.congestion().cost(site, loads[site] / opening);
                if (cost - master.modelledCongestion(outcome.values(), site) > tolerance) {
                    master.addPerspectiveCut(site, loads[site] / opening);
                }
            }
        }
        return master.cuts() > before;
    }

    private static void cutAt(Master master, double[] loads) {
        for (int site = 0; site < loads.length; site++) {
            if (loads[site] > 0) {
                master.addPerspectiveCut(site, loads[site]);
            }
        }
    }
}
