package io.tightbound.bench.trial;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run's outcome. Values are costs, so a profit is negated.
 *
 * @param bound the solver's claim, or null if it has none
 * @param plans each improving plan that passed the family's evaluator, priced by it
 */
public record Answer(
        Ending ending, double seconds, @Nullable Double bound, List<Plan> plans) {

    /** Why a run ended. */
    public enum Ending {
        /** Before the time limit, with a claim that has yet to be judged. */
        FINISHED,
        INFEASIBLE,
        LIMIT
    }

    /** A checked plan's cost, and when it was found. */
    public record Plan(double seconds, double cost) {}

    /** The cost of its best plan, if it has one. */
    public @Nullable Double cost() {
        return plans.isEmpty() ? null : plans.get(plans.size() - 1).cost();
    }
}
