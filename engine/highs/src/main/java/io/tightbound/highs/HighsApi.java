package io.tightbound.highs;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C API that we call, each function without its {@code Highs_} prefix. */
final class HighsApi {
    static final int ERROR = -1;
    static final int SOLUTION_FEASIBLE = 2;

    /** Called on the solving thread. */
    interface Listener extends Callback {
        void invoke(int kind, Pointer message, Pointer output, Pointer input, Pointer user);
    }

    static {
        FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
        String path = HighsLibrary.load().getFile().getPath();
        Native.register(
                HighsApi.class, NativeLibrary.getInstance(path, Map.of(Library.OPTION_FUNCTION_MAPPER, prefix)));
    }

    private HighsApi() {}

    static native Pointer create();

    static native void destroy(Pointer highs);

    static native int run(Pointer highs);

    static native int clearModel(Pointer highs);

    static native int clearSolver(Pointer highs);

    static native int zeroAllClocks(Pointer highs);

    static native int resetOptions(Pointer highs);

    static native int setStringOptionValue(Pointer highs, String name, String value);

    static native int setDoubleOptionValue(Pointer highs, String name, double value);

    static native int addCols(
            Pointer highs,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int entries,
            int[] starts,
            int[] rows,
            double[] values);

    static native int addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entries,
            int[] starts,
            int[] columns,
            double[] values);

    static native int changeColsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    static native int changeRowsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    static native int changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

    static native int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] kinds);

    static native int clearIntegrality(Pointer highs);

    static native int changeObjectiveOffset(Pointer highs, double offset);

    static native int setSolution(
            Pointer highs,
            double[] values,
            @Nullable Pointer rowValues,
            @Nullable Pointer reducedCosts,
            @Nullable Pointer duals);

    static native int getModelStatus(Pointer highs);

    static native int getSolution(
            Pointer highs, double[] values, double[] reducedCosts, double[] rowValues, double[] duals);

    static native int getBasis(Pointer highs, int[] columns, int[] rows);

    static native int setBasis(Pointer highs, int[] columns, int[] rows);

    static native int getDualRay(Pointer highs, int[] exists, double[] ray);

    static native int getIntInfoValue(Pointer highs, String name, int[] value);

    static native int getInt64InfoValue(Pointer highs, String name, long[] value);

    static native int getDoubleInfoValue(Pointer highs, String name, double[] value);

    static native int setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    static native int startCallback(Pointer highs, int kind);

    static native Pointer getCallbackDataOutItem(Pointer output, String name);
}
