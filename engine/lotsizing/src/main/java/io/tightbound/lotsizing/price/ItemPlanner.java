package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest itinerary of one item at given prices, by dynamic programming over {@link Label}s. Exact but for capacity.
 * The line leaves a period on another item, on this one, or on this one with part of a minimum batch still owed.
 *
 * <p>With its lots fixed, an itinerary's cost is convex and piecewise linear in the total made, and each piece is a
 * label. A new lot replaces the pieces that are dearer than its own price; demand cuts off the low totals; and a batch
 * that may be finished in a cheaper period makes the totals up to a batch above the demand cheaper, which splits a piece.
 * A state usually has a handful of labels.
 */
final class ItemPlanner {

    /** With more labels in a state, the item is relaxed by ignoring its minimum batch. */
    private static final int MOST_LABELS = 250;

    private final NetProblem problem;
    private final Frontier held = new Frontier();
    private final Frontier visited = new Frontier();
    private final Frontier running = new Frontier();
    private final Frontier owing = new Frontier();
    private Frontier away = new Frontier();
    private Frontier wasAway = new Frontier();

    private int item;
    private int period;
    private double batch;
    private double unitPrice;

    /** No total above this is of more use: it meets all demand, and lets any batch be put off. */
    private double top;

    private long effort;

    ItemPlanner(NetProblem problem) {
        this.problem = problem;
    }

    /** A count of the labels made and compared so far. */
    long effort() {
        return effort;
    }

    /** The best itinerary, or null if the restrictions leave none. */
    @Nullable
    Itinerary cheapest(int ofItem, Prices prices, Restrictions restrictions) {
        item = ofItem;
        if (!plan(problem.minBatch(item), prices, restrictions)) {
            plan(0, prices, restrictions);
        }
        Label best = cheaper(cheaper(null, away), running);
        return best == null ? null : traceBack(best, restrictions);
    }

    private static @Nullable Label cheaper(@Nullable Label toBeat, Frontier frontier) {
        Label best = toBeat;
        for (int at = 0; at < frontier.size; at++) {
            best = best == null || frontier.labels[at].cost() < best.cost() ? frontier.labels[at] : best;
        }
        return best;
    }

    private boolean plan(double minBatch, Prices prices, Restrictions restrictions) {
        batch = minBatch;
        top = problem.totalDemand(item) + batch;
        away.size = 0;
        running.size = 0;
        owing.size = 0;
        away.offer(Label.START, top);
        for (period = 0; period < problem.periods(); period++) {
            unitPrice = unitPrice(period, prices);
            enter(prices, restrictions);
            if (restrictions.minVisits(item, period) == 0) {
                passWithoutChangeover(prices);
            }
            if (restrictions.maxVisits(item, period) >= Math.max(1, restrictions.minVisits(item, period))) {
                visit(prices, restrictions);
                leaveAfterVisit(prices);
            }
            if (!restrictions.allowsRunning(item, period + 1, false)) {
                away.size = 0;
            }
            if (!restrictions.allowsRunning(item, period + 1, true)) {
                running.size = 0;
                owing.size = 0;
            }
            if (batch > 0 && away.size + running.size + owing.size > MOST_LABELS) {
                return false;
            }
        }
        return true;
    }

    private double unitPrice(int t, Prices prices) {
        return problem.unitCost(item, t, problem.periods()) + prices.unit[t];
    }

    /** Fills {@link #held}: the period is entered on this item, with or without a carried lot. */
    private void enter(Prices prices, Restrictions restrictions) {
        Frontier entered = away;
        away = wasAway;
        wasAway = entered;
        held.size = 0;
        if (restrictions.allowsCarried(item, period, true)) {
            extend(running, held, Label.CARRY, prices.carrying[period], 0);
            extend(owing, held, Label.CARRY, prices.carrying[period], 0);
        }
        if (!restrictions.allowsCarried(item, period, false)) {
            wasAway.size = 0;
        } else if (prices.carrying[period] > 0 || !restrictions.allowsCarried(item, period, true)) {
            extend(running, held, Label.PASS, 0, 0);
        }
        away.size = 0;
        running.size = 0;
        owing.size = 0;
    }

    private void passWithoutChangeover(Prices prices) {
        double due = problem.cumulativeDemand(item, period);
        double leaving = prices.departure[period] + prices.opening[period] + prices.takingPart[period];
        extend(wasAway, away, Label.PASS, 0, due);
        extend(held, away, Label.PASS, leaving, due);
        extend(held, running, Label.RUN_ON, 0, due);
    }

