package io.tightbound.lotsizing.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.lotsizing.data.Changeovers;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Against a search through every whole quantity, which is exact because the data are whole. */
class ItemPlannerTest {

    private static final int CASES = Integer.getInteger("lotsizing.cases", 48) * 8;

    @Test
    void findsTheCheapestItineraryAtAnyPrices() {
        for (int seed = 0; seed < CASES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            NetProblem problem = problem(random);
            Prices prices = prices(random, problem.periods());
            Restrictions restrictions = restrictions(random, problem);
            double truth =
                    new EveryQuantity(problem, prices, restrictions, new HashMap<>()).from(new State(0, 0, 0, false));
            Itinerary found = new ItemPlanner(problem).cheapest(0, prices, restrictions);
            if (found == null) {
                assertThat(truth).as("seed " + seed).isInfinite();
            } else {
                assertThat(found.cost() + prices.of(found)).as("seed " + seed).isCloseTo(truth, within(1e-7));
                assertThat(restrictions.allows(found)).as("seed " + seed).isTrue();
            }
        }
    }

    private static NetProblem problem(SplittableRandom random) {
        int periods = random.nextInt(1, 8);
        double[] demand = random.ints(periods, 0, 4).asDoubleStream().toArray();
        Item item = new Item("item", demand, random.nextInt(3), random.nextInt(7), 1, random.nextInt(2), 0);
        Changeovers none = new Changeovers(new double[1][1], new double[1]);
        return NetProblem.unscaled(
                new Line(List.of(item), Collections.nCopies(periods, new Period("period", 1e3, 4, 0, 0)), none, none));
    }

    private static Prices prices(SplittableRandom random, int periods) {
        Prices prices = new Prices(periods);
        for (int t = 0; t < periods; t++) {
            prices.visit[t] = random.nextDouble(-8, 15);
            prices.departure[t] = random.nextDouble(-8, 15);
            prices.opening[t] = random.nextDouble(-3, 0);
            prices.takingPart[t] = random.nextDouble(3);
            prices.carrying[t] = random.nextInt(2) * random.nextDouble(3);
            prices.unit[t] = random.nextInt(2) * random.nextDouble(12);
        }
        return prices;
    }

    private static Restrictions restrictions(SplittableRandom random, NetProblem problem) {
        Restrictions restrictions = new Restrictions(problem, 0);
        for (int count = random.nextInt(5); count > 0; count--) {
            int t = random.nextInt(problem.periods());
            List<Choice> choices =
                    List.of(Choice.visits(t, 0, random.nextInt(1, 3)), Choice.running(t + 1, 0), Choice.carried(t, 0));
            restrictions.answer(choices.get(random.nextInt(3)), random.nextBoolean());
        }
        return restrictions;
    }

    private record State(int period, int made, int owed, boolean running) {}

    private record EveryQuantity(NetProblem problem, Prices prices, Restrictions allowed, Map<State, Double> known) {

        double from(State state) {
            int t = state.period();
            if (t == problem.periods()) {
                return state.owed() == 0 ? 0 : Double.POSITIVE_INFINITY;
            }
            Double found = known.get(state);
            if (found != null) {
                return found;
            }
            double best = Double.POSITIVE_INFINITY;
            for (int visits = allowed.minVisits(0, t); visits <= allowed.maxVisits(0, t); visits++) {
                for (int flags = 0; flags < 4; flags++) {
                    boolean carried = flags >= 2;
                    boolean runsOn = flags % 2 == 1;
                    boolean possible = (carried ? state.running() : state.owed() == 0)
                            && (!runsOn || state.running() || visits > 0);
                    if (possible && allowed.allowsCarried(0, t, carried) && allowed.allowsRunning(0, t + 1, runsOn)) {
                        best = Math.min(
                                best, charge(state, visits, carried, runsOn) + make(state, visits, carried, runsOn));
                    }
                }
            }
            known.put(state, best);
            return best;
        }

        private double charge(State state, int visits, boolean carried, boolean runsOn) {
            int t = state.period();
            int departures = visits + (state.running() ? 1 : 0) - (runsOn ? 1 : 0);
            return visits * prices.visit[t]
                    + departures * prices.departure[t]
                    + (state.running() && departures > 0 ? prices.opening[t] : 0)
                    + (visits > 0 || departures > 0 ? prices.takingPart[t] : 0)
                    + (carried ? prices.carrying[t] : 0);
        }

        private double make(State state, int visits, boolean carried, boolean runsOn) {
            int t = state.period();
            int batch = (int) problem.minBatch(0);
            int required = state.owed() + visits * batch;
            int least = required - (visits > 0 && runsOn ? batch : 0);
            int most =
                    carried || visits > 0 ? Math.max(required, (int) problem.totalDemand(0) + batch - state.made()) : 0;
            double best = Double.POSITIVE_INFINITY;
            for (int quantity = least; quantity <= most; quantity++) {
                double stock = state.made() + quantity - problem.cumulativeDemand(0, t);
                if (stock >= 0) {
                    State next = new State(t + 1, state.made() + quantity, Math.max(0, required - quantity), runsOn);
                    double cost =
                            quantity * (problem.productionCost(0) + prices.unit[t]) + stock * problem.holdingCost(0);
                    best = Math.min(best, cost + from(next));
                }
            }
            return best;
        }
    }
}
