package io.tightbound.core;

import org.jspecify.annotations.Nullable;

/**
 * A job entered a stage, or improved its objective or bound.
 *
 * @param seconds the job's work time when it happened
 */
public record Progress(
        String id,
        double seconds,
        Stage stage,
        @Nullable Double objective,
        @Nullable Double bound) {}
