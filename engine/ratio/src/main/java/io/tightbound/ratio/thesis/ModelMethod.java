package io.tightbound.ratio.thesis;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Model;
import io.tightbound.highs.Solve;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One of the thesis's four models: its bounds in the presolve stage, and one run of HiGHS in the MILP stage. */
final class ModelMethod implements Method<RatioInstance, RatioSolution>, Formulation<RatioInstance> {
    private enum Plan {
        NONE,
        A,
        B,
        C,
        BISECTION
    }

    private enum SignedPlan {
        NONE,
        SIGN
    }

    private static final Option<Plan> PLAN = Option.choice("presolve", "how to tighten the bounds", Plan.NONE);
    private static final Option<SignedPlan> SIGNED_PLAN =
            Option.choice("presolve", "how to tighten the bounds", SignedPlan.NONE);
    private static final Option<Double> INTERVAL =
            Option.number("interval", "distance between the bounds at which bisection stops", 6.0, 1e-6, 1e15);

    private final Variant variant;

    ModelMethod(Variant variant) {
        this.variant = variant;
    }

    @Override
    public String name() {
        return Option.label(variant);
    }

    @Override
    public String summary() {
        return variant.summary;
    }

    @Override
    public List<Option<?>> options() {
        return variant.signed ? List.of(SIGNED_PLAN) : List.of(PLAN, INTERVAL);
    }

    @Override
    public void check(RatioInstance instance, Options options) {
        RatioModel.requireSize(instance, variant);
        if (!variant.signed && options.has(INTERVAL) && options.get(PLAN) != Plan.BISECTION) {
            throw options.field(INTERVAL).invalid("only bisection has an interval; set presolve to bisection");
        }
    }

    @Override
    public Set<Stage> stages() {
        return EnumSet.of(Stage.PRESOLVE, Stage.MILP);
    }

    @Override
    public void run(Stage stage, Search<RatioInstance, RatioSolution> search) {
        WholeInstance instance = WholeInstance.of(search.instance());
        if (stage == Stage.PRESOLVE) {
            presolve(instance, search);
        } else {
            search.findings(Bounds.class).ifPresent(bounds -> solve(instance, bounds, search));
        }
    }

    private void presolve(WholeInstance instance, Search<RatioInstance, RatioSolution> search) {
        search.statistics().set("structure", search.instance().structure());
        if (!variant.signed && !DenominatorCondition.verify(instance, search)) {
            return;
        }
        Bounds before = Bounds.byFormula(instance, variant);
        search.offerBound(before.lower());
        search.statistics().set("boundsBefore", before.interval());
        Presolver presolver = new Presolver(instance, before, search);
        if (!variant.signed) {
            switch (search.options().get(PLAN)) {
                case NONE -> {}
                case A -> presolver.planA();
                case B -> presolver.planB();
                case C -> presolver.planC();
                case BISECTION -> presolver.bisect(search.options().get(INTERVAL));
            }
        } else if (search.options().get(SIGNED_PLAN) == SignedPlan.SIGN) {
            presolver.bySigns();
        }
        Bounds after = presolver.bounds();
        search.statistics().set("boundsAfter", after.interval());
        search.keep(after);
        if (instance.hasSmallNumbers()) {
            search.offerBound(after.lower());
        }
    }

    private void solve(WholeInstance instance, Bounds bounds, Search<RatioInstance, RatioSolution> search) {
        Attempt attempt = Attempt.run(new RatioModel(instance, variant, bounds), search, Attempt.PRECISION);
        attempt.error()
                .ifPresentOrElse(
                        error -> search.distrustBounds(
                                error.describe() + "; try a presolve plan, or the method recursion or auto"),
                        () -> attempt.conclude(instance, search));
    }

    @Override
    public Model formulate(RatioInstance given, Options options) {
        check(given, options);
        if (variant.signed ? options.get(SIGNED_PLAN) != SignedPlan.NONE : options.get(PLAN) != Plan.NONE) {
            throw options.field(PLAN).expected("none, since a presolve plan solves several models");
        }
        WholeInstance instance = WholeInstance.of(given);
        if (!variant.signed
                && !DenominatorCondition.verify(
                        instance, () -> Solve.unlimited().seconds(options.timeLimit()))) {
            throw new InvalidInputException("ratios", DenominatorCondition.UNSETTLED);
        }
        return new RatioModel(instance, variant, Bounds.byFormula(instance, variant)).model();
    }
}