    /** A further visit that costs something is no better than making as much without it. */
    private void visit(Prices prices, Restrictions restrictions) {
        double due = problem.cumulativeDemand(item, period);
        double visitPrice = prices.visit[period] + prices.departure[period];
        double opening = prices.departure[period] + prices.opening[period];
        int least = Math.max(1, restrictions.minVisits(item, period));
        int most = visitPrice >= 0 ? least : restrictions.maxVisits(item, period);
        boolean morePays = visitPrice + unitPrice * batch < 0;
        visited.size = 0;
        for (int visits = morePays ? most : least; visits <= most; visits++) {
            double charge = prices.takingPart[period] + visits * (visitPrice + unitPrice * batch);
            extend(wasAway, visited, visits, charge, due);
            extend(held, visited, visits, charge + opening, due);
        }
    }

    private void leaveAfterVisit(Prices prices) {
        extend(visited, away, Label.PASS, 0, 0);
        extend(visited, running, Label.RUN_ON, -prices.departure[period], 0);
        double saving = period + 1 < problem.periods() ? unitPrice - unitPrice(period + 1, prices) : 0;
        for (int at = 0; saving > 0 && batch > 0 && at < visited.size; at++) {
            putOff(visited.labels[at], -prices.departure[period], saving);
        }
    }

    /** Takes every label one step on, and buys what it lacks of {@code due}. */
    private void extend(Frontier from, Frontier to, int step, double charge, double due) {
        boolean makes = step > 0 || step == Label.CARRY;
        double added = step > 0 ? step * batch : 0;
        effort += from.size * (3L + to.size);
        for (int at = 0; at < from.size; at++) {
            Label label = from.labels[at];
            boolean switches = makes && unitPrice <= label.price();
            double end = switches ? top : cap(label.end() + added);
            if (end >= due - 1e-13 * top) {
                double total = cap(label.total() + added);
                double bought = due > total && end > total ? due - total : 0;
                double price = switches ? unitPrice : label.price();
                int source = switches ? period : label.source();
                double cost = label.cost() + charge + price * bought;
                to.offer(new Label(label, cost, total + bought, end, price, source, bought, period, step), top);
            }
        }
    }

    private double cap(double total) {
        return total < top ? total : top;
    }

    /** Leaves as much of the last batch to the next period as the demand allows, for a saving on each unit. */
    private void putOff(Label label, double charge, double saving) {
        double due = problem.cumulativeDemand(item, period);
        double whole = due + batch;
        if (label.total() >= whole) {
            owe(label, charge - saving * batch, 0, label.end(), label.price());
            return;
        }
        double charged = charge - saving * Math.max(0, label.total() - due);
        if (label.source() == period) {
            // Both pieces above are no cheaper than the carried lot, which is about to replace them.
            owe(label, charged, 0, label.end(), label.price());
            return;
        }
        double cheaper = label.price() - saving;
        owe(label, charged, 0, Math.min(whole, label.end()), cheaper);
        if (label.end() >= whole) {
            double bought = whole - label.total();
            owe(label, charged + cheaper * bought, bought, label.end(), label.price());
        }
    }

    private void owe(Label label, double charge, double bought, double end, double price) {
        double cost = label.cost() + charge;
        double total = label.total() + bought;
        owing.offer(new Label(label, cost, total, end, price, label.source(), bought, period, Label.RUN_ON_OWING), top);
    }

    private Itinerary traceBack(Label last, Restrictions restrictions) {
        int periods = problem.periods();
        int[] visits = new int[periods];
        boolean[] runs = new boolean[periods + 1];
        boolean[] carried = new boolean[periods];
        boolean[] owes = new boolean[periods];
        double[] quantity = new double[periods];
        for (Label label = last; label != null; label = label.parent()) {
            int t = label.period();
            quantity[label.source()] += label.bought();
            visits[t] += Math.max(0, label.step());
            carried[t] |= label.step() == Label.CARRY;
            runs[t + 1] |= label.step() <= Label.RUN_ON;
            owes[t] |= label.step() == Label.RUN_ON_OWING;
        }
        double committed = 0;
        double owedIn = 0;
        double stock = 0;
        for (int t = 0; t < periods; t++) {
            double added = quantity[t] + visits[t] * batch;
            committed += added;
            double ahead = Math.max(0, committed - problem.cumulativeDemand(item, t));
            double owedOut = owes[t] ? Math.min(batch, ahead) : 0;
            quantity[t] = Math.max(0, added + owedIn - owedOut);
            boolean needed = owedIn > 0 || (visits[t] == 0 && quantity[t] > 0);
            carried[t] &= needed || !restrictions.allowsCarried(item, t, false);
            stock += ahead - owedOut;
            owedIn = owedOut;
        }
        double cost = stock * problem.holdingCost(item) + committed * problem.productionCost(item);
        return new Itinerary(item, visits, runs, carried, quantity, cost);
    }
}
