package io.tightbound.lotsizing.auto;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Model;
import io.tightbound.lotsizing.anneal.Annealer;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Presolve;
import io.tightbound.lotsizing.net.Sequence;
import io.tightbound.lotsizing.walk.WalkModel;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The default method: counting arguments, a first plan by annealing, and then the {@link GapCloser}. */
public final class Auto implements Method<Line, Plan>, Formulation<Line> {

    /** A few milliseconds, which is less than the search for any plan by HiGHS would take. */
    private static final long MOVES_BEFORE_GIVING_UP = 30_000;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "annealing for a first plan, then branch and price with one walk a period in place of positions";
    }

    @Override
    public Set<Stage> stages() {
        return EnumSet.allOf(Stage.class);
    }

    @Override
    public void run(Stage stage, Search<Line, Plan> search) {
        switch (stage) {
            case PRESOLVE -> Presolve.run(search);
            case HEURISTIC -> findFirstPlan(search, NetProblem.of(search.instance()));
            case MILP -> new GapCloser(search, NetProblem.of(search.instance())).run();
        }
    }

    private static void findFirstPlan(Search<Line, Plan> search, NetProblem problem) {
        Annealer annealer = new Annealer(problem, search.options().seed(), search::shouldStop, search::offer);
        long most = Math.min(
                Annealer.briefMoves(problem),
                Annealer.movesIn(problem, search.options().timeLimit() / 5));
        boolean treeFollows = GapCloser.decomposes(problem);
        long moves = treeFollows ? Math.min(most, Annealer.glanceMoves(problem)) : most;
        Optional<Plan> start = search.best();
        if (start.isPresent()) {
            annealer.refine(Sequence.of(problem, start.get()), moves);
            return;
        }
        annealer.explore(moves);
        long last = Math.max(most, MOVES_BEFORE_GIVING_UP);
        while (search.best().isEmpty() && moves < last && !search.shouldStop()) {
            moves = 6 * moves > last ? last : 3 * moves + 1;
            annealer.explore(moves);
        }
    }

    @Override
    public Model formulate(Line line, Options options) {
        NetProblem problem = NetProblem.unscaled(line);
        Limits.current().requireModelSize(WalkModel.entries(problem), "items", "the walk model");
        return new WalkModel(problem).model();
    }
}
