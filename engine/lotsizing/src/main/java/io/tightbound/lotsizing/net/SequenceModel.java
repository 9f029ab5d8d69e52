package io.tightbound.lotsizing.net;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import java.util.Optional;

/** A mixed-integer model whose solutions are sequences of lots. Its objective is the cost in the problem's units. */
public interface SequenceModel {

    /**
     * Models with fewer columns skip HiGHS's presolve. They do not need it, and in version 1.12 it can take the process
     * down on a model that it nearly solves by itself. Switching off only the forcing-row rule makes it hang instead.
     */
    int COLUMNS_WORTH_PRESOLVING = 1000;

    NetProblem problem();

    Model model();

    /** The sequence that a solution stands for. */
    Optional<Sequence> sequence(double[] values);

    /** The integer columns' values for a sequence, and NaN for the rest. */
    double[] valuesOf(Sequence sequence);

    /** Solves it as a restriction of the instance: its plans are offered, but never its bound or its infeasibility. */
    default Outcome findPlans(Search<Line, Plan> search, Solve settings) {
        settings.onSolution(
                values -> sequence(values).ifPresent(found -> QuantityModel.offer(search, problem(), found)));
        if (model().columns() < COLUMNS_WORTH_PRESOLVING) {
            settings.option("presolve", "off");
        }
        Outcome outcome = Highs.solve(model(), settings);
        search.statistics().add(Statistics.NODES, (double) outcome.nodes());
        return outcome;
    }

    /** Starts from the best plan so far, if there is one. */
    default Solve fromBestPlan(Search<Line, Plan> search) {
        Solve settings = Solve.within(search);
        search.best().ifPresent(plan -> settings.start(valuesOf(Sequence.of(problem(), plan))));
        return settings;
    }

    /** Solves it as a model of the whole instance, whose bound and infeasibility are the instance's own. */
    default Outcome prove(Search<Line, Plan> search, Solve settings) {
        Outcome outcome = findPlans(
                search, settings.onBound(bound -> search.offerBound(problem().toUserCost(bound))));
        if (outcome.end() == Outcome.End.INFEASIBLE) {
            search.proveInfeasible(Presolve.explainInfeasibility(search.instance()));
        } else if (outcome.end() == Outcome.End.ERROR) {
            search.warn("HiGHS could not solve the model; the numbers of the instance may differ too much in size");
        }
        return outcome;
    }
}
