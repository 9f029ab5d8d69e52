package io.tightbound.ratio.search;

/**
 * Chooses how far above the continuous bound each round aims. The work of a round grows like a high power of that
 * distance. The power is measured from the last two rounds, and the next distance is the one that should multiply the
 * work by a constant: less would repeat too much, and more would overshoot the optimum by too much.
 */
final class Steps {
    private static final double GROWTH = 4;

    /** Rounds that take less than this may grow faster. */
    private static final double SMALL_WORK = 4e5;

    private static final double LONGEST = 2.5;
    private static final double SHORTEST = 1.01;

    private final double origin;
    private double step;
    private double lastDistance;
    private double lastWork;

    /** The least work of any round, nearly all of which is the same at every level. */
    private double fixedWork = Double.POSITIVE_INFINITY;

    Steps(double bound, double firstStep) {
        origin = bound;
        step = firstStep;
    }

    /** The level for the next round, given the bound so far and the level at which the search is over. */
    double next(double lower, double cutoff) {
        if (cutoff < 0 && lower < 16 * cutoff) {
            // The denominators can be as large as the numerators over the level, so it should not shrink too fast.
            step = Math.min(step, -0.6 * lower);
        }
        double level = Math.max(lower + step, Math.nextUp(lower));
        return level + step / 2 >= cutoff ? Double.POSITIVE_INFINITY : level;
    }

    /** Notes that a round proved a level. */
    void proved(double level, double work) {
        double distance = level - origin;
        fixedWork = Math.min(fixedWork, work);
        double power = 1;
        if (lastDistance > 0 && distance > lastDistance) {
            double growth = (work - 0.8 * fixedWork) / (lastWork - 0.8 * fixedWork);
            power = growth > 1 ? Math.max(1, 1.2 * Math.log(growth) / Math.log(distance / lastDistance)) : 1;
        }
        double factor = Math.pow(Math.max(GROWTH, SMALL_WORK / (work - 0.8 * fixedWork)), 1 / power);
        double wanted = distance * (Math.max(SHORTEST, Math.min(LONGEST, factor)) - 1);
        step = wanted > 0 ? Math.min(wanted, 2.5 * step) : 2 * step;
        lastDistance = distance;
        lastWork = work;
    }

    /** Notes that a round was given up. */
    void failed(double lower, double cutoff) {
        step = Math.min(step, cutoff - lower) / 2;
    }
}
