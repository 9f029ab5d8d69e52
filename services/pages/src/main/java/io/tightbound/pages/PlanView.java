package io.tightbound.pages;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Gap;
import io.tightbound.core.Problem;
import io.tightbound.core.Result;
import io.tightbound.core.Table;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Markup;
import io.tightbound.pages.pictures.Picture;
import io.tightbound.pages.pictures.Pictures;
import io.tightbound.pages.pictures.Plan;
import java.lang.System.Logger.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What can be shown of a result's plan. Anyone may publish a result, so the plan is checked against the instance again.
 *
 * @param doubt why the result should not be believed; empty if nothing speaks against it
 */
record PlanView(@Nullable Picture picture, List<Table> tables, String doubt) {
    private static final double ROUNDING = 1e-7;

    static PlanView of(Engine engine, Result result, @Nullable JsonNode instance) {
        JsonNode solution = result.solution();
        if (solution == null || solution.isNull()) {
            return new PlanView(null, List.of(), "");
        }
        if (instance == null) {
            return unseen("The plan cannot be shown, because its instance is not stored.", List.of());
        }
        List<Table> tables = List.of();
        try {
            Problem<?, ?> problem = engine.read(instance);
            Evaluation evaluation = problem.evaluate(solution);
            if (!evaluation.feasible()) {
                return doubted(evaluation.violations().stream().findFirst().orElse("the plan has no value"));
            }
            Double claimed = result.objective();
            if (claimed == null || !(Gap.between(evaluation.objective(), claimed) <= ROUNDING)) {
                return doubted("the plan's objective is " + Format.number(evaluation.objective(), 10));
            }
            tables = problem.describe(solution);
            Plan plan = new Plan(instance, solution, evaluation.objective(), tables);
            return new PlanView(Pictures.of(plan).orElse(null), tables, "");
        } catch (InvalidInputException misfit) {
            return doubted(String.valueOf(misfit.getMessage()));
        } catch (RuntimeException fault) {
            System.getLogger(PlanView.class.getName()).log(Level.ERROR, "cannot draw job " + result.id(), fault);
            return unseen("The plan could not be drawn, which is a fault in Tightbound. The log has more.", tables);
        }
    }

    private static PlanView doubted(String why) {
        return new PlanView(null, List.of(), "This result does not fit its instance: " + why + ".");
    }

    private static PlanView unseen(String why, List<Table> tables) {
        return new PlanView(new Picture(new Markup().leaf("p", why, "class", "notice warn"), null), tables, "");
    }
}
