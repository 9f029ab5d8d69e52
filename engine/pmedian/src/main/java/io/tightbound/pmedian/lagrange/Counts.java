package io.tightbound.pmedian.lagrange;

import java.util.Arrays;
import java.util.List;

/** The augmented Lagrangian's terms for the constraints that count open sites: p in all, and a node's quotas. */
final class Counts {
    /** How far a multiplier moves after a sweep, in penalties for each unit of violation. */
    static final double STEP = 1.2;

    private static final double RENT_WEIGHT = 0.35;
    private static final double QUOTA_WEIGHT = 0.4;

    /** The multiplier of "p sites open": what a site must earn to be worth opening. */
    double rent;

    private final int p;
    private final double meanLoad;
    private double rentPenalty;
    private double quotaPenalty;

    /** A linked list for each site of the quotas that count it. Link 0 ends a list. */
    private final int[] firstLink;

    private int[] nextLink = new int[0];
    private int[] linkQuota = new int[0];
    private List<Quota> quotas = List.of();
    private double[] sign = new double[0];
    private double[] multiplier = new double[0];

    /** By how many sites each quota is missed; negative if it has room. */
    private double[] lack = new double[0];

    private double surplus;

    Counts(int sites, int p, double meanLoad) {
        this.p = p;
        this.meanLoad = meanLoad;
        firstLink = new int[sites];
    }

    void load(List<Quota> itsQuotas, double[] point, double startingRent) {
        quotas = itsQuotas;
        rent = startingRent;
        multiplier = Arrays.copyOfRange(point, point.length - quotas.size(), point.length);
        lack = new double[quotas.size()];
        sign = new double[quotas.size()];
        Arrays.fill(firstLink, 0);
        int link = 1;
        for (int index = 0; index < sign.length; index++) {
            Quota quota = quotas.get(index);
            sign[index] = quota.sign();
            if (link + quota.sites().length > nextLink.length) {
                nextLink = Arrays.copyOf(nextLink, 2 * (link + quota.sites().length));
                linkQuota = Arrays.copyOf(linkQuota, nextLink.length);
            }
            for (int site : quota.sites()) {
                nextLink[link] = firstLink[site];
                linkQuota[link] = index;
                firstLink[site] = link++;
            }
        }
    }

    /** Counts the plan afresh. The penalty is that on one unit of a zone's demand. */
    void recount(WorkingSet plan, double penalty) {
        rentPenalty = RENT_WEIGHT * penalty * meanLoad / Math.sqrt(p);
        quotaPenalty = QUOTA_WEIGHT * penalty * meanLoad;
        surplus = -p;
        for (int index = 0; index < lack.length; index++) {
            lack[index] = sign[index] * quotas.get(index).limit();
        }
        for (int slot = 0; slot < plan.count; slot++) {
            move(plan.site[slot], plan.opening[slot]);
        }
    }

    /** What opening this site a little further costs in these terms. */
    double charge(int site) {
        double charge = rent + rentPenalty * surplus;
        for (int link = firstLink[site]; link != 0; link = nextLink[link]) {
            charge -= sign[linkQuota[link]] * pressure(linkQuota[link]);
        }
        return charge;
    }

    /** At least the rate at which that charge rises. */
    double stiffness(int site) {
        double stiffness = rentPenalty;
        for (int link = firstLink[site]; link != 0; link = nextLink[link]) {
            stiffness += quotaPenalty;
        }
        return stiffness;
    }

    void move(int site, double change) {
        surplus += change;
        for (int link = firstLink[site]; link != 0; link = nextLink[link]) {
            lack[linkQuota[link]] -= sign[linkQuota[link]] * change;
        }
    }

    void updateMultipliers() {
        rent += STEP * rentPenalty * surplus;
        for (int index = 0; index < lack.length; index++) {
            multiplier[index] = pressure(index);
        }
    }

    /** Writes the quotas' multipliers at the end of a point, and returns their terms of the Lagrangian. */
    double writeInto(double[] point) {
        double terms = rent * surplus;
        for (int index = 0; index < lack.length; index++) {
            point[point.length - lack.length + index] = multiplier[index];
            terms += multiplier[index] * lack[index];
        }
        return terms;
    }

    /** The penalty on what is still violated. */
    double violation() {
        double sum = rentPenalty * surplus * surplus;
        for (double missing : lack) {
            sum += missing > 0 ? quotaPenalty * missing * missing : 0;
        }
        return sum;
    }

    private double pressure(int index) {
        double value = multiplier[index] + quotaPenalty * lack[index];
        return 0.5 * (value + Math.abs(value));
    }
}
