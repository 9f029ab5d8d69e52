package io.tightbound.lotsizing.thesis;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Outcome;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NearestChangeovers;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The k-Nearest heuristic of Koçlar's §5.2: variant 285, where an item may change only to the k items nearest in time.
 * Changeovers out of the starting state, and from a period's last position to the next period's first, stay free.
 */
public final class KNearest implements Method<Line, Plan> {

    private static final Option<Integer> K =
            Option.integer("k", "how many items each item may change to", null, 1, Integer.MAX_VALUE);
    private static final Option<Double> SHARE =
            Option.number("share", "sets k to this share of the other items, as in Table 5.3", 0.4, 0, 1);

    @Override
    public String name() {
        return "k-nearest";
    }

    @Override
    public String summary() {
        return "the positions model with only the k quickest changeovers from each item; gives no bound";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(K, SHARE);
    }

    @Override
    public void check(Line line, Options options) {
        if (options.has(K) && options.has(SHARE)) {
            throw options.field(SHARE)
                    .invalid("found " + options.field(SHARE).quoted() + " as well as k, which it sets; give only one");
        }
        PositionsModel.requireSize(NetProblem.unscaled(line), Variant.BEST);
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.HEURISTIC);
    }

    /** The k whose share of the other items is nearest. Table 5.3 departs from that once: 7, not 6, for 80% of 9. */
    static int neighbours(int items, double share) {
        return items == 9 && share == 0.8 ? 7 : (int) Math.max(1, Math.round(share * (items - 1)));
    }

    @Override
    public void run(Stage stage, Search<Line, Plan> search) {
        NetProblem problem = NetProblem.of(search.instance());
        int k = search.options()
                .find(K)
                .orElse(neighbours(problem.items(), search.options().get(SHARE)));
        search.statistics().set("k", k);
        int[][] nearest = NearestChangeovers.byTime(problem, k);
        PositionsModel model = new PositionsModel(
                problem,
                Variant.BEST,
                (from, to) -> Arrays.stream(nearest[from]).anyMatch(near -> near == to));
        Outcome outcome = model.findPlans(search, model.fromBestPlan(search));
        if (outcome.end() == Outcome.End.INFEASIBLE) {
            search.warn(
                    "there is no plan with k = " + k + ", which says nothing of the instance; raise k, or use auto");
        }
    }
}
