package io.tightbound.lotsizing.price;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NearestChangeovers;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation of a node: the master problem, pricing and connectivity cuts in turn. Prices are smoothed towards
 * the best duals so far (Wentges, 1997), which damps their swings. The search must already have a plan.
 */
final class ColumnGeneration implements AutoCloseable {

    private static final int NEAREST = 4;
    private static final double SMOOTHING = 0.7;

    /** Cuts are sought once the master is this close to its value, as a share of it. */
    private static final double CUTTING_GAP = 0.01;

    /** The first price of slack, in lots. A low one lets the master run a second line for nothing. */
    private static final double PENALTY = 100;

    private static final double LARGEST_PENALTY = 1e6;
    private static final int DUAL_SIMPLEX = 1;
    private static final int PRIMAL_SIMPLEX = 4;
    private static final int DEVEX = 1;

    /**
     * What a node's relaxation gave.
     *
     * @param bound holds for every plan within the restrictions
     * @param mixture null if the node was cut off, paused, or could not be solved
     * @param paused whether the work allowed ran out
     */
    record Relaxation(double bound, @Nullable Mixture mixture, boolean paused) {}

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final ItemPlanner planner;
    private final Master master;
    private final Lagrangian lagrangian;
    private final double lotCost;
    private double[] centre;
    private double centreBound;
    private double work;

    ColumnGeneration(Search<Line, Plan> search, NetProblem problem, ItemPlanner planner, Restrictions base) {
        this.search = search;
        this.problem = problem;
        this.planner = planner;
        lotCost = lotCost(search, problem);
        master = new Master(problem, base, PENALTY * lotCost);
        lagrangian = new Lagrangian(problem, master, planner);
        centre = new double[master.rows.cut(0)];
        int[][] nearest = NearestChangeovers.byCost(problem, NEAREST);
        seedColumns(Sequence.of(problem, search.best().orElseThrow()), nearest, base);
        seedDuals(nearest, base);
    }

    /** What a lot of the best plan costs on average. */
    static double lotCost(Search<Line, Plan> search, NetProblem problem) {
        double cost = problem.toModelCost(search.objective()) - problem.constantCost();
        return Math.max(cost, 1e-6) / (1 + search.best().orElseThrow().lots().size());
    }

    /** Starts with the nearest changeovers and the best plan's columns. */
    private void seedColumns(Sequence best, int[][] nearest, Restrictions base) {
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
        for (int j = 0; j < problem.items(); j++) {
            Itinerary planned = planner.cheapest(j, new Prices(problem.periods()), asPlanned);
            if (planned != null) {
                master.add(planned);
            }
        }
    }

    /**
     * Duals that charge each visit its cheapest changeover, and a rent for each period end that an item holds the line
     * over. They give a fair bound before the first linear program, which at hundreds of items takes long.
     */
    private void seedDuals(int[][] nearest, Restrictions base) {
        double rentToEnd = 0;
        for (int t = problem.periods() - 1; t >= 0 && problem.items() > 1; t--) {
            if (!base.isSettled(t)) {
                rentToEnd += lotCost;
                for (int j = 0; j < problem.items(); j++) {
                    centre[master.rows.arrivals(j, t)] = rentToEnd;
                    centre[master.rows.departures(j, t)] = problem.changeoverCost(j, nearest[j][0]) - rentToEnd;
                }
            }
        }
        centre[master.rows.start()] = -rentToEnd;
    }

    /** The bound from the best duals so far, which needs no linear program. */
    double quickBound(Restrictions restrictions) {
        return lagrangian.evaluate(centre, restrictions).bound();
    }

    /** The work so far, in the units of {@link io.tightbound.lotsizing.net.Tactic}. */
    double work() {
        return work;
    }

