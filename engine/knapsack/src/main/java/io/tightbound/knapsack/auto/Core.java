package io.tightbound.knapsack.auto;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The customers of a level who are still undecided, in the order in which they are flipped: outward from the break,
 * adding and removing in turn. A step is a place in this order.
 */
final class Core {
    private final Relaxation relaxation;
    private final int[] ranks;
    private final double[] addRatio;
    private final double[] removeRatio;
    private final long[] removableLoad;

    private Core(Relaxation relaxation, int[] ranks) {
        this.relaxation = relaxation;
        this.ranks = ranks;
        addRatio = new double[ranks.length + 1];
        removeRatio = new double[ranks.length + 1];
        removableLoad = new long[ranks.length + 1];
        removeRatio[ranks.length] = Double.POSITIVE_INFINITY;
        Ranking ranking = relaxation.ranking();
        for (int step = ranks.length - 1; step >= 0; step--) {
            int rank = ranks[step];
            boolean removes = rank < relaxation.breakRank();
            addRatio[step] = removes ? addRatio[step + 1] : ranking.ratio(rank);
            removeRatio[step] = removes ? ranking.ratio(rank) : removeRatio[step + 1];
            removableLoad[step] = removableLoad[step + 1] + (removes ? ranking.load(rank) : 0);
        }
    }

    /** The ranks that pass the test. */
    static Core of(Relaxation relaxation, IntPredicate undecided) {
        int size = relaxation.ranking().size();
        int[] ranks = new int[size];
        int count = 0;
        int add = relaxation.breakRank();
        int remove = add - 1;
        while (add < size || remove >= 0) {
            while (add < size && !undecided.test(add)) {
                add++;
            }
            if (add < size) {
                ranks[count++] = add++;
            }
            while (remove >= 0 && !undecided.test(remove)) {
                remove--;
            }
            if (remove >= 0) {
                ranks[count++] = remove--;
            }
        }
        return new Core(relaxation, Arrays.copyOf(ranks, count));
    }

    /** The ranks from the step onward that pass the test. */
    Core remainder(int step, IntPredicate undecided) {
        return new Core(
                relaxation,
                Arrays.stream(ranks, step, ranks.length).filter(undecided).toArray());
    }

    int size() {
        return ranks.length;
    }

    int rank(int step) {
        return ranks[step];
    }

    /** The most that a unit of load added from this step onward can earn. */
    double addRatio(int step) {
        return addRatio[step];
    }

    /** The least that a unit of load removed from this step onward can lose. */
    double removeRatio(int step) {
        return removeRatio[step];
    }

    /** The most load that can be removed from this step onward. */
    long removableLoad(int step) {
        return removableLoad[step];
    }

    /** For each step, the most that the flips from there onward can gain at the prices. */
    double[] gainsAhead(Prices prices) {
        double[] gains = new double[ranks.length + 1];
        for (int step = ranks.length - 1; step >= 0; step--) {
            gains[step] = gains[step + 1] + Math.max(0, relaxation.gain(ranks[step], prices));
        }
        return gains;
    }
}
