package io.tightbound.pmedian.allocation;

/**
 * Finds the prices of a group of depots whose price differences are fixed: the common level at which
 * their loads add up to the group's demand. Loads are extended to negative prices as an odd function;
 * the caller's ratio test keeps real loads from going negative.
 */
final class PriceLevel {
    private static final int MAX_STEPS = 200;

    private final Congestion congestion;
    private final Depots depots;
    private final int[] member;
    private final double[] offset;
    private int size;
    private double slope;
    private int steepest;

    PriceLevel(Congestion congestion, Depots depots) {
        this.congestion = congestion;
        this.depots = depots;
        member = new int[depots.site.length];
        offset = new double[depots.site.length];
    }

    void clear() {
        size = 0;
    }

    void add(int depot, double priceOffset) {
        member[size] = depot;
        offset[size++] = priceOffset;
    }

    /** Writes each member's price and load. On entry the prices are a first guess. */
    void settle(double demand, double[] price, double[] load) {
        if (size == 1) {
            price[member[0]] = congestion.price(depots.site[member[0]], demand);
            load[member[0]] = demand;
            return;
        }
        int anchor = anchor();
        double shift = offset[anchor];
        for (int k = 0; k < size; k++) {
            offset[k] -= shift;
        }
        boolean fixed = congestion.isFree(depots.site[member[anchor]]);
        double level = fixed ? 0 : findLevel(demand, price[member[anchor]], load);
        double excess = spread(level, demand, load) - demand;
        // The depot whose price reacts least to its load takes up what is left over.
        load[member[fixed ? anchor : steepest]] -= excess;
        for (int k = 0; k < size; k++) {
            price[member[k]] = level + offset[k];
        }
    }

    /** The free depot if there is one, or else the cheapest: measured from it, no price loses digits. */
    private int anchor() {
        int cheapest = 0;
        for (int k = 0; k < size; k++) {
            if (congestion.isFree(depots.site[member[k]])) {
                return k;
            }
            cheapest = offset[k] < offset[cheapest] ? k : cheapest;
        }
        return cheapest;
    }

    /** Newton's method inside a bracket, with bisection whenever a step leaves it or gains too little. */
    private double findLevel(double demand, double guess, double[] load) {
        double low = 0;
        double high = 0;
        for (int k = 0; k < size; k++) {
            low = Math.min(low, -offset[k]);
            high = Math.max(high, congestion.price(depots.site[member[k]], demand / size) - offset[k]);
        }
        double level = Math.max(low, Math.min(high, guess));
        double lastExcess = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            double excess = spread(level, demand, load) - demand;
            if (Math.abs(excess) <= 1e-14 * demand) {
                break;
            }
            if (excess > 0) {
                high = level;
            } else {
                low = level;
            }
            double next = level - excess / slope;
            if (!(next > low && next < high) || Math.abs(excess) > 0.5 * lastExcess) {
                next = 0.5 * (low + high);
            }
            if (next <= low || next >= high) {
                break;
            }
            lastExcess = Math.abs(excess);
            level = next;
        }
        return level;
    }

    /** Sets the loads at this level, and returns their sum. */
    private double spread(double level, double demand, double[] load) {
        double sum = 0;
        double largestSlope = -1;
        slope = 0;
        for (int k = 0; k < size; k++) {
            int site = depots.site[member[k]];
            double price = Math.abs(level + offset[k]);
            // A load far above the demand is cut short by the ratio test anyway, and must not overflow.
            double amount = congestion.isFree(site) ? 0 : Math.min(congestion.loadAt(site, price), 1e3 * demand);
            double rate = price > 0 ? amount / (price * congestion.exponent()) : slopeAtZero();
            load[member[k]] = Math.copySign(amount, level + offset[k]);
            sum += load[member[k]];
            slope += rate;
            if (rate > largestSlope) {
                largestSlope = rate;
                steepest = k;
            }
        }
        return sum;
    }

    private double slopeAtZero() {
        return congestion.exponent() > 1 ? Double.POSITIVE_INFINITY : 0;
    }
}
