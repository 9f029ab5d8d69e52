package io.tightbound.lotsizing.walk;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Options;
import io.tightbound.lotsizing.anneal.Annealer;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A first plan by {@link RelaxAndFix}, unless the user gave one; then {@link Neighbourhoods} of periods and of items in
 * turn, until a whole round finds nothing better.
 */
public final class FixAndOptimize implements Method<Line, Plan> {

    /** A neighbourhood frees about this many pairs of an item and a period. */
    private static final int FREE_CELLS = 32;

    @Override
    public String name() {
        return "fix-and-optimize";
    }

    @Override
    public String summary() {
        return "relax-and-fix on the walk model, then windows of periods and groups of items; gives no bound";
    }

    @Override
    public void check(Line line, Options options) {
        Limits.current()
                .requireModelSize(WalkModel.entries(NetProblem.unscaled(line)), "options.method", "the walk model");
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.HEURISTIC);
    }

    @Override
    public void run(Stage stage, Search<Line, Plan> search) {
        NetProblem problem = NetProblem.of(search.instance());
        if (search.best().isEmpty()) {
            RelaxAndFix.run(search, problem, search.secondsLeft() / 2);
        }
        if (search.best().isEmpty()) {
            new Annealer(problem, search.options().seed(), search::shouldStop, search::offer)
                    .explore(Annealer.briefMoves(problem));
            search.warn(
                    search.best().isPresent()
                            ? "relax-and-fix found no plan, so the first plan came from annealing"
                            : "no first plan was found, which says nothing of the instance; use auto");
        }
        if (search.best().isPresent() && !search.shouldStop()) {
            improve(search, problem);
        }
    }

    private static void improve(Search<Line, Plan> search, NetProblem problem) {
        Neighbourhoods neighbourhoods = new Neighbourhoods(search, problem);
        int width = Math.max(2, FREE_CELLS / problem.items());
        int groupSize = Math.max(2, FREE_CELLS / problem.periods() / 2);
        List<Integer> items =
                new ArrayList<>(IntStream.range(0, problem.items()).boxed().toList());
        Random random = new Random(search.options().seed());
        double before;
        do {
            before = search.objective();
            for (int first = 0; !search.shouldStop(); first += width / 2) {
                neighbourhoods.freePeriods(first, first + width);
                if (first + width >= problem.periods()) {
                    break;
                }
            }
            Collections.shuffle(items, random);
            for (int from = 0;
                    from < items.size() && width < problem.periods() && !search.shouldStop();
                    from += groupSize) {
                BitSet group = new BitSet();
                items.subList(from, Math.min(items.size(), from + groupSize)).forEach(group::set);
                neighbourhoods.freeItems(group);
            }
        } while (search.objective() < before * (1 - 1e-9) && !search.shouldStop());
    }
}
