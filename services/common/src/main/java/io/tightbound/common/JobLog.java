package io.tightbound.common;

import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Puts a job's id in every line that this thread logs until it is closed. Scopes may nest. */
public final class JobLog implements AutoCloseable {

    private static final String KEY = "job";

    private final @Nullable Object outer;

    private JobLog(@Nullable Object outer) {
        this.outer = outer;
    }

    public static JobLog open(String id) {
        return new JobLog(MDC.put(KEY, id));
    }

    @Override
    public void close() {
        if (outer == null) {
            MDC.remove(KEY);
        } else {
            MDC.put(KEY, outer);
        }
    }
}
