package io.tightbound.pages;

import io.tightbound.core.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A job that has no result yet, with its best values so far.
 *
 * @param running false while it waits in a queue
 * @param stage the stage that it runs in or waits for, if known
 */
public record OpenJob(
        boolean running,
        @Nullable Stage stage,
        @Nullable Double objective,
        @Nullable Double bound,
        double seconds) {}
