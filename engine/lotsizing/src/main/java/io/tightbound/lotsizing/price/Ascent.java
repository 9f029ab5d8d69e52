package io.tightbound.lotsizing.price;

import io.tightbound.core.Search;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.Connectivity;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Tactic;
import java.util.Arrays;
import java.util.List;

/**
 * Raises the {@link Lagrangian} bound without a linear program, by the volume algorithm (Barahona and Anbil, 2000): steps
 * from the best duals along a running average of subgradients. Cuts come from the average of the recent solutions. It is
 * for instances whose root takes long, since column generation's bound stays poor until it has nearly converged.
 */
public final class Ascent implements Tactic {

    private static final double AVERAGING = 0.03;
    private static final int FAILURES_PER_HALVING = 40;
    private static final int STEPS_BETWEEN_CUTS = 60;
    private static final int MOST_STEPS = 3000;
    private static final double SHORTEST_STRIDE = 1e-3;

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final Restrictions all;
    private final ColumnGeneration relaxation;
    private final Master master;
    private final Rows rows;
    private final Connectivity connectivity;

    /** By the row of an arrival: the state that the last evaluation has the item follow. */
    private final int[] predecessor;

    /** Sums since the last cuts, by period and item: changeovers from each state, with openings last; taking part. */
    private final float[][][] arrivals;

    private final double[][] takingPart;
    private double[] best;
    private double[] direction;
    private double bestBound = Double.NEGATIVE_INFINITY;
    private double stride = 0.2;
    private int failures;
    private int steps;

    public Ascent(Search<Line, Plan> search, NetProblem problem) {
        this.search = search;
        this.problem = problem;
        all = new Restrictions(problem, problem.toModelCost(search.objective()));
        relaxation = new ColumnGeneration(search, problem, all);
        master = relaxation.master;
        rows = master.rows;
        connectivity = new Connectivity(problem.items(), 0.3);
        predecessor = new int[problem.items() * problem.periods()];
        arrivals = new float[problem.periods()][problem.items()][problem.items() + 1];
        takingPart = new double[problem.periods()][problem.items()];
        relaxation.quickBound(all);
        best = relaxation.bestDuals();
        direction = new double[best.length];
    }

    @Override
    public double advance(double work) {
        double before = relaxation.work();
        while (relaxation.work() < before + work && !isExhausted() && !search.shouldStop()) {
            step();
        }
        search.offerRemainingBound(problem.toUserCost(bestBound));
        return relaxation.work() - before;
    }

    @Override
    public boolean isExhausted() {
        return stride < SHORTEST_STRIDE || steps >= MOST_STEPS;
    }

    private void step() {
        double[] duals = nextDuals();
        Lagrangian.Result result = relaxation.evaluateTightly(duals, all, predecessor);
        if (!Double.isFinite(result.bound())) {
            stride = 0;
            return;
        }
        double[] subgradient = subgradient(result.itineraries(), duals);
        double weight = Math.max(AVERAGING, 1.0 / ++steps);
        double agreement = 0;
        for (int row = 0; row < direction.length; row++) {
            agreement += direction[row] * subgradient[row];
            direction[row] += weight * (subgradient[row] - direction[row]);
        }
        if (result.bound() > bestBound) {
            bestBound = result.bound();
            best = duals;
            failures = 0;
            stride = agreement > 0 ? Math.min(2, 1.1 * stride) : stride;
        } else if (++failures % FAILURES_PER_HALVING == 0) {
            stride /= 2;
        }
        if (steps % STEPS_BETWEEN_CUTS == 0) {
            addCuts();
        }
    }

    /** A period's departure duals also move together with those of all earlier periods, which changes only its rent. */
    private double[] nextDuals() {
        double[] move = new double[best.length];
        // A row that all items share has a larger subgradient, and gets a shorter step.
        double shared = 2.0 / problem.items();
        double lotTime = problem.typicalLotTime();
        for (int row = rows.departures(0, 0); row < move.length; row++) {
            boolean limit = row >= rows.capacity(0) && row <= rows.start();
            boolean blocked = row >= rows.capacity(0) && best[row] == 0 && (direction[row] > 0) == limit;
            double scale = row < rows.positions(0) ? shared / (lotTime * lotTime) : shared;
            move[row] = blocked ? 0 : direction[row] * (limit ? scale : 1);
        }
        addRents(move, shared);
        double rise = 0;
        for (int row = 0; row < move.length; row++) {
            rise += move[row] * direction[row];
        }
        double wanted = Math.min(problem.toModelCost(search.objective()) - bestBound, 0.05 * Math.abs(bestBound));
        double length = rise > 0 ? stride * wanted / rise : 0;
        double[] duals = new double[best.length];
        for (int row = 0; row < duals.length; row++) {
            double dual = best[row] + length * move[row];
            duals[row] = row < rows.capacity(0) ? dual : row <= rows.start() ? Math.min(0, dual) : Math.max(0, dual);
        }
        return duals;
    }

