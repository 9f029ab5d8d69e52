package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bound that a vector of the master's duals gives, with the columns that it favours. The bound is computed here, over
 * all columns, so it holds for any duals however well the linear program was solved.
 */
final class Lagrangian {

    /** Where duals cancel that are this much larger than the bound, a share of their size is taken off for rounding. */
    private static final double CANCELLING = 1e3;

    private static final double ROUNDING = 1e-14;

    /**
     * The bound is infinite if some item has no itinerary.
     *
     * @param changeovers for each item and period, the absent changeover to it with the most negative reduced cost
     */
    record Result(double bound, List<Itinerary> itineraries, List<Changeover> changeovers) {}

    private final NetProblem problem;
    private final Master master;
    private final Rows rows;
    private final ItemPlanner planner;
    private final double tolerance;
    private final double[][] reduced;
    private final double[] leaving;
    private final Prices[] prices;

    Lagrangian(NetProblem problem, Master master, ItemPlanner planner, double tolerance) {
        this.problem = problem;
        this.master = master;
        this.planner = planner;
        this.tolerance = tolerance;
        rows = master.rows;
        reduced = new double[problem.items()][problem.items() + 1];
        leaving = new double[problem.items() + 1];
        prices = new Prices[problem.items()];
        for (int j = 0; j < prices.length; j++) {
            prices[j] = new Prices(problem.periods());
        }
    }

    private void reduceChangeoverCosts(int t, double[] duals) {
        int items = problem.items();
        double timePrice = -duals[rows.capacity(t)];
        System.arraycopy(duals, rows.departures(0, t), leaving, 0, items);
        leaving[items] = duals[rows.start()];
        for (int to = 0; to < items; to++) {
            double arrival = duals[rows.arrivals(to, t)] + duals[rows.positions(t)];
            double[] into = reduced[to];
            for (int from = 0; from <= items; from++) {
                into[from] = problem.changeoverCost(from, to)
                        + timePrice * problem.changeoverTime(from, to)
                        - arrival
                        - leaving[from];
            }
        }
        for (Master.Member<Cut> member : master.cuts.get(t)) {
            double dual = duals[master.dualOf(member)];
            if (dual > 0) {
                BitSet inside = member.value.inside();
                for (int from = 0; from <= items; from++) {
                    leaving[from] = inside.get(from) ? 0 : dual;
                }
                for (int to = inside.nextSetBit(0); to >= 0; to = inside.nextSetBit(to + 1)) {
                    double[] into = reduced[to];
                    for (int from = 0; from <= items; from++) {
                        into[from] -= leaving[from];
                    }
                }
            }
        }
    }

    Result evaluate(double[] given, Restrictions restrictions) {
        return evaluate(given.clone(), restrictions, null);
    }

    /**
     * Evaluates with each arrival dual replaced, in place, by the largest that leaves no changeover a negative reduced
     * cost. The state that sets this limit goes to {@code predecessor}, by the dual's row.
     */
    Result evaluateTightly(double[] duals, Restrictions restrictions, int[] predecessor) {
        return evaluate(duals, restrictions, predecessor);
    }

    private Result evaluate(double[] duals, Restrictions restrictions, int @Nullable [] predecessor) {
        List<Changeover> attractive = new ArrayList<>();
        double bound = problem.constantCost() + duals[rows.start()];
        for (int t = 0; t < problem.periods(); t++) {
            double timePrice = -duals[rows.capacity(t)];
            bound += problem.positions(t) * duals[rows.positions(t)] - problem.capacity(t) * timePrice;
            bound += problem.maxOvertime(t) * Math.min(0, problem.overtimeCost(t) - timePrice);
            reduceChangeoverCosts(t, duals);
            for (int to = 0; to < problem.items(); to++) {
                if (predecessor != null) {
                    predecessor[rows.arrivals(to, t)] = tighten(to, t, duals, restrictions);
                }
                bound += changeoversTo(to, t, duals, restrictions, attractive);
            }
        }
        setPrices(duals);
        List<Itinerary> itineraries = new ArrayList<>(problem.items());
        for (int j = 0; j < problem.items(); j++) {
            Itinerary best = planner.cheapest(j, prices[j], restrictions);
            if (best == null) {
                return new Result(Double.POSITIVE_INFINITY, List.of(), List.of());
            }
            bound += best.cost() + prices[j].of(best);
            itineraries.add(best);
        }
        bound -= rounding(duals, bound);
        return new Result(bound, itineraries, attractive);
    }

