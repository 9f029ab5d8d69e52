package io.tightbound.core;

import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.List;
import java.util.Set;

/**
 * A way to solve a family's instances. It has no state: its stages may run in different processes, and all that
 * passes between them is in the {@link Search}. A stage may be run again from its start, with a better incumbent.
 */
public interface Method<I, S> {

    /** The value of {@code options.method}. */
    String name();

    /** One line on how it works. */
    String summary();

    /** Its own options, beyond {@link Options#COMMON}. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Refuses an instance outside its assumptions, or too large for it, with an {@code InvalidInputException}. */
    default void check(I instance, Options options) {}

    /** The stages in which it has work. The others are skipped. */
    Set<Stage> stages();

    /** Does one stage's work, and returns soon after {@link Search#shouldStop()} turns true. */
    void run(Stage stage, Search<I, S> search);
}
