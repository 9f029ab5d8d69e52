package io.tightbound.lotsizing.price;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Search;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.Connectivity;
import io.tightbound.lotsizing.net.NearestChangeovers;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.QuantityModel;
import io.tightbound.lotsizing.net.Sequence;
import io.tightbound.lotsizing.simplex.DualSimplex;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation of a node: the master problem, pricing and connectivity cuts in turn. Prices are smoothed towards
 * the best duals so far (Wentges, 1997), which damps their swings. The master is solved no further than a little above
 * the cutoff: its duals there either prove the cutoff or show a missing column, whether or not it has a solution. The
 * search must already have a plan.
 */
final class ColumnGeneration {

    private static final int NEAREST = 4;
    private static final double SMOOTHING = 0.7;

    /** How far above the cutoff the master is solved, in lots. */
    private static final double MARGIN = 0.5;

    /** Cuts are sought once the master is this close to its value, as a share of it. */
    private static final double CUTTING_GAP = 0.01;

    /** Weaker cuts cost more solves than they save nodes. */
    private static final double LEAST_VIOLATION = 0.2;

    private static final double RENT_STEP = 1.3;
    private static final int MOST_RENT_STEPS = 12;
    private static final int PIVOTS_AT_A_TIME = 200;

    /**
     * What a node's relaxation gave.
     *
     * @param bound holds for every plan within the restrictions
     * @param mixture null if the node was cut off, paused, or could not be solved
     * @param paused whether the work allowed ran out
     */
    record Relaxation(double bound, @Nullable Mixture mixture, boolean paused) {}

    final Master master;

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final ItemPlanner planner;
    private final Lagrangian lagrangian;
    private final Connectivity connectivity;
    private final int[][] nearest;
    private final double lotCost;
    private double[] centre;
    private double centreBound;
    private long evaluations;
    private long solves;

    ColumnGeneration(Search<Line, Plan> search, NetProblem problem, Restrictions base) {
        this.search = search;
        this.problem = problem;
        planner = new ItemPlanner(problem);
        lotCost = lotCost(search, problem);
        Sequence best = Sequence.of(problem, search.best().orElseThrow());
        double perturbation = 0.1 * Math.min(1e-4, search.options().gap()) * lotCost;
        master = new Master(problem, base, best, 1e-10 * lotCost, perturbation);
        lagrangian = new Lagrangian(problem, master, planner, 1e-9 * lotCost);
        connectivity = new Connectivity(problem.items(), LEAST_VIOLATION);
        nearest = NearestChangeovers.byCost(problem, NEAREST);
        seedColumns(best, base);
        centre = rentDuals(lotCost, base);
    }

    /** What a lot of the best plan costs on average. */
    static double lotCost(Search<Line, Plan> search, NetProblem problem) {
        double cost = problem.toModelCost(search.objective()) - problem.constantCost();
        return Math.max(cost, 1e-6) / (1 + search.best().orElseThrow().lots().size());
    }

    /** Starts with the nearest changeovers and the best plan's columns. */
    private void seedColumns(Sequence best, Restrictions base) {
        Restrictions asPlanned = new Restrictions(base);
        for (int t = 0; t < problem.periods(); t++) {
            int[][] counts = best.changeoverCounts(t);
            for (int from = 0; from <= problem.items(); from++) {
                for (int to : nearest[from]) {
                    counts[from][to]++;
                }
                for (int to = 0; to < problem.items(); to++) {
                    if (counts[from][to] > 0 && base.maxChangeovers(t, from, to) > 0) {
                        master.add(new Changeover(t, from, to));
                    }
                }
            }
            asPlanned.settle(t, best);
        }
        Prices free = new Prices(problem.periods());
        for (int j = 0; j < problem.items(); j++) {
            Itinerary planned = planner.cheapest(j, free, asPlanned);
            if (planned != null) {
                master.add(planned);
            }
        }
    }

    /**
     * Duals that charge each visit its cheapest changeover, and a rent for each period end that an item holds the line
     * over. They give a fair bound before the first linear program, which at hundreds of items takes long.
     */
    private double[] rentDuals(double rent, Restrictions base) {
        double[] duals = new double[master.dualCount()];
        double rentToEnd = 0;
        for (int t = problem.periods() - 1; t >= 0 && problem.items() > 1; t--) {
            if (!base.isSettled(t)) {
                rentToEnd += rent;
                for (int j = 0; j < problem.items(); j++) {
                    duals[master.rows.arrivals(j, t)] = rentToEnd;
                    duals[master.rows.departures(j, t)] = problem.changeoverCost(j, nearest[j][0]) - rentToEnd;
                }
            }
        }
        duals[master.rows.start()] = -rentToEnd;
        return duals;
    }

    /** Seeks the best rent, in which the bound is concave, and returns its bound. */
    double quickBound(Restrictions base) {
        centreBound = Double.NEGATIVE_INFINITY;
        moveCentre(centre, base);
        for (double factor : new double[] {RENT_STEP, 1 / RENT_STEP}) {
            double before = Double.NEGATIVE_INFINITY;
            for (int step = 1; step <= MOST_RENT_STEPS && centreBound > before && !search.shouldStop(); step++) {
                before = centreBound;
                moveCentre(rentDuals(lotCost * Math.pow(factor, step), base), base);
            }
        }
        return centreBound;
    }

