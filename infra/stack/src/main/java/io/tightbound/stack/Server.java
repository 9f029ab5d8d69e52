package io.tightbound.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A server in a process of its own, which can be started, stopped or killed, and started again on the same port and
 * data. The process does not outlive this one. Its output goes to {@code logs/NAME.log} in the data folder.
 */
public abstract sealed class Server implements AutoCloseable permits Broker, Postgres, Service {
    /** Far above a normal start, so that only a hung server meets it, even on a busy machine. */
    static final Duration START_LIMIT = Duration.ofMinutes(4);

    static final Duration GRACE = Duration.ofSeconds(15);

    final DataFolder folder;
    private final String name;
    private final PidFile pidFile;
    private volatile @Nullable Process process;
    private volatile boolean wanted;
    private List<ProcessHandle> stopping = List.of();

    Server(String name, Path data) {
        this.name = name;
        this.folder = new DataFolder(data);
        this.pidFile = new PidFile(folder.run().resolve(name + ".pid"));
    }

    /** Makes whatever the server needs on disk, and gives its command and environment. */
    abstract ProcessBuilder prepare() throws IOException;

    abstract boolean isReady();

    /** What the server is sent when this process dies. */
    String orphanSignal() {
        return "KILL";
    }

    void askToStop(Process running) throws IOException {
        // Process.destroy would also close standard input, which is the order to die at once.
        running.toHandle().destroy();
    }

    public final String name() {
        return name;
    }

    public final Path log() {
        return folder.log(name);
    }

    /** The pid of the latest process. */
    public final long pid() {
        return started().pid();
    }

    public final boolean isAlive() {
        Process latest = process;
        return latest != null && latest.isAlive();
    }

    /** Starts the server unless it runs, and waits until it is ready. */
    public final void start() {
        launch();
        awaitReady();
    }

    /** Starts the server unless it runs, without waiting. */
    public final synchronized void launch() {
        if (isAlive()) {
            return;
        }
        folder.create();
        try {
            pidFile.killOrphan();
            ProcessBuilder builder = prepare();
            Process launched = builder.command(Processes.tethered(builder.command(), orphanSignal()))
                    .directory(folder.run().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
                    .start();
            process = launched;
            wanted = true;
            pidFile.write(launched.toHandle());
        } catch (IOException e) {
            throw new StackException(name + " could not be started in " + folder.root(), e);
        }
    }

    /** Waits until the server answers, or throws with the end of its log. */
    public final void awaitReady() {
        boolean settled = Processes.await(() -> !isAlive() || isReady(), START_LIMIT);
        if (!settled) {
            throw failure("was not ready after " + START_LIMIT.toSeconds() + " s");
        }
        if (!isAlive()) {
            throw failure("ended with status " + exitStatus() + " while starting");
        }
    }

    /** Asks the server to stop, and kills what is left of it after a grace period. It is not restarted. */
    public final void stop() {
        beginStop();
        finishStop(GRACE);
    }

    /** Sends SIGKILL to the server's process alone, as a crash would, and waits for its end. */
    public final void kill() {
        Process latest = started();
        latest.toHandle().destroyForcibly();
        Processes.await(() -> !latest.isAlive(), GRACE);
    }

    @Override
    public final void close() {
        stop();
    }

    final synchronized void beginStop() {
        wanted = false;
        if (isAlive()) {
            stopping = Processes.tree(started().toHandle());
            try {
                askToStop(started());
            } catch (IOException e) {
                Processes.kill(stopping);
            }
        }
    }

    final synchronized void finishStop(Duration grace) {
        Processes.await(() -> !isAlive(), grace);
        if (isAlive()) {
            Processes.kill(Processes.tree(started().toHandle()));
        }
        Processes.kill(stopping);
        stopping = List.of();
        Processes.await(() -> !isAlive(), GRACE);
    }

    /** Whether the server has been launched and not stopped since. */
    final boolean isWanted() {
        return wanted;
    }

    /** Whether the process has ended without {@link #stop}. */
    final boolean hasCrashed() {
        return wanted && !isAlive();
    }

    /** Whether the server is ready, or was stopped on purpose. */
    final boolean isSettled() {
        return !wanted || (isAlive() && isReady());
    }

    final int exitStatus() {
        return started().exitValue();
    }

    final StackException failure(String what) {
        return new StackException(name + " " + what + ". The end of " + log() + ":\n" + new LogFile(log()).tail());
    }

    private Process started() {
        Process latest = process;
        if (latest == null) {
            throw new IllegalStateException(name + " has not been started");
        }
        return latest;
    }
}