    private double rounding(double[] duals, double bound) {
        double size = 0;
        for (double dual : duals) {
            size += Math.abs(dual);
        }
        for (int t = 0; t < problem.periods(); t++) {
            size -= duals[rows.capacity(t)] * problem.timeLimit(t);
        }
        return size > CANCELLING * Math.abs(bound) ? ROUNDING * size : 0;
    }

    private int tighten(int to, int t, double[] duals, Restrictions restrictions) {
        double[] into = reduced[to];
        int best = -1;
        for (int from = 0; from < into.length; from++) {
            if ((best < 0 || into[from] < into[best]) && restrictions.maxChangeovers(t, from, to) > 0) {
                best = from;
            }
        }
        double shift = best < 0 ? 0 : into[best];
        duals[rows.arrivals(to, t)] += shift;
        for (int from = 0; from < into.length; from++) {
            into[from] -= shift;
        }
        return best < 0 ? problem.startingState() : best;
    }

    /** First lowers the item's arrival dual until no changeover that is free to repeat has a negative reduced cost. */
    private double changeoversTo(
            int to, int t, double[] duals, Restrictions restrictions, List<Changeover> attractive) {
        double[] into = reduced[to];
        int free = Math.max(2, restrictions.maxVisits(to, t));
        double shift = 0;
        int best = -1;
        double toBeat = -tolerance;
        for (int from = 0; from < into.length; from++) {
            if (into[from] < 0) {
                int most = restrictions.maxChangeovers(t, from, to);
                shift = most >= free ? Math.min(shift, into[from]) : shift;
                if (into[from] < toBeat && most > 0 && !master.has(t, from, to)) {
                    best = from;
                    toBeat = into[from];
                }
            }
        }
        if (best >= 0 && restrictions.maxVisits(to, t) > 0) {
            attractive.add(new Changeover(t, best, to));
        }
        if (restrictions.maxVisits(to, t) == 0) {
            return 0;
        }
        duals[rows.arrivals(to, t)] += shift;
        double total = 0;
        for (int from = 0; from < into.length; from++) {
            double cost = into[from] - shift;
            total += cost
                    * (cost < 0 ? restrictions.maxChangeovers(t, from, to) : restrictions.minChangeovers(t, from, to));
        }
        return total;
    }

    /** Adds to the master those of the itineraries that would lower its value, and returns whether any was new. */
    boolean addAttractive(List<Itinerary> itineraries, double[] duals) {
        setPrices(duals);
        boolean added = false;
        for (Itinerary itinerary : itineraries) {
            int j = itinerary.item();
            double charge = prices[j].of(itinerary) - prices[j].of(master.usual[j]);
            if (itinerary.cost() + charge < duals[rows.choice(j)] - tolerance) {
                added |= master.add(itinerary);
            }
        }
        return added;
    }

    private void setPrices(double[] duals) {
        for (int t = 0; t < problem.periods(); t++) {
            for (int j = 0; j < prices.length; j++) {
                prices[j].visit[t] = duals[rows.arrivals(j, t)];
                prices[j].departure[t] = duals[rows.departures(j, t)];
                prices[j].carrying[t] = -duals[rows.positions(t)];
                prices[j].unit[t] = -duals[rows.capacity(t)] * problem.processingTime(j);
                prices[j].opening[t] = 0;
                prices[j].takingPart[t] = 0;
            }
            for (Master.Member<Cut> member : master.cuts.get(t)) {
                double dual = duals[master.dualOf(member)];
                if (dual > 0) {
                    BitSet inside = member.value.inside();
                    for (int j = inside.nextSetBit(0); j >= 0; j = inside.nextSetBit(j + 1)) {
                        prices[j].opening[t] -= dual;
                    }
                    prices[member.value.item()].takingPart[t] += dual;
                }
            }
        }
    }
}