    double[] bestDuals() {
        return centre;
    }

    /** See {@link Lagrangian#evaluateTightly}. */
    Lagrangian.Result evaluateTightly(double[] duals, Restrictions restrictions, int[] predecessor) {
        evaluations++;
        return lagrangian.evaluateTightly(duals, restrictions, predecessor);
    }

    /** The work so far, in the units of {@link io.tightbound.lotsizing.net.Tactic}. */
    double work() {
        double arcs = (problem.items() + 10.0) * problem.items() * problem.periods();
        return 2e-9 * (master.simplex.effort() + 4.0 * planner.effort() + 4 * arcs * evaluations + 5e3 * solves);
    }

    long solves() {
        return solves;
    }

    /**
     * Solves a node until its bound reaches {@code cutoff} or is within {@code accuracy} of the relaxation's value, or
     * until {@link #work()} passes {@code workLimit}. A mixture with whole changeovers is always solved to the end.
     */
    Relaxation solve(Restrictions restrictions, double cutoff, double accuracy, double workLimit) {
        master.purge();
        master.restrict(restrictions);
        for (Changeover required : restrictions.requiredChangeovers()) {
            master.add(required);
        }
        centreBound = Double.NEGATIVE_INFINITY;
        for (Itinerary itinerary : moveCentre(centre, restrictions).itineraries()) {
            master.add(itinerary);
        }
        while (centreBound < cutoff && !master.isStuck()) {
            master.purge();
            DualSimplex.End end = master.solve(cutoff + MARGIN * lotCost, PIVOTS_AT_A_TIME);
            if (end == DualSimplex.End.ABOVE && !price(restrictions, cutoff)) {
                break;
            }
            Mixture solved = end == DualSimplex.End.OPTIMAL ? extend(restrictions, cutoff, accuracy) : null;
            if (solved != null) {
                return new Relaxation(centreBound, solved, false);
            }
            if (centreBound < cutoff && (work() > workLimit || search.shouldStop())) {
                return new Relaxation(centreBound, null, true);
            }
        }
        return new Relaxation(centreBound, null, false);
    }

    /** Adds columns and cuts after an optimal solve. Returns that solve's mixture if the node needs no more of them. */
    private @Nullable Mixture extend(Restrictions restrictions, double cutoff, double accuracy) {
        double value = master.value();
        Mixture mixture = new Mixture(problem, master);
        boolean priced = price(restrictions, cutoff);
        if (centreBound >= cutoff) {
            return null;
        }
        boolean nearEnough = value - centreBound <= accuracy && value < cutoff - accuracy;
        boolean solved = !priced || (nearEnough && !mixture.hasWholeChangeovers());
        boolean cutting = solved || value - centreBound < CUTTING_GAP * Math.abs(value);
        return !(cutting && cut(mixture, restrictions)) && solved ? mixture : null;
    }

    /** Offers the plan that the last solve's mixture stands for, and returns whether it stands for one. */
    boolean offer(Mixture mixture) {
        Optional<Sequence> sequence = mixture.sequence();
        if (sequence.isPresent()) {
            Plan plan = sequence.get().toPlan(mixture.quantities());
            Evaluation evaluation = search.evaluate(plan);
            if (evaluation.feasible()
                    && problem.toModelCost(evaluation.objective()) <= master.value() + 1e-7 * lotCost) {
                search.offer(plan);
            } else {
                QuantityModel.offer(search, problem, sequence.get());
            }
        }
        return sequence.isPresent();
    }

    private boolean cut(Mixture mixture, Restrictions restrictions) {
        boolean added = false;
        for (Cut cut : mixture.violatedCuts(connectivity, restrictions)) {
            int place = master.add(cut);
            if (place >= 0) {
                centre = place < centre.length ? centre : Arrays.copyOf(centre, place + 16);
                centre[place] = 0;
                added = true;
            }
        }
        return added;
    }

    /** Adds columns that would lower the master's value, and returns whether there were any. */
    private boolean price(Restrictions restrictions, double cutoff) {
        solves++;
        double[] duals = master.duals();
        double[] previous = centre;
        Lagrangian.Result direct = moveCentre(duals, restrictions);
        if (centreBound >= cutoff) {
            return false;
        }
        for (Changeover changeover : direct.changeovers()) {
            master.add(changeover);
        }
        boolean added = lagrangian.addAttractive(direct.itineraries(), duals)
                || !direct.changeovers().isEmpty();
        if (added && direct.bound() < centreBound) {
            double[] smoothed = new double[duals.length];
            for (int row = 0; row < duals.length; row++) {
                smoothed[row] = SMOOTHING * previous[row] + (1 - SMOOTHING) * duals[row];
            }
            lagrangian.addAttractive(moveCentre(smoothed, restrictions).itineraries(), duals);
        }
        return added;
    }

    private Lagrangian.Result moveCentre(double[] duals, Restrictions restrictions) {
        Lagrangian.Result result = lagrangian.evaluate(duals, restrictions);
        evaluations++;
        if (result.bound() > centreBound) {
            centreBound = result.bound();
            centre = duals;
        }
        return result;
    }
}
