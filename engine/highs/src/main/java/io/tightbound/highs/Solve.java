package io.tightbound.highs;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The settings of one run of HiGHS. Nothing carries over to the next run but the basis. */
public final class Solve {
    final List<Consumer<Handle>> options = new ArrayList<>();
    double seconds = Double.POSITIVE_INFINITY;
    double gap;
    double cutoff = Double.NaN;
    boolean relaxed;
    boolean confirmInfeasible = true;
    BooleanSupplier stop = () -> false;
    double @Nullable [] start;
    double @Nullable [] fixed;

    @Nullable
    Consumer<double[]> onSolution;

    @Nullable
    DoubleConsumer onBound;

    @Nullable
    Basis basis;

    private Solve() {}

    /** A run to a gap of 0, with no limit. */
    public static Solve unlimited() {
        return new Solve();
    }

    /** A run with the job's seed and time left, to nine tenths of its gap, which ends when the search should stop.
     * HiGHS's presolve can crash the process, so a job that has been through a crash runs without it.
     */
    public static Solve within(Search<?, ?> search) {
        return new Solve()
                .option("presolve", search.statistics().count(Statistics.CRASHES) > 0 ? "off" : "choose")
                .seconds(search.secondsLeft())
                .gap(0.9 * search.options().gap())
                .stopWhen(search::shouldStop)
                .option("random_seed", Math.floorMod(search.options().seed(), Integer.MAX_VALUE));
    }

    /** Shortens the time limit to this, if it is longer. */
    public Solve seconds(double limit) {
        seconds = Math.min(seconds, limit);
        return this;
    }

    public Solve gap(double relative) {
        gap = relative;
        return this;
    }

    /** Stops after this many nodes, which unlike a time limit is repeatable. */
    public Solve nodes(int limit) {
        return option("mip_max_nodes", limit);
    }

    /** Looks only for integer solutions better than this objective. One that is not finite is ignored. */
    public Solve cutoff(double objective) {
        cutoff = objective;
        return this;
    }

    /** Solves the linear relaxation, from the last basis if there is one. */
    public Solve relaxed() {
        relaxed = true;
        return this;
    }

    /** Fixes each integer column at its rounded value here, and solves for the continuous ones. */
    public Solve fixingIntegers(double[] values) {
        fixed = values;
        return relaxed();
    }

    /** Starts from a value for each column. Those that are NaN are solved for first. An infeasible start is ignored. */
    public Solve start(double[] values) {
        start = values;
        return this;
    }

    /** Starts a linear program from this basis instead of the last one, as after leaving out idle columns. */
    public Solve basis(Basis from) {
        basis = from;
        return this;
    }

    /** Believes "infeasible" without a second run. Only for restricted models, where a false one proves nothing. */
    public Solve trustingInfeasible() {
        confirmInfeasible = false;
        return this;
    }

    /** Adds a reason to stop. HiGHS asks often, though not from inside every step. */
    public Solve stopWhen(BooleanSupplier condition) {
        BooleanSupplier earlier = stop;
        stop = () -> earlier.getAsBoolean() || condition.getAsBoolean();
        return this;
    }

    /**
     * Hears each better integer solution, the final one included, with integer columns rounded. The listener may solve
     * on another handle, but not on the one that is running.
     */
    public Solve onSolution(Consumer<double[]> listener) {
        onSolution = listener;
        return this;
    }

    /** Hears each better bound on the model, the final one included. */
    public Solve onBound(DoubleConsumer listener) {
        onBound = listener;
        return this;
    }

    /** Sets one of HiGHS's own options, as do the three methods that follow. */
    public Solve option(String name, String value) {
        options.add(handle -> handle.set(name, value));
        return this;
    }

    public Solve option(String name, int value) {
        return option(name, Integer.toString(value));
    }

    public Solve option(String name, boolean value) {
        return option(name, Boolean.toString(value));
    }

    public Solve option(String name, double value) {
        options.add(handle -> handle.set(name, value));
        return this;
    }
}