    private void addRents(double[] move, double scale) {
        double[] upTo = new double[problem.periods()];
        double sum = direction[rows.start()];
        for (int t = 0; t < upTo.length; t++) {
            for (int j = 0; j < problem.items(); j++) {
                sum += direction[rows.departures(j, t)];
            }
            upTo[t] = sum;
        }
        double shift = 0;
        for (int t = upTo.length - 1; t >= 0; t--) {
            shift += scale * upTo[t];
            for (int j = 0; j < problem.items(); j++) {
                move[rows.departures(j, t)] += shift;
            }
        }
        move[rows.start()] += shift;
    }

    /** Each row's right side less its sum, when every visit follows its predecessor. */
    private double[] subgradient(List<Itinerary> itineraries, double[] duals) {
        double[] rest = new double[best.length];
        rest[rows.start()] = 1;
        for (int t = 0; t < problem.periods(); t++) {
            boolean overtime = -duals[rows.capacity(t)] > problem.overtimeCost(t);
            rest[rows.capacity(t)] = overtime ? problem.timeLimit(t) : problem.capacity(t);
            rest[rows.positions(t)] = problem.positions(t);
            for (Itinerary itinerary : itineraries) {
                subtract(itinerary, t, rest);
            }
            for (Master.Member<Cut> member : master.cuts.get(t)) {
                rest[master.dualOf(member)] = -sumOf(member.value, itineraries);
            }
        }
        return rest;
    }

    private void subtract(Itinerary itinerary, int t, double[] rest) {
        int j = itinerary.item();
        int visits = itinerary.visits()[t];
        int from = predecessor[rows.arrivals(j, t)];
        rest[rows.departures(j, t)] += itinerary.departures(t);
        rest[rows.capacity(t)] -= itinerary.quantity()[t] * problem.processingTime(j);
        rest[rows.positions(t)] -= visits + (itinerary.carried()[t] ? 1 : 0);
        if (visits > 0) {
            rest[from == problem.startingState() ? rows.start() : rows.departures(from, t)] -= visits;
            rest[rows.capacity(t)] -= visits * problem.changeoverTime(from, j);
            arrivals[t][j][from] += visits;
        }
        arrivals[t][j][problem.startingState()] += itinerary.opens(t) ? 1 : 0;
        takingPart[t][j] += itinerary.takesPart(t) ? 1 : 0;
    }

    private int sumOf(Cut cut, List<Itinerary> itineraries) {
        int sum = 0;
        for (int j = cut.inside().nextSetBit(0); j >= 0; j = cut.inside().nextSetBit(j + 1)) {
            Itinerary itinerary = itineraries.get(j);
            boolean enters = cut.isEnteredBy(predecessor[rows.arrivals(j, cut.period())], j);
            sum += cut.coefficient(itinerary) + (enters ? itinerary.visits()[cut.period()] : 0);
        }
        return sum;
    }

    private void addCuts() {
        for (int t = 0; t < problem.periods(); t++) {
            connectivity.clear();
            for (int j = 0; j < problem.items(); j++) {
                for (int from = 0; from <= problem.items(); from++) {
                    connectivity.add(from, j, (double) arrivals[t][j][from] / STEPS_BETWEEN_CUTS);
                }
                Arrays.fill(arrivals[t][j], 0);
                takingPart[t][j] /= STEPS_BETWEEN_CUTS;
            }
            for (Connectivity.Cut cut : connectivity.violated(takingPart[t])) {
                master.add(new Cut(t, cut.inside(), cut.item()));
            }
            Arrays.fill(takingPart[t], 0);
        }
        best = Arrays.copyOf(best, master.dualCount());
        direction = Arrays.copyOf(direction, best.length);
    }
}
