package io.tightbound.lotsizing.walk;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.highs.Model;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Solves the walk model again with most changeovers of the best plan held fixed. Every quantity stays free. */
final class Neighbourhoods {

    private static final int NODES = 200;

    /** No neighbourhood takes more than this share of the job's time. */
    private static final double TIME_SHARE = 0.1;

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final WalkModel walk;
    private final Model model;
    private final double[] upper;

    Neighbourhoods(Search<Line, Plan> search, NetProblem problem) {
        this.search = search;
        this.problem = problem;
        walk = new WalkModel(problem);
        model = walk.model();
        upper = IntStream.range(0, model.columns()).mapToDouble(model::upper).toArray();
    }

    /** Frees the periods from {@code first} up to, but not including, {@code end}. */
    void freePeriods(int first, int end) {
        double[] planned = walk.valuesOf(best());
        for (int t = 0; t < problem.periods(); t++) {
            boolean free = t >= first && t < end;
            walk.walks.requireReach(t, free);
            for (int column : changeovers(t)) {
                model.setBounds(column, free ? 0 : planned[column], free ? upper[column] : planned[column]);
            }
        }
        solve();
    }

    /** Frees the lots of some items. The other items keep their order, and each of their changeovers its period. */
    void freeItems(BitSet group) {
        Sequence best = best();
        int kept = problem.startingState();
        for (int t = 0; t < problem.periods(); t++) {
            walk.walks.requireReach(t, true);
            int[][] change = walk.walks.change[t];
            for (int from = 0; from < change.length; from++) {
                for (int to = 0; to < problem.items(); to++) {
                    allow(change[from][to], group.get(from) || group.get(to));
                }
            }
            for (int item : best.changeovers(t)) {
                if (!group.get(item)) {
                    allow(change[kept][item], true);
                    kept = item;
                }
            }
        }
        solve();
    }

    private void allow(int column, boolean allowed) {
        if (column >= 0) {
            model.setBounds(column, 0, allowed ? upper[column] : 0);
        }
    }

    private int[] changeovers(int t) {
        return Arrays.stream(walk.walks.change[t])
                .flatMapToInt(Arrays::stream)
                .filter(column -> column >= 0)
                .toArray();
    }

    private Sequence best() {
        return Sequence.of(problem, search.best().orElseThrow());
    }

    private void solve() {
        search.statistics().add(Statistics.ITERATIONS, 1);
        walk.findPlans(
                search,
                WalkModel.withoutRestarts(walk.fromBestPlan(search))
                        .seconds(TIME_SHARE * search.options().timeLimit())
                        .gap(1e-4)
                        .nodes(NODES)
                        .trustingInfeasible());
    }
}
