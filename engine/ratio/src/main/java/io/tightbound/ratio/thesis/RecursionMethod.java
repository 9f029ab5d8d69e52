package io.tightbound.ratio.thesis;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The recursion heuristic of Li 2020, sections 2.2.1 and 3.2.1. After a rounding error the optimum lies between the
 * solver's claim and the true value of its point, so the model is solved again with those as its bounds. As printed it
 * can repeat the same bounds for ever; here it ends when a round fails to narrow them.
 */
final class RecursionMethod implements Method<RatioInstance, RatioSolution> {
    /** A round must leave at most this share of the distance between the bounds. */
    private static final double LEAST_PROGRESS = 0.99;

    private static final Option<Variant> MODEL = new Option<>(
            "model",
            "mmfp1, mmfp2, gmmfp1 or gmmfp2; by default mmfp2 if the denominators are plainly positive, else gmmfp2",
            null,
            field -> field.oneOf("model", List.of(Variant.values()), Option::label));
    private static final Option<Boolean> TIGHT =
            Option.flag("tight", "take the claimed and the true value as the new bounds, without rounding outward");
    private static final Option<Integer> BELOW =
            Option.integer("lambda1", "distance of the new lower bound below the claim's floor", 0, 0, 1_000_000);
    private static final Option<Integer> ABOVE = Option.integer(
            "lambda2", "distance of the new upper bound above the true value's ceiling", 1, 0, 1_000_000);
    private static final Option<Double> PRECISION = Option.number(
            "precision", "how far a claim may be below the true value without being an error", Attempt.PRECISION, 0, 1);

    @Override
    public String name() {
        return "recursion";
    }

    @Override
    public String summary() {
        return "solves a model again with tighter bounds after each rounding error";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MODEL, TIGHT, BELOW, ABOVE, PRECISION);
    }

    @Override
    public void check(RatioInstance instance, Options options) {
        RatioModel.requireSize(instance, variant(WholeInstance.of(instance), options));
    }

    private static Variant variant(WholeInstance instance, Options options) {
        return options.find(MODEL).orElse(DenominatorCondition.isEvident(instance) ? Variant.MMFP2 : Variant.GMMFP2);
    }

    @Override
    public Set<Stage> stages() {
        return EnumSet.of(Stage.HEURISTIC);
    }

    @Override
    public void run(Stage stage, Search<RatioInstance, RatioSolution> search) {
        WholeInstance instance = WholeInstance.of(search.instance());
        Variant variant = variant(instance, search.options());
        if (!variant.signed && !DenominatorCondition.verify(instance, search)) {
            return;
        }
        Bounds bounds = Bounds.byFormula(instance, variant);
        search.statistics().set("model", Option.label(variant));
        search.statistics().set("boundsBefore", bounds.interval());
        search.offerBound(bounds.lower());
        while (true) {
            search.statistics().add(Statistics.ITERATIONS, 1);
            search.statistics().set("boundsAfter", bounds.interval());
            Attempt attempt = Attempt.run(
                    new RatioModel(instance, variant, bounds),
                    search,
                    search.options().get(PRECISION));
            if (attempt.error().isEmpty()) {
                attempt.conclude(instance, search);
                return;
            }
            Bounds next = narrowed(bounds, attempt.outcome().bound(), search);
            boolean stalled = next.upper() - next.lower() >= LEAST_PROGRESS * (bounds.upper() - bounds.lower());
            if (stalled || search.shouldStop()) {
                String advice = search.options().get(TIGHT) ? "use" : "set tight to true, or use";
                search.warn("the recursion " + (search.shouldStop() ? "stopped" : "stalled") + " on "
                        + attempt.error().get().describe() + "; " + advice + " the method auto");
                return;
            }
            bounds = next;
        }
    }

    /** Steps 4 to 9. The solver's bound stands for its claim, which holds even for a run that was cut short. */
    private static Bounds narrowed(Bounds bounds, double claim, Search<RatioInstance, RatioSolution> search) {
        Options options = search.options();
        if (options.get(TIGHT)) {
            return bounds.atLeast(claim).atMost(search.objective());
        }
        return bounds.atLeast(Math.floor(claim) - options.get(BELOW))
                .atMost(Math.ceil(search.objective()) + options.get(ABOVE));
    }
}
