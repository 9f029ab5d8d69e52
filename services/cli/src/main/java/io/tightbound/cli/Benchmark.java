package io.tightbound.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The work of {@code tightbound bench}. Another module supplies it, so that no other command has the peers. */
public interface Benchmark {

    /**
     * What to measure.
     *
     * @param problem null for every family
     * @param generator options of one class to run in place of the standard ones; empty for those
     * @param solvers the names of those to run beside {@code auto}; empty for all
     */
    record Request(
            @Nullable String problem,
            boolean quick,
            boolean scaling,
            ObjectNode generator,
            List<String> solvers,
            double timeLimit,
            double gap,
            int threads,
            long seed,
            boolean json) {}

    /** Measures and prints, and returns the exit status. */
    int run(Request request, PrintWriter out, PrintWriter err);
}
