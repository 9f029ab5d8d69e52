package io.tightbound.highs;

import io.tightbound.highs.Outcome.End;
import java.util.Arrays;
import java.util.Optional;

/**
 * Solves a {@link Model} with HiGHS, as often as wanted. Each run first passes on what changed in the model, so a cut
 * loop only adds rows and solves again. Make, use and close a handle on one thread; separate handles run side by side.
 */
public final class Highs implements AutoCloseable {
    private static final double[] NONE = {};
    private static final int COMPLETION_NODES = 500;

    private final Model model;
    private final Handle handle = new Handle();
    private final Mirror mirror;

    /** Held here for as long as the handle is open, since HiGHS keeps only a raw pointer to it. */
    private final Callbacks callbacks;

    private Highs(Model model) {
        this.model = model;
        this.mirror = new Mirror(model, handle);
        this.callbacks = new Callbacks(model, handle);
    }

    public static Highs load(Model model) {
        return new Highs(model);
    }

    /** One run on a handle of its own. */
    public static Outcome solve(Model model, Solve settings) {
        try (Highs highs = load(model)) {
            return highs.solve(settings);
        }
    }

    /**
     * One run. HiGHS's presolve can report a false infeasibility or an error, so either is believed only when a second
     * run without presolve agrees.
     */
    public Outcome solve(Solve settings) {
        long began = System.nanoTime();
        double[] start = wholeStart(settings);
        double scale = model.sense().sign() * costScale();
        callbacks.begin(settings, scale);
        if (model.columns() == 0) {
            return announce(solveEmpty(), scale);
        }
        mirror.update(scale, settings.relaxed, settings.fixed);
        if (settings.basis != null) {
            settings.basis.passTo(handle, model);
        }
        ModelStatus status = run(settings, start, scale, began, true);
        if (status.doubtful() && (settings.confirmInfeasible || status != ModelStatus.INFEASIBLE)) {
            HighsApi.clearSolver(handle.pointer());
            status = run(settings, start, scale, began, false);
        }
        boolean unboundedRelaxation =
                status == ModelStatus.UNBOUNDED_OR_INFEASIBLE || (status == ModelStatus.UNBOUNDED && mirror.integer());
        return announce(unboundedRelaxation ? findAnySolution(settings, began) : read(status, settings, scale), scale);
    }

    /** After a linear program was solved, and before the model grows: its basis, for {@link Solve#basis}. */
    public Basis basis() {
        int[] columns = new int[model.columns()];
        int[] rows = new int[model.rows()];
        HighsApi.getBasis(handle.pointer(), columns, rows);
        return new Basis(columns, rows);
    }

    /** After a linear program ended infeasible: a multiplier for each row, nonzero on rows that conflict. */
    public Optional<double[]> infeasibilityRay() {
        int[] exists = {0};
        double[] ray = new double[Math.max(1, model.rows())];
        int status = HighsApi.getDualRay(handle.pointer(), exists, ray);
        return status == HighsApi.ERROR || exists[0] == 0 ? Optional.empty() : Optional.of(ray);
    }

    @Override
    public void close() {
        handle.close();
    }

    /** HiGHS's tolerances are absolute, so an objective whose costs are all tiny is scaled up by a power of two. */
    private double costScale() {
        double largest = 0;
        for (int j = 0; j < model.columns(); j++) {
            largest = Math.max(largest, Math.abs(model.cost(j)));
        }
        return largest >= 1 || largest == 0 ? 1 : Math.scalb(1.0, Math.min(200, -Math.getExponent(largest)));
    }

    private ModelStatus run(Solve settings, double[] start, double scale, long began, boolean presolve) {
        double seconds = settings.seconds - (System.nanoTime() - began) / 1e9;
        if (seconds <= 0 || settings.stop.getAsBoolean()) {
            return ModelStatus.NOT_RUN;
        }
        handle.resetOptions();
        handle.set("time_limit", seconds);
        handle.set("mip_rel_gap", settings.gap);
        handle.set("mip_abs_gap", 5e-10 * Math.abs(scale));
        if (hasCutoff(settings) && scale != 0) {
            handle.set("objective_bound", scale * settings.cutoff);
        }
        settings.options.forEach(option -> option.accept(handle));
        if (!presolve) {
            handle.set("presolve", "off");
        }
        if (mirror.integer()) {
            // HiGHS would take the last run's solution for a partial start.
            HighsApi.clearSolver(handle.pointer());
            if (start.length > 0) {
                HighsApi.setSolution(handle.pointer(), start, null, null, null);
            }
        }
        int status = handle.run();
        callbacks.rethrow();
        return ModelStatus.of(status);
    }

    /**
     * A start with a whole value for every integer column. HiGHS can complete one itself, but its callbacks then pass
     * off the bounds of that restricted model as the model's own.
     */
    private double[] wholeStart(Solve settings) {
        double[] given = settings.start;
        if (given == null || settings.relaxed) {
            return NONE;
        }
        if (given.length != model.columns()) {
            throw new IllegalArgumentException("a start of " + given.length + " for " + model.columns() + " columns");
        }
        double[] start = new double[given.length];
        Arrays.setAll(start, j -> Math.max(model.lower(j), Math.min(model.upper(j), given[j])));
        if (Arrays.stream(start).noneMatch(Double::isNaN)) {
            return Callbacks.rounded(model, start);
        }
        Solve completion = Solve.unlimited()
                .seconds(settings.seconds)
                .stopWhen(settings.stop)
                .gap(settings.gap)
                .nodes(COMPLETION_NODES)
                .trustingInfeasible();
        completion.fixed = start;
        return solve(completion).values();
    }

