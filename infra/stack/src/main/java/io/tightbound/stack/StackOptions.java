package io.tightbound.stack;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** How to start a {@link LocalStack}. Each method that takes a value sets it and returns these options. */
public final class StackOptions {
    public static final int MAX_WORKERS = 64;

    final DataFolder folder;
    PortChoice ports = PortChoice.FREE;
    int workers = 1;
    Map<String, String> environment = Map.of();
    Consumer<String> report = line -> {};
    Runnable beforeSignalStop = () -> {};
    UnaryOperator<Broker> broker = UnaryOperator.identity();

    private StackOptions(Path data) {
        folder = new DataFolder(data);
    }

    /** A silent stack in the given folder, on free ports, with one process of each service. */
    public static StackOptions in(Path data) {
        return new StackOptions(data);
    }

    /** {@code $TIGHTBOUND_DATA}, or else {@code ~/.local/share/tightbound}. */
    public static Path defaultData() {
        String given = System.getenv("TIGHTBOUND_DATA");
        return given == null || given.isEmpty()
                ? DataFolder.userHome().resolve(".local/share/tightbound")
                : Path.of(given);
    }

    public StackOptions ports(PortChoice choice) {
        ports = choice;
        return this;
    }

    /** How many processes of heuristic, and as many of milp, to run. */
    public StackOptions workers(int count) {
        if (count < 1 || count > MAX_WORKERS) {
            throw new IllegalArgumentException("--workers is " + count + "; give 1 to " + MAX_WORKERS + ".");
        }
        workers = count;
        return this;
    }

    /** Variables for every service, which win over the stack's own. */
    public StackOptions environment(Map<String, String> variables) {
        environment = Map.copyOf(variables);
        return this;
    }

    /** Who is told, a line at a time, what the stack is doing. */
    public StackOptions reporting(Consumer<String> listener) {
        report = listener;
        return this;
    }

    /** What to do on Ctrl-C or SIGTERM while the stack is still up. It must not take long, and may close the stack. */
    public StackOptions beforeSignalStop(Runnable lastUse) {
        beforeSignalStop = lastUse;
        return this;
    }

    /** Adjusts the broker before it starts. */
    public StackOptions broker(UnaryOperator<Broker> adjustment) {
        broker = adjustment;
        return this;
    }
}
