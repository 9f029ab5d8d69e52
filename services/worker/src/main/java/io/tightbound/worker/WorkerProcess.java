package io.tightbound.worker;

import io.tightbound.core.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A warm child JVM that runs one stage of one job at a time. A native crash, an exhausted heap or a solver that ignores
 * its limit costs only that job: the child is replaced, and the best solution heard of is kept. The child ignores
 * SIGINT and SIGTERM, and ends when this process does, however that happens.
 */
public final class WorkerProcess implements AutoCloseable {
    private final List<String> javaOptions;
    private Child child;
    private boolean closed;

    /** Starts a child with the JVM options in {@code TIGHTBOUND_SOLVER_JAVA_OPTS}, such as {@code -Xmx2g}. */
    public WorkerProcess() {
        this(Arrays.stream(Objects.requireNonNullElse(System.getenv("TIGHTBOUND_SOLVER_JAVA_OPTS"), "")
                        .split("\\s+"))
                .filter(option -> !option.isEmpty())
                .toList());
    }

    /** Starts a child with these JVM options, without waiting for it. */
    public WorkerProcess(List<String> javaOptions) {
        this.javaOptions = List.copyOf(javaOptions);
        this.child = new Child(javaOptions);
    }

    /** Prepares a try at the stage that the job waits for. Run one at a time. */
    public Attempt attempt(Job job) {
        return new Attempt(this, job);
    }

    /** The present child's process id. */
    public synchronized long pid() {
        return child.pid();
    }

    @Override
    public synchronized void close() {
        closed = true;
        child.kill();
    }

    synchronized Child child() {
        if (child.gone()) {
            replace(child);
        }
        return child;
    }

    synchronized void replace(Child spent) {
        spent.kill();
        if (!closed && spent.equals(child)) {
            child = new Child(javaOptions);
        }
    }
}
