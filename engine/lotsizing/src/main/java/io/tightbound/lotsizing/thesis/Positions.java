package io.tightbound.lotsizing.thesis;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Presolve;
import java.util.List;
import java.util.Set;

/** The thesis's exact method: a {@link PositionsModel} handed to the solver as it is. */
public final class Positions implements Method<Line, Plan>, Formulation<Line> {

    private static final Option<Variant> VARIANT = new Option<>(
            "variant",
            "formulation, valid inequalities and eliminations, as in Table 4.3",
            Variant.BEST,
            Variant::read);
    private static final Option<Boolean> RELAX = Option.flag("relax", "report only the bound of the linear relaxation");

    @Override
    public String name() {
        return "positions";
    }

    @Override
    public String summary() {
        return "Koçlar's models, with one item in each position of each period";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VARIANT, RELAX);
    }

    @Override
    public void check(Line line, Options options) {
        PositionsModel.requireSize(NetProblem.unscaled(line), options.get(VARIANT));
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.MILP);
    }

    @Override
    public void run(Stage stage, Search<Line, Plan> search) {
        NetProblem problem = NetProblem.of(search.instance());
        PositionsModel model = new PositionsModel(problem, search.options().get(VARIANT), (from, to) -> true);
        if (!search.options().get(RELAX)) {
            search.offerBound(0);
            model.prove(search, model.fromBestPlan(search));
            return;
        }
        Outcome relaxed = Highs.solve(model.model(), Solve.within(search).relaxed());
        if (relaxed.optimal()) {
            search.offerBound(problem.toUserCost(relaxed.objective()));
            search.statistics().set(Statistics.ROOT_BOUND, problem.toUserCost(relaxed.objective()));
        } else if (relaxed.end() == Outcome.End.INFEASIBLE) {
            search.proveInfeasible(Presolve.explainInfeasibility(search.instance()));
        }
    }

    @Override
    public Model formulate(Line line, Options options) {
        Model model = new PositionsModel(NetProblem.unscaled(line), options.get(VARIANT), (from, to) -> true).model();
        for (int column = 0; column < model.columns() && options.get(RELAX); column++) {
            model.setInteger(column, false);
        }
        return model;
    }
}