    private boolean hasCutoff(Solve settings) {
        return mirror.integer() && Double.isFinite(settings.cutoff);
    }

    /** With an unbounded relaxation, the model is unbounded if it has any solution at all. */
    private Outcome findAnySolution(Solve settings, long began) {
        callbacks.begin(Solve.unlimited().stopWhen(settings.stop), 1);
        mirror.update(0, settings.relaxed, settings.fixed);
        HighsApi.clearSolver(handle.pointer());
        return without(
                switch (run(settings, NONE, 0, began, false)) {
                    case OPTIMAL -> End.UNBOUNDED;
                    case INFEASIBLE, UNBOUNDED_OR_INFEASIBLE -> End.INFEASIBLE;
                    case LIMIT, NOT_RUN -> End.STOPPED;
                    case UNBOUNDED, ERROR -> End.ERROR;
                });
    }

    private Outcome read(ModelStatus status, Solve settings, double scale) {
        return switch (status) {
            case OPTIMAL -> readSolution(End.OPTIMAL, settings, scale);
            case LIMIT -> readSolution(End.STOPPED, settings, scale);
            case INFEASIBLE ->
                hasCutoff(settings)
                        ? new Outcome(
                                End.NONE_BETTER, Double.NaN, settings.cutoff, NONE, NONE, NONE, nodes(), iterations())
                        : without(End.INFEASIBLE);
            case UNBOUNDED -> without(End.UNBOUNDED);
            case NOT_RUN -> new Outcome(End.STOPPED, Double.NaN, weakest(), NONE, NONE, NONE, 0, 0);
            case UNBOUNDED_OR_INFEASIBLE, ERROR -> without(End.ERROR);
        };
    }

    private Outcome readSolution(End end, Solve settings, double scale) {
        boolean integer = mirror.integer();
        double bound = integer ? handle.doubleInfo("mip_dual_bound") : Double.NEGATIVE_INFINITY;
        bound = Double.isNaN(bound) || bound == Double.POSITIVE_INFINITY ? Double.NEGATIVE_INFINITY : bound;
        bound = hasCutoff(settings) ? Math.min(bound, scale * settings.cutoff) : bound;
        if (end != End.OPTIMAL && handle.intInfo("primal_solution_status") != HighsApi.SOLUTION_FEASIBLE) {
            return new Outcome(end, Double.NaN, bound / scale, NONE, NONE, NONE, nodes(), iterations());
        }
        double[] values = new double[model.columns()];
        double[] reducedCosts = new double[model.columns()];
        double[] duals = new double[Math.max(1, model.rows())];
        HighsApi.getSolution(handle.pointer(), values, reducedCosts, new double[duals.length], duals);
        double objective = handle.doubleInfo("objective_function_value") / scale;
        if (integer) {
            return new Outcome(
                    end, objective, bound / scale, Callbacks.rounded(model, values), NONE, NONE, nodes(), iterations());
        }
        if (end != End.OPTIMAL) {
            return new Outcome(end, objective, weakest(), values, NONE, NONE, 0, iterations());
        }
        return new Outcome(
                end,
                objective,
                objective,
                values,
                unscaled(duals, model.rows(), scale),
                unscaled(reducedCosts, model.columns(), scale),
                0,
                iterations());
    }

    private Outcome solveEmpty() {
        for (int row = 0; row < model.rows(); row++) {
            if (model.rowLower(row) > 0 || model.rowUpper(row) < 0) {
                return new Outcome(End.INFEASIBLE, Double.NaN, -weakest(), NONE, NONE, NONE, 0, 0);
            }
        }
        return new Outcome(End.OPTIMAL, model.offset(), model.offset(), NONE, new double[model.rows()], NONE, 0, 0);
    }

    /** Tells the listeners of what the callbacks missed, as when presolve solves the whole model. */
    private Outcome announce(Outcome outcome, double scale) {
        if (outcome.hasSolution()) {
            callbacks.solution(outcome.values());
        }
        callbacks.bound(scale * outcome.bound());
        return outcome;
    }

    private Outcome without(End end) {
        double bound = end == End.INFEASIBLE ? -weakest() : weakest();
        return new Outcome(end, Double.NaN, bound, NONE, NONE, NONE, nodes(), iterations());
    }

    private double weakest() {
        return model.sense().sign() * Double.NEGATIVE_INFINITY;
    }

    private long nodes() {
        return mirror.integer() ? Math.max(0, handle.longInfo("mip_node_count")) : 0;
    }

    private long iterations() {
        return Math.max(0, handle.intInfo("simplex_iteration_count"));
    }

    private static double[] unscaled(double[] values, int size, double scale) {
        double[] result = new double[size];
        Arrays.setAll(result, i -> values[i] / scale + 0.0);
        return result;
    }
}
