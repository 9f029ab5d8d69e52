package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bound that a vector of the master's duals gives, with the columns that it favours. The bound is computed here, over
 * all columns, so it holds for any duals however well the linear program was solved.
 */
final class Lagrangian {

    /** The bound is infinite if some item has no itinerary. */
    record Result(double bound, List<Itinerary> itineraries) {}

    private final NetProblem problem;
    private final Master master;
    private final Rows rows;
    private final ItemPlanner planner;
    private final double[][] reduced;

    Lagrangian(NetProblem problem, Master master, ItemPlanner planner) {
        this.problem = problem;
        this.master = master;
        this.planner = planner;
        rows = master.rows;
        reduced = new double[problem.items()][problem.items() + 1];
    }

    /** Gives each inequality's dual its proper sign, in place. */
    double[] withProperSigns(double[] duals) {
        for (int row = rows.capacity(0); row < duals.length; row++) {
            duals[row] = row <= rows.start() ? Math.min(0, duals[row]) : Math.max(0, duals[row]);
        }
        return duals;
    }

    /** For each item and period, the changeover to it with the most negative reduced cost, if any. */
    List<Changeover> attractiveChangeovers(double[] duals, Restrictions restrictions, double tolerance) {
        List<Changeover> found = new ArrayList<>();
        for (int t = 0; t < problem.periods(); t++) {
            reduceChangeoverCosts(t, duals);
            for (int to = 0; to < problem.items(); to++) {
                int best = -1;
                for (int from = 0; from <= problem.items(); from++) {
                    double toBeat = best < 0 ? -tolerance : reduced[to][best];
                    if (reduced[to][from] < toBeat
                            && restrictions.maxChangeovers(t, from, to) > 0
                            && !master.has(new Changeover(t, from, to))) {
                        best = from;
                    }
                }
                if (best >= 0) {
                    found.add(new Changeover(t, best, to));
                }
            }
        }
        return found;
    }

    private void reduceChangeoverCosts(int t, double[] duals) {
        int items = problem.items();
        double timePrice = -duals[rows.capacity(t)];
        for (int to = 0; to < items; to++) {
            double arrival = duals[rows.arrivals(to, t)] + duals[rows.positions(t)];
            for (int from = 0; from <= items; from++) {
                double departure = duals[from == items ? rows.start() : rows.departures(from, t)];
                reduced[to][from] = problem.changeoverCost(from, to)
                        + timePrice * problem.changeoverTime(from, to)
                        - arrival
                        - departure;
            }
        }
        for (Master.Member<Cut> member : master.cuts) {
            Cut cut = member.value;
            if (cut.period() == t && duals[member.index] > 0) {
                for (int to = cut.inside().nextSetBit(0);
                        to >= 0;
                        to = cut.inside().nextSetBit(to + 1)) {
                    for (int from = cut.inside().nextClearBit(0);
                            from <= items;
                            from = cut.inside().nextClearBit(from + 1)) {
                        reduced[to][from] -= duals[member.index];
                    }
                }
            }
        }
    }

    Result evaluate(double[] given, Restrictions restrictions) {
        double[] duals = given.clone();
        double bound = problem.constantCost() + duals[rows.start()];
        for (int t = 0; t < problem.periods(); t++) {
            double timePrice = -duals[rows.capacity(t)];
            bound += problem.positions(t) * duals[rows.positions(t)] - problem.capacity(t) * timePrice;
            bound += problem.maxOvertime(t) * Math.min(0, problem.overtimeCost(t) - timePrice);
            reduceChangeoverCosts(t, duals);
            for (int to = 0; to < problem.items(); to++) {
                bound += changeoversTo(to, t, duals, restrictions);
            }
        }
        Prices[] prices = prices(duals);
        List<Itinerary> itineraries = new ArrayList<>();
        for (int j = 0; j < problem.items(); j++) {
            Itinerary best = planner.cheapest(j, prices[j], restrictions);
            if (best == null) {
                return new Result(Double.POSITIVE_INFINITY, List.of());
            }
            bound += best.cost() + prices[j].of(best);
            itineraries.add(best);
        }
        return new Result(bound, itineraries);
    }

    /** First lowers the item's arrival dual until no changeover that is free to repeat has a negative reduced cost. */
    private double changeoversTo(int to, int t, double[] duals, Restrictions restrictions) {
        double shift = 0;
        int free = Math.max(2, restrictions.maxVisits(to, t));
        for (int from = 0; from < problem.items(); from++) {
            if (restrictions.maxChangeovers(t, from, to) >= free) {
                shift = Math.min(shift, reduced[to][from]);
            }
        }
        duals[rows.arrivals(to, t)] += shift;
        double total = 0;
        for (int from = 0; from <= problem.items(); from++) {
            double cost = reduced[to][from] - shift;
            total += cost
                    * (cost < 0 ? restrictions.maxChangeovers(t, from, to) : restrictions.minChangeovers(t, from, to));
        }
        return total;
    }

    Prices[] prices(double[] duals) {
        Prices[] prices = new Prices[problem.items()];
        Arrays.setAll(prices, j -> new Prices(problem.periods()));
        for (int j = 0; j < prices.length; j++) {
            for (int t = 0; t < problem.periods(); t++) {
                prices[j].visit[t] = duals[rows.arrivals(j, t)];
                prices[j].departure[t] = duals[rows.departures(j, t)];
                prices[j].carrying[t] = -duals[rows.positions(t)];
                prices[j].unit[t] = -duals[rows.capacity(t)] * problem.processingTime(j);
            }
        }
        for (Master.Member<Cut> member : master.cuts) {
            Cut cut = member.value;
            double dual = duals[member.index];
            if (dual > 0) {
                cut.inside().stream().forEach(j -> prices[j].opening[cut.period()] -= dual);
                prices[cut.item()].takingPart[cut.period()] += dual;
            }
        }
        return prices;
    }
}
