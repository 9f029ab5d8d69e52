package io.tightbound.lotsizing.auto;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Model;
import io.tightbound.lotsizing.anneal.Annealer;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Presolve;
import io.tightbound.lotsizing.walk.WalkModel;
import java.util.EnumSet;
import java.util.Set;

/** The default method: counting arguments, a first plan by annealing, and the walk model for the proof. */
public final class Auto implements Method<Line, Plan>, Formulation<Line> {

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "annealing for plans; one walk a period, with no positions, for the proof";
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
            case MILP -> closeGap(search, NetProblem.of(search.instance()));
        }
    }

    private static void findFirstPlan(Search<Line, Plan> search, NetProblem problem) {
        Annealer annealer = new Annealer(problem, search.options().seed(), search::shouldStop, search::offer);
        annealer.explore(1000L * problem.items() * problem.periods());
    }

    private static void closeGap(Search<Line, Plan> search, NetProblem problem) {
        WalkModel model = new WalkModel(problem);
        double rootBound = model.cutRoot(search);
        search.offerBound(rootBound);
        search.statistics().set(Statistics.ROOT_BOUND, rootBound);
        model.prove(search, model.fromBestPlan(search));
    }

    @Override
    public Model formulate(Line line, Options options) {
        NetProblem problem = NetProblem.unscaled(line);
        Limits.current().requireModelSize(WalkModel.entries(problem), "items", "the walk model");
        return new WalkModel(problem).model();
    }
}
