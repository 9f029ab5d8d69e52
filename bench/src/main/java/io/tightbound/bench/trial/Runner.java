package io.tightbound.bench.trial;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.bench.models.PeerModel;
import io.tightbound.bench.peer.Budget;
import io.tightbound.bench.peer.Libraries;
import io.tightbound.bench.peer.Scip;
import io.tightbound.bench.peer.Trace;
import io.tightbound.bench.trial.Answer.Ending;
import io.tightbound.core.Engine;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Problem;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a trial's solver once, in this process. */
public final class Runner {
    private final Engine engine = Engine.load();
    private final Trial trial;
    private final Libraries libraries;

    public Runner(Trial trial, Libraries libraries) {
        this.trial = trial;
        this.libraries = libraries;
    }

    /** An instance of the trial's class. */
    public ObjectNode generate(long seed) {
        return engine.generate(trial.problem(), trial.generator(), seed);
    }

    public Answer run(ObjectNode instance, double timeLimit) throws IOException {
        Budget budget =
                new Budget(timeLimit, trial.budget().gap(), trial.budget().threads());
        if (trial.solver() == Solver.AUTO || trial.solver() == Solver.PAPER) {
            return ours(instance, budget);
        }
        PeerModel model = PeerModel.of(instance);
        Trace trace = trial.solver() == Solver.SCIP
                ? Scip.solve(model.write(false), budget, libraries)
                : model.solveByCpSat(budget, libraries);
        return checked(engine.read(instance), model, trace);
    }

    private Answer ours(ObjectNode instance, Budget budget) {
        ObjectNode options = trial.method().deepCopy();
        options.put("timeLimit", budget.timeLimit()).put("gap", budget.gap()).put("threads", budget.threads());
        instance.set("options", options);
        List<Progress> history = new ArrayList<>();
        Result result = engine.start(instance, history::add).solve();
        instance.remove("options");
        if (result.error() != null) {
            throw new IllegalStateException(result.error().message());
        }
        double sign = engine.read(instance).sense().sign();
        List<Answer.Plan> plans = new ArrayList<>();
        history.forEach(event -> keepIfBetter(plans, event.seconds(), times(sign, event.objective())));
        keepIfBetter(plans, result.seconds(), times(sign, result.objective()));
        Ending ending = result.status() == Status.OPTIMAL || result.seconds() < 0.95 * budget.timeLimit()
                ? Ending.FINISHED
                : Ending.LIMIT;
        return new Answer(
                result.status() == Status.INFEASIBLE ? Ending.INFEASIBLE : ending,
                result.seconds() - ownChecks(result.statistics()),
                times(sign, result.bound()),
                plans);
    }

    /** The audit of a ratio model's proof is our addition, and is not held against the thesis. */
    private static double ownChecks(JsonNode statistics) {
        return statistics.path("auditSeconds").asDouble(0);
    }

    private static Answer checked(Problem<?, ?> problem, PeerModel model, Trace trace) {
        List<Answer.Plan> plans = new ArrayList<>();
        for (Trace.Point point : trace.points()) {
            Evaluation evaluation = problem.evaluate(model.solution(point.values()));
            if (evaluation.feasible()) {
                keepIfBetter(plans, point.seconds(), problem.sense().sign() * evaluation.objective());
            }
        }
        Ending ending = trace.finished() ? Ending.FINISHED : Ending.LIMIT;
        return new Answer(
                trace.bound() == Double.POSITIVE_INFINITY ? Ending.INFEASIBLE : ending,
                trace.seconds(),
                Double.isFinite(trace.bound()) ? trace.bound() : null,
                plans);
    }

    private static void keepIfBetter(List<Answer.Plan> plans, double seconds, @Nullable Double cost) {
        if (cost != null
                && (plans.isEmpty() || cost < plans.get(plans.size() - 1).cost())) {
            plans.add(new Answer.Plan(seconds, cost));
        }
    }

    private static @Nullable Double times(double sign, @Nullable Double value) {
        return value == null ? null : sign * value;
    }
}
