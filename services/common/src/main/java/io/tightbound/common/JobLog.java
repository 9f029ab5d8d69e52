package io.tightbound.common;

import org.jboss.logging.MDC;

/** Puts a job's id in every line that this thread logs until it is closed. */
public final class JobLog implements AutoCloseable {

    private static final String KEY = "job";

    private JobLog() {}

    public static JobLog open(String id) {
        MDC.put(KEY, id);
        return new JobLog();
    }

    @Override
    public void close() {
        MDC.remove(KEY);
    }
}
