package io.tightbound.knapsack.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Prices the number of customers served, which closes most of the gap when revenue follows load closely.
 *
 * <p>A solution serves either no more customers than the break solution, or at least one more. Each side gets its own
 * Lagrange multiplier, found by cutting planes on a convex function of one variable. The idea is that of Martello and
 * Toth for the plain knapsack. One evaluation is a weighted quickselect, in O(n) expected time.
 */
final class CardinalityBound {
    private static final int MAX_EVALUATIONS = 60;

    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final long[] loads;
    private final double[] revenues;
    private final double[] ratios;
    private final int[] order;
    /** The break solution's load without its undecided customers, and then their number and their revenue. */
    private long fixedLoad;

    private int breakCount;
    private double breakRevenue;

    /** The relaxation at one price per customer, as a function of that price's size. */
    private record Point(double price, double bound, double slope, Prices prices) {}

    /** Some undecided customers, or fractions of them, added up. */
    private record Total(long load, double revenue, double count) {
        Total plus(Total other) {
            return new Total(LoadScale.add(load, other.load), revenue + other.revenue, count + other.count);
        }
    }

    CardinalityBound(Relaxation relaxation, Core core, Incumbent incumbent) {
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        loads = new long[core.size()];
        revenues = new double[core.size()];
        ratios = new double[core.size()];
        order = new int[core.size()];
        fixedLoad = relaxation.breakLoad();
        for (int step = 0; step < core.size(); step++) {
            loads[step] = relaxation.ranking().load(core.rank(step));
            revenues[step] = relaxation.ranking().revenue(core.rank(step));
            if (core.rank(step) < relaxation.breakRank()) {
                fixedLoad -= loads[step];
                breakCount++;
                breakRevenue += revenues[step];
            }
        }
    }

    /** Prices for each side that has solutions. The greater of their bounds holds for any flips within the core. */
    List<Prices> sides() {
        List<Prices> sides = new ArrayList<>();
        sides.add(minimise(false));
        if (oneMoreFits()) {
            sides.add(minimise(true));
        }
        return sides;
    }

    private boolean oneMoreFits() {
        if (breakCount == loads.length) {
            return false;
        }
        long[] lightestFirst = loads.clone();
        Arrays.sort(lightestFirst);
        long load = fixedLoad;
        for (int i = 0; i <= breakCount; i++) {
            load = LoadScale.add(load, lightestFirst[i]);
        }
        return load <= relaxation.curve().limit();
    }

    private Prices minimise(boolean more) {
        Point falling = evaluate(0, more);
        Point rising = null;
        Point best = falling;
        double price = Arrays.stream(revenues).average().orElse(0) / 4;
        for (int i = 0; i < MAX_EVALUATIONS && falling.slope < 0 && incumbent.work(loads.length); i++) {
            Point point = evaluate(price, more);
            best = point.bound < best.bound ? point : best;
            if (point.slope < 0) {
                falling = point;
            } else {
                rising = point;
            }
            if (rising == null) {
                price *= 4;
                continue;
            }
            double step = (rising.bound - falling.bound - rising.slope * (rising.price - falling.price))
                    / (falling.slope - rising.slope);
            price = falling.price + step;
            double least = falling.bound + falling.slope * step;
            if (best.bound - least <= incumbent.noise() / 4 || price <= falling.price || price >= rising.price) {
                break;
            }
        }
        return best.prices;
    }

    private Point evaluate(double price, boolean more) {
        double perCustomer = more ? -price : price;
        int from = 0;
        int to = rank(perCustomer);
        WaitingCurve curve = relaxation.curve();
        Total served = new Total(fixedLoad, -breakRevenue, -breakCount);
        double bestLeftOut = 0;
        while (from < to) {
            double pivot = ratios[order[from + Math.floorMod(from * 0x9E3779B9 + to * 0x85EBCA6B, to - from)]];
            int equalFrom = moveToFront(from, to, Math.nextUp(pivot));
            int equalTo = moveToFront(equalFrom, to, pivot);
            Total withBetter = served.plus(total(from, equalFrom));
            Total equal = total(equalFrom, equalTo);
            long room = curve.bestLoad(pivot) - withBetter.load;
            if (room >= equal.load) {
                served = withBetter.plus(equal);
                from = equalTo;
                continue;
            }
            bestLeftOut = pivot;
            if (room >= 0) {
                double share = (double) room / (double) equal.load;
                served = withBetter.plus(new Total(room, share * equal.revenue, share * equal.count));
                break;
            }
            to = equalFrom;
        }
        int allowed = more ? 1 : 0;
        // A price far above the revenues magnifies rounding errors, which must not pass for a better bound.
        double safety = 1e-15 * Math.max(0, price * (breakCount + 1) - relaxation.magnitude());
        double bound = served.revenue - curve.cost(served.load) + perCustomer * (allowed - served.count) + safety;
        double perLoad = Math.max(bestLeftOut, curve.lastUnitCost(served.load));
        Prices prices = Prices.of(curve, perLoad, perCustomer, perCustomer * allowed + safety);
        return new Point(price, bound, more ? served.count - 1 : -served.count, prices);
    }

    /** Lists those who can pay the price, with what each has left per unit of load, and returns their number. */
    private int rank(double perCustomer) {
        int size = 0;
        for (int i = 0; i < loads.length; i++) {
            if (revenues[i] > perCustomer) {
                ratios[i] = (revenues[i] - perCustomer) / (double) loads[i];
                order[size++] = i;
            }
        }
        return size;
    }

    /** Moves the entries with at least this ratio to the front of the range, and returns where they end. */
    private int moveToFront(int from, int to, double least) {
        int end = from;
        for (int i = from; i < to; i++) {
            int entry = order[i];
            if (ratios[entry] >= least) {
                order[i] = order[end];
                order[end++] = entry;
            }
        }
        return end;
    }

    private Total total(int from, int to) {
        long load = 0;
        double revenue = 0;
        for (int i = from; i < to; i++) {
            load = LoadScale.add(load, loads[order[i]]);
            revenue += revenues[order[i]];
        }
        return new Total(load, revenue, to - from);
    }
}
