package io.tightbound.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.bench.trial.Solver;
import org.jspecify.annotations.Nullable;

/**
 * One judged run: a row of the table, and a line of {@code --json}.
 *
 * @param method the method and options of the solver {@code paper}; else empty
 * @param seconds to the end of the run
 * @param gap between its checked plan and its bound
 * @param nearSeconds to its first checked plan within 1% of the best that any solver found
 * @param ratio against the first run on the same instance; null for that run, and if either has no valid time
 */
record Score(
        String problem,
        JsonNode generator,
        long seed,
        Solver solver,
        JsonNode method,
        int threads,
        Verdict verdict,
        @Nullable Double seconds,
        @Nullable Double coldSeconds,
        @Nullable Double gap,
        @Nullable Double nearSeconds,
        @Nullable Double peakMegabytes,
        @Nullable Ratio ratio) {}
