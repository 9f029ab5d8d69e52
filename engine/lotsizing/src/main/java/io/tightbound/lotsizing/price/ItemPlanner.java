package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest itinerary of one item at given prices, by dynamic programming. A state is the total that the item's lots
 * so far commit it to (one of its {@link Levels}) and how the line leaves the period: on another item, on this one, or
 * on this one with part of a minimum batch still owed. Exact but for capacity; time is periods × levels.
 */
final class ItemPlanner {

    private static final int AWAY = 0;
    private static final int RUNNING = 1;
    private static final int OWING = 2;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** A step back holds the previous level in its low half, and above it the previous mode, carrying and visits. */
    private static final int MODE_SHIFT = 32;

    private static final long CARRIED = 1L << 34;
    private static final int VISITS_SHIFT = 35;

    /** Costs by level, each with the step that led there. */
    private record Layer(double[] cost, long[] step) {

        Layer(int levels) {
            this(new double[levels], new long[levels]);
        }

        void offer(int level, double value, long from) {
            if (value < cost[level]) {
                cost[level] = value;
                step[level] = from;
            }
        }
    }

    private final NetProblem problem;
    private final Levels[] levels;
    private final Layer[][] states;
    private final Layer held;
    private final Layer visited;
    private final Layer[] scratch;

    private int item;
    private int low;
    private int high;

    ItemPlanner(NetProblem problem) {
        this.problem = problem;
        levels = new Levels[problem.items()];
        Arrays.setAll(levels, j -> Levels.of(problem, j));
        int most =
                Arrays.stream(levels).mapToInt(of -> of.totals().length).max().orElseThrow();
        states = new Layer[problem.periods() + 1][];
        Arrays.setAll(states, t -> new Layer[] {new Layer(most), new Layer(most), new Layer(most)});
        held = new Layer(most);
        visited = new Layer(most);
        scratch = new Layer[] {new Layer(most), new Layer(most)};
    }

    /** The states of all items together. */
    long states() {
        return Arrays.stream(levels).mapToLong(of -> of.totals().length).sum() * problem.periods();
    }

    /** The best itinerary, or null if the restrictions leave none. */
    @Nullable
    Itinerary cheapest(int ofItem, Prices prices, Restrictions restrictions) {
        item = ofItem;
        low = 0;
        high = levels[item].totals().length;
        Arrays.stream(states[0]).forEach(this::clear);
        states[0][AWAY].cost()[0] = 0;
        for (int t = 0; t < problem.periods(); t++) {
            for (Layer layer : states[t + 1]) {
                clear(layer);
            }
            holdRunning(t, prices, restrictions);
            if (restrictions.minVisits(item, t) == 0) {
                passWithoutChangeover(t, prices);
            }
            if (restrictions.maxVisits(item, t) >= Math.max(1, restrictions.minVisits(item, t))) {
                visit(t, prices, restrictions);
            }
            low = levels[item].firstCovering()[t];
            if (!restrictions.allowsRunning(item, t + 1, false)) {
                clear(states[t + 1][AWAY]);
            }
            if (!restrictions.allowsRunning(item, t + 1, true)) {
                clear(states[t + 1][RUNNING]);
                clear(states[t + 1][OWING]);
            }
        }
        return traceBack(restrictions);
    }

    private void clear(Layer layer) {
        Arrays.fill(layer.cost(), low, high, NEVER);
    }

    private double unitPrice(int t, Prices prices) {
        return problem.unitCost(item, t, problem.periods()) + prices.unit[t];
    }

    private static long step(int level, int mode) {
        return level | ((long) mode << MODE_SHIFT);
    }

    /** Fills {@link #held}: the period is entered on this item, and a carried lot, if any, is made. */
    private void holdRunning(int t, Prices prices, Restrictions restrictions) {
        clear(held);
        double[] running = states[t][RUNNING].cost();
        if (restrictions.allowsCarried(item, t, true)) {
            double[] owing = states[t][OWING].cost();
            for (int level = low; level < high; level++) {
                int mode = owing[level] < running[level] ? OWING : RUNNING;
                held.offer(level, states[t][mode].cost()[level] + prices.carrying[t], step(level, mode) | CARRIED);
            }
            makeMore(held, unitPrice(t, prices));
        }
        if (restrictions.allowsCarried(item, t, false)) {
            for (int level = low; level < high; level++) {
                held.offer(level, running[level], step(level, RUNNING));
            }
        } else {
            clear(states[t][AWAY]);
        }
    }

    private void makeMore(Layer layer, double unitPrice) {
        double[] totals = levels[item].totals();
        for (int level = low + 1; level < high; level++) {
            double more = unitPrice * (totals[level] - totals[level - 1]);
            layer.offer(level, layer.cost()[level - 1] + more, layer.step()[level - 1]);
        }
    }