    /**
     * Solves a node until its bound reaches {@code cutoff} or is within {@code accuracy} of the relaxation's value, or
     * until {@link #work()} passes {@code workLimit}. A mixture with whole changeovers is always solved to the end.
     */
    Relaxation solve(Restrictions restrictions, double cutoff, double accuracy, double workLimit) {
        master.restrict(restrictions);
        restrictions.requiredChangeovers().forEach(master::add);
        centreBound = Double.NEGATIVE_INFINITY;
        moveCentre(centre, restrictions).forEach(master::add);
        boolean afterPricing = false;
        while (centreBound < cutoff) {
            Outcome outcome = solveMaster(afterPricing);
            if (!outcome.optimal()) {
                break;
            }
            Mixture mixture = new Mixture(problem, master, outcome.values());
            boolean usesSlack = master.usesSlack(outcome.values());
            double value = outcome.objective();
            boolean priced = price(purge(lagrangian.withProperSigns(outcome.duals())), value, restrictions);
            boolean nearEnough = value - centreBound <= accuracy && value < cutoff - accuracy;
            boolean solved = !priced || (nearEnough && mixture.sequence().isEmpty());
            afterPricing = !((solved || value - centreBound < CUTTING_GAP * Math.abs(value)) && cut(mixture));
            if (solved && afterPricing && centreBound < cutoff) {
                if (!usesSlack || master.penalty() >= LARGEST_PENALTY * lotCost) {
                    return new Relaxation(centreBound, mixture, false);
                }
                master.setPenalty(10 * master.penalty());
            }
            if (work > workLimit) {
                return new Relaxation(centreBound, null, true);
            }
        }
        return new Relaxation(centreBound, null, false);
    }

    /** New columns leave the basis feasible, which suits the primal simplex method; new bounds and cuts suit the dual. */
    private Outcome solveMaster(boolean afterPricing) {
        Outcome outcome = master.solve(Solve.within(search)
                .option("presolve", "off")
                .option("simplex_strategy", afterPricing ? PRIMAL_SIMPLEX : DUAL_SIMPLEX)
                .option("simplex_dual_edge_weight_strategy", DEVEX));
        work += (outcome.iterations() + 20.0) * (master.size() + 15_000) / 4e8;
        search.statistics().add(Statistics.ITERATIONS, 1);
        return outcome;
    }

    private double[] purge(double[] duals) {
        int[] keptRows = master.purge();
        if (keptRows == null) {
            return duals;
        }
        double[] old = centre;
        centre = Arrays.stream(keptRows).mapToDouble(row -> old[row]).toArray();
        return Arrays.stream(keptRows).mapToDouble(row -> duals[row]).toArray();
    }

    private boolean cut(Mixture mixture) {
        List<Cut> cuts = mixture.violatedCuts();
        int before = master.cuts.size();
        cuts.forEach(master::add);
        centre = Arrays.copyOf(centre, master.rows.cut(master.cuts.size()));
        return master.cuts.size() > before;
    }

    /** Adds columns that would lower the master's value, and returns whether there were any. */
    private boolean price(double[] duals, double value, Restrictions restrictions) {
        double tolerance = Math.max(2e-7, 1e-11 * Math.abs(value));
        List<Changeover> changeovers = lagrangian.attractiveChangeovers(duals, restrictions, tolerance);
        changeovers.forEach(master::add);
        Prices[] prices = lagrangian.prices(duals);
        boolean added = !changeovers.isEmpty();
        double[] smoothed = new double[duals.length];
        Arrays.setAll(smoothed, row -> SMOOTHING * centre[row] + (1 - SMOOTHING) * duals[row]);
        for (double[] point : List.of(smoothed, duals)) {
            for (Itinerary itinerary : moveCentre(point, restrictions)) {
                int j = itinerary.item();
                if (itinerary.cost() + prices[j].of(itinerary) < duals[master.rows.choice(j)] - tolerance) {
                    added |= master.add(itinerary);
                }
            }
        }
        return added;
    }

    private List<Itinerary> moveCentre(double[] duals, Restrictions restrictions) {
        Lagrangian.Result result = lagrangian.evaluate(duals, restrictions);
        work += (3.0 * planner.states() + (double) problem.items() * problem.items() * problem.periods()) / 1e8;
        if (result.bound() > centreBound) {
            centreBound = result.bound();
            centre = duals;
        }
        return result.itineraries();
    }

    @Override
    public void close() {
        master.close();
    }
}
