package io.tightbound.pmedian.lagrange;

import io.tightbound.pmedian.allocation.Congestion;
import io.tightbound.pmedian.allocation.Network;
import java.util.Arrays;
import java.util.List;

/**
 * Block coordinate descent on the augmented Lagrangian of the perspective relaxation. A zone pays its multiplier plus a
 * penalty times its unserved share. One site at a time answers those payments: first its uptakes, which are a projection
 * once its price is known, then its opening, in which the cost is quadratic. After each sweep the multipliers move up to
 * the payments (the method of multipliers of Hestenes and Powell). A sweep is linear in the working set.
 */
final class Sweeps {
    private static final int MOST_PRICE_STEPS = 40;

    /** A site's price is settled when its load is right to this part of a mean zone's demand. */
    private static final double LOAD_TOLERANCE = 0.02;

    /** A site that is less open than this changes its uptakes no faster. */
    private static final double LEAST_OPENING = 0.1;

    private static final double VIOLATION_WEIGHT = 0.35;

    /** What each zone pays at present for a unit served. */
    final double[] payment;

    /** For each site, the opening above which a pull opens it further. */
    final double[] watershed;

    final Counts counts;

    private final Congestion congestion;
    private final double[] demand;
    private final double[] multiplier;
    private final double loadTolerance;

    /** For the site in hand, an entry's uptake is wish − price × rate, kept between 0 and 1. */
    private final double[] wish;

    /** What the zone would gain the site if the site served none of it. */
    private final double[] worth;

    private final double[] weight;
    private final double[] fresh;

    /** Sums over the site in hand: its load, how fast that falls with the price, Σ served × worth, Σ served × uptake. */
    private double attracted;

    private double sensitivity;
    private double earnings;
    private double squares;

    private double penalty;
    private long work;

    Sweeps(Network network) {
        congestion = network.congestion();
        demand = network.demand();
        int zones = demand.length;
        double mean = network.totalDemand() / zones;
        watershed = new double[network.sites()];
        payment = new double[zones];
        multiplier = new double[zones];
        counts = new Counts(network.sites(), network.p(), network.totalDemand() / network.p());
        loadTolerance = LOAD_TOLERANCE * mean;
        wish = new double[zones];
        worth = new double[zones];
        weight = new double[zones];
        fresh = new double[zones];
    }

    void load(List<Quota> quotas, double[] point, double rent) {
        System.arraycopy(point, 0, multiplier, 0, multiplier.length);
        counts.load(quotas, point, rent);
    }

    /** Works out the payments afresh, after the plan was changed from outside, and sets the penalty. */
    void recount(WorkingSet plan, double itsPenalty) {
        penalty = itsPenalty;
        Arrays.fill(payment, 1);
        for (int slot = 0; slot < plan.count; slot++) {
            double opening = plan.opening[slot];
            int last = opening > 0 ? plan.start[slot + 1] : 0;
            for (int k = plan.start[slot]; k < last; k++) {
                payment[plan.zone[k]] -= opening * plan.uptake[k];
            }
        }
        for (int i = 0; i < payment.length; i++) {
            payment[i] = multiplier[i] + penalty * payment[i];
        }
        counts.recount(plan, penalty);
    }

    /**
     * One sweep and one move of the multipliers.
     *
     * @param pull a reward for each site's opening, per unit by which that exceeds its {@link #watershed}. At 0 the
     *     sweeps solve the relaxation; above it they are drawn to a plan whose sites are fully open or closed.
     */
    void sweep(WorkingSet plan, byte[] status, double pull) {
        for (int slot = 0; slot < plan.count; slot++) {
            visit(plan, slot, status[plan.site[slot]] == Node.OPEN, pull);
        }
        for (int i = 0; i < payment.length; i++) {
            double step = Counts.STEP * (payment[i] - multiplier[i]);
            multiplier[i] += step;
            payment[i] += step;
        }
        counts.updateMultipliers();
        work += 2L * plan.size() + 20L * plan.count;
    }

    /** Writes the multipliers, and returns the plan's Lagrangian cost at them plus the penalty on what it violates. */
    double propose(WorkingSet plan, double[] point) {
        double cost = counts.writeInto(point) + VIOLATION_WEIGHT * counts.violation();
        for (int i = 0; i < payment.length; i++) {
            double unserved = (payment[i] - multiplier[i]) / penalty;
            point[i] = Math.max(0, multiplier[i]);
            cost += demand[i] * unserved * (point[i] + VIOLATION_WEIGHT * penalty * unserved);
        }
        for (int slot = 0; slot < plan.count; slot++) {
            if (plan.opening[slot] > 0) {
                double travel = 0;
                double load = 0;
                for (int k = plan.start[slot]; k < plan.start[slot + 1]; k++) {
                    double served = demand[plan.zone[k]] * plan.uptake[k];
                    travel += served * plan.distance[k];
                    load += served;
                }
                cost += plan.opening[slot] * (travel + congestion.cost(plan.site[slot], load));
            }
        }
        return cost;
    }

    long work() {
        return work;
    }

