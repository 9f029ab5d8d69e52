package io.tightbound.highs;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;

/** One native HiGHS object: its lifetime, options and figures. It belongs to the thread that made it. */
final class Handle implements AutoCloseable {

    /**
     * Destroying any HiGHS object shuts down its thread's scheduler, under the feet of a run that is in a callback. So
     * those closed during a run wait here until it is over.
     */
    private static final class Running {
        final List<Pointer> closed = new ArrayList<>();
        int depth;
    }

    private static final ThreadLocal<Running> RUNNING = ThreadLocal.withInitial(Running::new);

    private final Pointer pointer = HighsApi.create();
    private final Thread owner = Thread.currentThread();
    private boolean open = true;
    private boolean busy;

    Handle() {
        resetOptions();
    }

    Pointer pointer() {
        if (!open || busy || !owner.equals(Thread.currentThread())) {
            throw new IllegalStateException("a HiGHS handle was used when closed, when running, or on another thread");
        }
        return pointer;
    }

    void resetOptions() {
        HighsApi.resetOptions(pointer());
        set("output_flag", "false");
        set("threads", "1");
        // By default HiGHS silently drops coefficients below 1e-9 and refuses those above 1e15.
        set("small_matrix_value", 1e-12);
        set("large_matrix_value", 1e19);
    }

    void set(String option, String value) {
        require(HighsApi.setStringOptionValue(pointer(), option, value), "setting " + option + " to " + value);
    }

    void set(String option, double value) {
        require(HighsApi.setDoubleOptionValue(pointer(), option, value), "setting " + option + " to " + value);
    }

    /** Runs, and returns HiGHS's model status. */
    int run() {
        // The time limit of a linear program would otherwise count all runs of this object.
        HighsApi.zeroAllClocks(pointer());
        Running running = RUNNING.get();
        running.depth++;
        busy = true;
        try {
            HighsApi.run(pointer);
        } finally {
            busy = false;
            running.depth--;
            destroyClosed(running);
        }
        return HighsApi.getModelStatus(pointer);
    }

    int intInfo(String name) {
        int[] value = {0};
        HighsApi.getIntInfoValue(pointer(), name, value);
        return value[0];
    }

    long longInfo(String name) {
        long[] value = {0};
        HighsApi.getInt64InfoValue(pointer(), name, value);
        return value[0];
    }

    double doubleInfo(String name) {
        double[] value = {Double.NaN};
        HighsApi.getDoubleInfoValue(pointer(), name, value);
        return value[0];
    }

    static void require(int status, String action) {
        if (status == HighsApi.ERROR) {
            throw new IllegalStateException("HiGHS refused " + action);
        }
    }

    @Override
    public void close() {
        if (open) {
            Running running = RUNNING.get();
            running.closed.add(pointer());
            open = false;
            destroyClosed(running);
        }
    }

    private static void destroyClosed(Running running) {
        if (running.depth == 0) {
            running.closed.forEach(HighsApi::destroy);
            running.closed.clear();
        }
    }
}
