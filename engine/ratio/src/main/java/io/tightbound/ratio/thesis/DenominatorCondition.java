package io.tightbound.ratio.thesis;

import io.tightbound.core.Search;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.ratio.thesis.WholeInstance.Form;
import java.util.function.Supplier;

/** Condition (2.2) of Li 2020: every denominator is positive at every point that keeps the constraints. */
final class DenominatorCondition {
    static final String UNSETTLED =
            "it could not be shown in time that every denominator is positive; use gmmfp1, gmmfp2 or auto";

    private DenominatorCondition() {}

    /** Whether the condition follows from the ranges of the denominators alone. */
    static boolean isEvident(WholeInstance instance) {
        return instance.denominators().stream().allMatch(denominator -> denominator.least() > 0);
    }

    /** Refuses an instance that breaks the condition. False, with a warning, if that could not be settled. */
    static boolean verify(WholeInstance instance, Search<?, ?> search) {
        boolean holds = verify(instance, () -> Solve.within(search));
        if (!holds) {
            search.warn(UNSETTLED);
        }
        return holds;
    }

    /** Refuses an instance that breaks the condition. False if a search for such a point was stopped. */
    static boolean verify(WholeInstance instance, Supplier<Solve> settings) {
        for (int k = 0; k < instance.ratios(); k++) {
            Form denominator = instance.denominators().get(k);
            if (denominator.least() > 0) {
                continue;
            }
            Selection selection = new Selection(instance);
            selection.row(denominator, "notPositive", k).atMost(-denominator.constant());
            Outcome outcome = Highs.solve(selection.model, settings.get());
            if (outcome.hasSolution()) {
                throw new InvalidInputException(
                        "ratios[" + k + "].denominator",
                        "this is zero or negative for some selections, and mmfp1 and mmfp2 need it positive; use"
                                + " gmmfp1, gmmfp2 or auto");
            }
            if (outcome.end() != Outcome.End.INFEASIBLE) {
                return false;
            }
        }
        return true;
    }
}
