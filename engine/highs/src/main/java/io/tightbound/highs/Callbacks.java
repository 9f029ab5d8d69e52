package io.tightbound.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Hears HiGHS during a run: passes on solutions and bounds, and interrupts it when told to stop. */
final class Callbacks implements HighsApi.Listener {
    private static final int SIMPLEX_INTERRUPT = 1;
    private static final int IPM_INTERRUPT = 2;
    private static final int IMPROVING_SOLUTION = 4;
    private static final int MIP_INTERRUPT = 6;

    private final Model model;
    private Solve solve = Solve.unlimited();
    private double scale = 1;
    private double heardBound;
    private double[] heardSolution = {};
    private @Nullable Throwable thrown;

    Callbacks(Model model, Handle handle) {
        this.model = model;
        HighsApi.setCallback(handle.pointer(), this, null);
        for (int kind : new int[] {SIMPLEX_INTERRUPT, IPM_INTERRUPT, IMPROVING_SOLUTION, MIP_INTERRUPT}) {
            HighsApi.startCallback(handle.pointer(), kind);
        }
    }

    void begin(Solve settings, double objectiveScale) {
        solve = settings;
        scale = objectiveScale;
        heardBound = Double.NEGATIVE_INFINITY;
        heardSolution = new double[0];
        thrown = null;
    }

    /** Throws what a listener threw, which could not cross the native frames. */
    void rethrow() {
        if (thrown instanceof RuntimeException fault) {
            throw fault;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    @Override
    public void invoke(int kind, Pointer message, Pointer output, Pointer input, Pointer user) {
        boolean stop = true;
        try {
            if (thrown == null) {
                hear(kind, output);
                stop = solve.stop.getAsBoolean();
            }
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        // The flag is the first field of HighsCallbackDataIn, and may be raised only in an interrupt callback.
        if (input != null) {
            input.setInt(0, stop && kind != IMPROVING_SOLUTION ? 1 : 0);
        }
    }

    private void hear(int kind, Pointer output) {
        if (kind == IMPROVING_SOLUTION && solve.onSolution != null) {
            double[] values =
                    HighsApi.getCallbackDataOutItem(output, "mip_solution").getDoubleArray(0, model.columns());
            solution(rounded(model, values));
        } else if (kind == MIP_INTERRUPT && solve.onBound != null) {
            double bound =
                    HighsApi.getCallbackDataOutItem(output, "mip_dual_bound").getDouble(0);
            bound(Double.isFinite(solve.cutoff) ? Math.min(bound, scale * solve.cutoff) : bound);
        }
    }

    void solution(double[] values) {
        Consumer<double[]> listener = solve.onSolution;
        if (listener != null && !Arrays.equals(values, heardSolution)) {
            heardSolution = values;
            listener.accept(values.clone());
        }
    }

    /** Passes on a bound on the scaled minimisation. */
    void bound(double scaled) {
        DoubleConsumer listener = solve.onBound;
        if (listener != null && scaled > heardBound && Double.isFinite(scaled)) {
            heardBound = scaled;
            listener.accept(scaled / scale);
        }
    }

    static double[] rounded(Model model, double[] values) {
        for (int j = 0; j < values.length; j++) {
            if (model.isInteger(j)) {
                values[j] = Math.rint(values[j]) + 0.0;
            }
        }
        return values;
    }
}