    private void passWithoutChangeover(int t, Prices prices) {
        double leaving = prices.departure[t] + prices.opening[t] + prices.takingPart[t];
        Layer away = states[t + 1][AWAY];
        for (int level = levels[item].firstCovering()[t]; level < high; level++) {
            away.offer(level, states[t][AWAY].cost()[level], step(level, AWAY));
            away.offer(level, held.cost()[level] + leaving, held.step()[level]);
            states[t + 1][RUNNING].offer(level, held.cost()[level], held.step()[level]);
        }
    }

    private void visit(int t, Prices prices, Restrictions restrictions) {
        double unitPrice = unitPrice(t, prices);
        double visitPrice = prices.visit[t] + prices.departure[t];
        Layer before = scratch[0];
        clear(before);
        clear(visited);
        for (int level = low; level < high; level++) {
            before.offer(level, states[t][AWAY].cost()[level], step(level, AWAY));
            before.offer(level, held.cost()[level] + prices.departure[t] + prices.opening[t], held.step()[level]);
        }
        int least = Math.max(1, restrictions.minVisits(item, t));
        int most = visitPrice >= 0 ? least : restrictions.maxVisits(item, t);
        for (int visits = 1; visits <= most; visits++) {
            Layer after = scratch[visits & 1];
            addBatch(before, after, visitPrice, unitPrice);
            for (int level = low; visits >= least && level < high; level++) {
                visited.offer(level, after.cost()[level], after.step()[level]);
            }
            before = after;
        }
        makeMore(visited, unitPrice);
        leaveAfterVisit(t, prices);
    }

    private void addBatch(Layer before, Layer after, double visitPrice, double unitPrice) {
        Levels of = levels[item];
        clear(after);
        for (int level = low; level < high; level++) {
            int next = Math.max(level, of.afterBatch()[level]);
            double made = Math.max(of.batch(), of.totals()[next] - of.totals()[level]);
            after.offer(
                    next,
                    before.cost()[level] + visitPrice + unitPrice * made,
                    before.step()[level] + (1L << VISITS_SHIFT));
        }
    }

    private void leaveAfterVisit(int t, Prices prices) {
        double deferral = t + 1 < problem.periods() ? unitPrice(t, prices) - unitPrice(t + 1, prices) : 0;
        for (int level = levels[item].firstCovering()[t]; level < high; level++) {
            double cost = visited.cost()[level] + prices.takingPart[t];
            long step = visited.step()[level];
            states[t + 1][AWAY].offer(level, cost, step);
            states[t + 1][RUNNING].offer(level, cost - prices.departure[t], step);
            if (deferral > 0) {
                states[t + 1][OWING].offer(level, cost - prices.departure[t] - deferral * owed(t, level), step);
            }
        }
    }

    private double owed(int t, int level) {
        double ahead = levels[item].totals()[level] - problem.cumulativeDemand(item, t);
        return Math.max(0, Math.min(levels[item].batch(), ahead));
    }

    private @Nullable Itinerary traceBack(Restrictions restrictions) {
        int periods = problem.periods();
        int mode = AWAY;
        int level = low;
        for (int endMode = AWAY; endMode <= RUNNING; endMode++) {
            for (int end = low; end < high; end++) {
                if (states[periods][endMode].cost()[end] < states[periods][mode].cost()[level]) {
                    mode = endMode;
                    level = end;
                }
            }
        }
        if (states[periods][mode].cost()[level] == NEVER) {
            return null;
        }
        int[] visits = new int[periods];
        boolean[] running = new boolean[periods + 1];
        boolean[] carried = new boolean[periods];
        double[] quantity = new double[periods];
        double[] totals = levels[item].totals();
        for (int t = periods - 1; t >= 0; t--) {
            long step = states[t + 1][mode].step()[level];
            int previousLevel = (int) step;
            int previousMode = (int) (step >> MODE_SHIFT) & 3;
            double owedIn = previousMode == OWING ? owed(t - 1, previousLevel) : 0;
            running[t + 1] = mode != AWAY;
            visits[t] = (int) (step >> VISITS_SHIFT);
            double committed = Math.max(totals[level] - totals[previousLevel], visits[t] * levels[item].batch());
            quantity[t] = Math.max(0, committed + owedIn - (mode == OWING ? owed(t, level) : 0));
            boolean needed = owedIn > 0 || (visits[t] == 0 && quantity[t] > 0);
            carried[t] = (step & CARRIED) != 0 && (needed || !restrictions.allowsCarried(item, t, false));
            mode = previousMode;
            level = previousLevel;
        }
        return new Itinerary(item, visits, running, carried, quantity, cost(quantity));
    }

    private double cost(double[] quantity) {
        double made = 0;
        double stock = 0;
        for (int t = 0; t < quantity.length; t++) {
            made += quantity[t];
            stock += Math.max(0, made - problem.cumulativeDemand(item, t));
        }
        return stock * problem.holdingCost(item) + made * problem.productionCost(item);
    }
}
