package io.tightbound.owatree.convex;

import io.tightbound.core.search.IndexSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits any ordered weighted average into convex pieces. The ranks fall into blocks, the longest runs over which the
 * weights do not rise, and the average is convex once it is known which scenarios fill each block. A ranking lists
 * scenarios block by block from the cheapest block up, by index within a block, and is complete when only the dearest
 * block is left. Falling weights need the empty ranking alone, Hurwicz weights p rankings, and rising weights all p! orders.
 */
public final class Rankings {
    private final double[] weights;
    private final double[] floors;
    private final int scenarios;
    private final int[] blockStart;
    private final int[] blockEnd;

    /** Takes the weights, and for each scenario a total that no tree is below. */
    public Rankings(double[] weights, double[] minima) {
        this.weights = weights;
        this.scenarios = weights.length;
        this.floors = new double[scenarios];
        this.blockStart = new int[scenarios];
        this.blockEnd = new int[scenarios];
        int[] rising = IndexSort.rising(minima);
        for (int rank = 0; rank < scenarios; rank++) {
            floors[rank] = minima[rising[scenarios - 1 - rank]];
            blockStart[rank] = rank == 0 || weights[rank] > weights[rank - 1] ? rank : blockStart[rank - 1];
        }
        for (int rank = scenarios - 1; rank >= 0; rank--) {
            boolean last = rank == scenarios - 1 || blockStart[rank + 1] != blockStart[rank];
            blockEnd[rank] = last ? rank + 1 : blockEnd[rank + 1];
        }
    }

    public boolean complete(int[] ranking) {
        return ranking.length == scenarios - blockEnd[0];
    }

    /** The complete ranking under which a tree with these totals is priced exactly. */
    public int[] of(double[] totals) {
        int[] ranking = Arrays.copyOf(IndexSort.rising(totals), scenarios - blockEnd[0]);
        for (int end = scenarios; end > blockEnd[0]; end = blockStart[end - 1]) {
            Arrays.sort(ranking, scenarios - end, scenarios - blockStart[end - 1]);
        }
        return ranking;
    }

    /** The longer rankings into which an incomplete one splits. Steps that offer no choice are taken at once. */
    public List<int[]> children(int[] ranking) {
        List<int[]> children = extensions(ranking);
        for (int i = 0; i < children.size(); i++) {
            while (!complete(children.get(i))) {
                List<int[]> next = extensions(children.get(i));
                if (next.size() > 1) {
                    break;
                }
                children.set(i, next.get(0));
            }
        }
        return children;
    }

    private List<int[]> extensions(int[] ranking) {
        int rank = scenarios - 1 - ranking.length;
        int above = rank + 1 < blockEnd[rank] ? ranking[ranking.length - 1] : -1;
        int[] free = unranked(ranking);
        List<int[]> extensions = new ArrayList<>();
        for (int i = 0; i < free.length - (rank - blockStart[rank]); i++) {
            if (free[i] > above) {
                int[] longer = Arrays.copyOf(ranking, ranking.length + 1);
                longer[ranking.length] = free[i];
                extensions.add(longer);
            }
        }
        return extensions;
    }

    /**
     * A convex function that is nowhere above the objective on the trees which fit the ranking. For a complete ranking
     * it equals the objective on them, and is not below it on any other.
     */
    public Piece piece(int[] ranking) {
        int[] free = unranked(ranking);
        // Scenarios whose ranks all weigh nothing are best left out: their costs may be huge.
        if (!complete(ranking) || (weights[0] == 0 && ranking.length > 0)) {
            return partial(ranking, free);
        }
        int[] members = Arrays.copyOf(free, scenarios);
        for (int i = 0; i < ranking.length; i++) {
            members[scenarios - 1 - i] = ranking[i];
        }
        return Piece.of(members, weights, new double[scenarios], 0);
    }

    /**
     * The ranks not yet settled all carry one even weight, which falls on the plain sum of their scenarios. What is left
     * moves to a total that is known to be no larger: a ranked scenario's if there is one, else a floor.
     */
    private Piece partial(int[] ranking, int[] free) {
        int start = blockStart[free.length - 1];
        int end = blockEnd[free.length - 1];
        int placed = end - free.length;
        double least = placed == 0 ? leastMean(end) : Math.min(leastMean(start), weights[end - 1]);
        int[] members = new int[ranking.length];
        double[] shares = new double[ranking.length];
        double[] linear = new double[scenarios];
        for (int scenario : free) {
            linear[scenario] = least;
        }
        for (int i = 0; i < members.length; i++) {
            members[i] = ranking[ranking.length - 1 - i];
            linear[members[i]] = i < placed ? least : 0;
            shares[i] = i < placed ? weights[start + i] - least : weights[free.length + i];
        }
        double above = Math.max(0, surplus(0, placed == 0 ? end : start, least));
        double below = placed == 0 ? 0 : surplus(start + placed, end, least);
        if (members.length == 0) {
            return Piece.of(members, shares, linear, above * floors[scenarios - 1]);
        }
        shares[0] += above;
        double constant = 0;
        if (placed < shares.length) {
            shares[placed] += below;
        } else {
            for (int rank = start + placed; rank < end; rank++) {
                constant += (weights[rank] - least) * floors[rank];
            }
        }
        return Piece.of(members, shares, linear, constant);
    }

    private double surplus(int from, int to, double level) {
        double surplus = 0;
        for (int rank = from; rank < to; rank++) {
            surplus += weights[rank] - level;
        }
        return surplus;
    }

    /** The largest weight that the first ranks can all be given by moving weight only from dearer ranks to cheaper. */
    private double leastMean(int ranks) {
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int rank = 0; rank < ranks; rank++) {
            sum += weights[rank];
            least = Math.min(least, sum / (rank + 1));
        }
        return least;
    }

    private int[] unranked(int[] ranking) {
        boolean[] ranked = new boolean[scenarios];
        for (int scenario : ranking) {
            ranked[scenario] = true;
        }
        int[] free = new int[scenarios - ranking.length];
        int count = 0;
        for (int scenario = 0; scenario < scenarios; scenario++) {
            if (!ranked[scenario]) {
                free[count++] = scenario;
            }
        }
        return free;
    }
}
