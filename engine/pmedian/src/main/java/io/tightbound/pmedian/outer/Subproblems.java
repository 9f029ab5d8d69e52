package io.tightbound.pmedian.outer;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Greedy;
import io.tightbound.pmedian.allocation.Network;
import io.tightbound.pmedian.outer.Master.Linearization;
import java.util.function.Consumer;

/** Solves the LPs, MILPs and NLPs of an outer approximation, offers what they prove, and counts and times them. */
final class Subproblems {
    /** The objective of a reasonable plan in the master's cost units. */
    private static final double TYPICAL_OBJECTIVE = 1e4;

    /** Below this many cost units, the solver's absolute tolerances could make a bound false. */
    private static final double LEAST_TRUSTED = 10;

    private static final double LARGEST_TRAVEL_COST = 1e9;

    /** The part of the job's gap that a master may leave open; the rest is for the linearization. */
    private static final double MASTER_SHARE_OF_GAP = 0.5;

    final Search<PMedianInstance, PMedianSolution> search;
    final Network network;

    private final Allocator allocator;
    private double costUnit;

    private Subproblems(Search<PMedianInstance, PMedianSolution> search) {
        this.search = search;
        network = new Network(search.instance());
        allocator = new Allocator(network, search::shouldStop);
    }

    /**
     * Runs an algorithm. A greedy plan sets the scale of costs and is not otherwise used. If the algorithm finds a plan
     * so much cheaper that the scale is wrong, it is run again at that plan's scale.
     */
    static void run(Search<PMedianInstance, PMedianSolution> search, Consumer<Subproblems> algorithm) {
        Subproblems subproblems = new Subproblems(search);
        for (String figure : new String[] {"milps", "milpSolverSeconds", "nlps", "nlpSolverSeconds"}) {
            search.statistics().add(figure, 0);
        }
        search.offerBound(0);
        subproblems.allocator.solve(Greedy.choose(subproblems.network, search::shouldStop));
        double typical = subproblems.allocator.cost();
        if (typical <= 1e-9) {
            search.offer(subproblems.allocator.solution());
        }
        while (!search.shouldStop()) {
            subproblems.costUnit = Math.min(typical, search.objective()) / TYPICAL_OBJECTIVE;
            algorithm.accept(subproblems);
            if (!subproblems.isOutOfScale()) {
                break;
            }
        }
        if (!search.shouldStop() && search.secondsLeft() > 0.1) {
            search.warn("the master problem makes no more progress at HiGHS's precision; auto can close a smaller gap");
        }
    }

    /** Whether an algorithm should go on. */
    boolean proceed() {
        return !search.shouldStop() && !isOutOfScale();
    }

    Master newMaster(Linearization linearization) {
        return new Master(network, linearization, costUnit, LARGEST_TRAVEL_COST);
    }

    Outcome solveRelaxed(Highs highs) {
        search.statistics().add("lps", 1);
        return checked(highs.solve(Solve.within(search).relaxed().onBound(this::offerBound)));
    }

    Outcome solveMaster(Highs highs, Master master) {
        long began = System.nanoTime();
        Outcome outcome = highs.solve(Solve.within(search)
                .gap(MASTER_SHARE_OF_GAP * search.options().gap())
                .onBound(this::offerBound));
        count("milp", began);
        search.statistics().add(Statistics.ITERATIONS, 1);
        search.statistics().add(Statistics.NODES, (double) outcome.nodes());
        search.statistics().set("cuts", master.cuts());
        if (!outcome.optimal() && outcome.hasSolution()) {
            search.offer(master.solution(outcome.values()));
        }
        return checked(outcome);
    }

    /** Solves the NLP for fixed sites, offers its plan, and returns its loads. */
    double[] solveAllocation(int[] open) {
        long began = System.nanoTime();
        allocator.solve(open);
        count("nlp", began);
        search.offer(allocator.solution());
        return allocator.congestedLoads();
    }

    void count(String kind, long began) {
        search.statistics().add(kind + "s", 1);
        search.statistics().add(kind + "SolverSeconds", (System.nanoTime() - began) / 1e9);
    }

    private boolean isOutOfScale() {
        return search.objective() < 2 * LEAST_TRUSTED * costUnit;
    }

    private void offerBound(double inCostUnits) {
        if (inCostUnits >= LEAST_TRUSTED) {
            search.offerBound(inCostUnits * costUnit);
        }
    }

    /** Every master has a solution and a finite optimum, so any other end is the solver's failure. */
    private Outcome checked(Outcome outcome) {
        if (!outcome.optimal() && outcome.end() != Outcome.End.STOPPED) {
            search.warn("HiGHS could not solve a master problem, whose numbers span too wide a range; use auto");
        }
        return outcome;
    }
}
