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
import java.util.Set;

/** The default method: counting arguments, a first plan by annealing, and then the {@link GapCloser}. */
public final class Auto implements Method<Line, Plan>, Formulation<Line> {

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
        long moves = Math.min(
                Annealer.briefMoves(problem),
                Annealer.movesIn(problem, search.options().timeLimit() / 5));
        search.best()
                .ifPresentOrElse(
                        start -> annealer.refine(Sequence.of(problem, start), moves), () -> annealer.explore(moves));
    }

    @Override
    public Model formulate(Line line, Options options) {
        NetProblem problem = NetProblem.unscaled(line);
        Limits.current().requireModelSize(WalkModel.entries(problem), "items", "the walk model");
        return new WalkModel(problem).model();
    }
}