    private void visit(WorkingSet plan, int slot, boolean fixedOpen, double pull) {
        int site = plan.site[slot];
        int from = plan.start[slot];
        int length = plan.start[slot + 1] - from;
        double before = plan.opening[slot];
        double charge = counts.charge(site) - pull * (before - watershed[site]);
        double price = congestion.price(site, plan.load[slot]);
        if (before == 0
                && surplus(plan, from, length, price) + congestion.conjugateAt(price, plan.load[slot]) <= charge) {
            return;
        }
        work += congestion.isFree(site) ? 4L * length + 20 : 7L * length + 60;
        double rate = 1 / (penalty * Math.max(before, LEAST_OPENING));
        if (congestion.isFree(site)) {
            answerFreely(plan, from, length, penalty * before, rate);
        } else {
            gather(plan, from, length, penalty * before, rate, price);
            plan.load[slot] = settleLoad(site, length, plan.load[slot], price, rate);
            earnings -= congestion.cost(site, attracted);
        }
        double slope = earnings - penalty * before * squares - charge;
        double wanted = before + slope / (penalty * squares + counts.stiffness(site));
        double after = fixedOpen || wanted >= 1 ? 1 : wanted > 0 ? wanted : 0;
        plan.opening[slot] = after;
        counts.move(site, after - before);
        commit(plan, from, length, penalty * before, penalty * after);
    }

    private double surplus(WorkingSet plan, int from, int length, double price) {
        double sum = 0;
        for (int k = from; k < from + length; k++) {
            int i = plan.zone[k];
            double excess = payment[i] - plan.distance[k] - price;
            sum += demand[i] * (excess + Math.abs(excess));
        }
        return 0.5 * sum;
    }

    /** {@link #gather} and {@link #attract} in one pass, for a site whose price is always 0. */
    private void answerFreely(WorkingSet plan, int from, int length, double relief, double rate) {
        double earned = 0;
        double squared = 0;
        for (int k = 0; k < length; k++) {
            int i = plan.zone[from + k];
            double gain = payment[i] - plan.distance[from + k];
            double old = plan.uptake[from + k];
            double uptake = clamp(old + gain * rate);
            double served = demand[i] * uptake;
            fresh[k] = uptake;
            earned += served * (gain + relief * old);
            squared += served * uptake;
        }
        earnings = earned;
        squares = squared;
    }

    /** Reads a site's entries. The relief is how far a zone's payment falls if the site takes all of it. */
    private void gather(WorkingSet plan, int from, int length, double relief, double rate, double price) {
        double shift = price * rate;
        double load = 0;
        double marginal = 0;
        for (int k = 0; k < length; k++) {
            int i = plan.zone[from + k];
            double gain = payment[i] - plan.distance[from + k];
            double old = plan.uptake[from + k];
            double wished = old + gain * rate;
            double amount = demand[i];
            wish[k] = wished;
            worth[k] = gain + relief * old;
            weight[k] = amount;
            load += amount * clamp(wished - shift);
            marginal += ifBetween(wished - shift, amount);
        }
        attracted = load;
        sensitivity = marginal * rate;
    }

    /** The load whose price attracts just that load, by Newton's method inside a bracket. */
    private double settleLoad(int site, int length, double guess, double itsPrice, double rate) {
        double load = guess;
        double price = itsPrice;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_PRICE_STEPS; step++) {
            double excess = attracted - load;
            if (step > 0 && Math.abs(excess) <= loadTolerance) {
                break;
            }
            low = excess > 0 ? load : low;
            high = excess < 0 ? load : high;
            double next =
                    load > 0 ? load + excess * load / (load + sensitivity * congestion.exponent() * price) : excess;
            load = (next > low && next < high) || next == load ? next : 0.5 * (low + high);
            price = congestion.price(site, load);
            attract(length, price * rate, rate);
        }
        return load;
    }

    /** Sets the fresh uptakes at a price, with the sums that the opening is chosen by. */
    private void attract(int length, double shift, double rate) {
        double load = 0;
        double marginal = 0;
        double earned = 0;
        double squared = 0;
        for (int k = 0; k < length; k++) {
            double wished = wish[k] - shift;
            double uptake = clamp(wished);
            double served = weight[k] * uptake;
            fresh[k] = uptake;
            load += served;
            earned += served * worth[k];
            squared += served * uptake;
            marginal += ifBetween(wished, weight[k]);
        }
        attracted = load;
        sensitivity = marginal * rate;
        earnings = earned;
        squares = squared;
    }

    private void commit(WorkingSet plan, int from, int length, double before, double after) {
        for (int k = 0; k < length; k++) {
            int i = plan.zone[from + k];
            payment[i] -= after * fresh[k] - before * plan.uptake[from + k];
            plan.uptake[from + k] = fresh[k];
        }
    }

    /** The nearest value from 0 to 1, without a branch. */
    private static double clamp(double value) {
        double room = 1 - 0.5 * (value + Math.abs(value));
        return 1 - 0.5 * (room + Math.abs(room));
    }

    /** The amount if the value is between 0 and 1, and else 0, without a branch. */
    private static double ifBetween(double value, double amount) {
        long mask = Double.doubleToRawLongBits(Math.abs(value - 0.5) - 0.5) >> 63;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(amount) & mask);
    }
}
