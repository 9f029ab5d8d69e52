package io.tightbound.stack;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** What the stack needs of processes beyond {@link ProcessHandle}. */
final class Processes {
    /**
     * Runs a command, under the shell's own pid, beside a watcher that signals it, or its whole process group if it
     * leads one, when standard input closes. That happens when the parent or the command dies, however it dies. Ctrl-C
     * is ignored, so that the parent can stop things in order.
     */
    private static final String TETHER = "trap '' INT; signal=$1; shift; exec 3<&0; "
            + "(read -r line <&3; kill -s $signal -- -$$ || kill -s $signal $$) >/dev/null 2>&1 & "
            + "exec \"$@\" </dev/null 3<&-";

    private static final Duration KILL_WAIT = Duration.ofSeconds(10);
    private static final long FIRST_PAUSE_MILLIS = 10;
    private static final long LONGEST_PAUSE_MILLIS = 160;

    private Processes() {}

    /** The command line that runs {@code command} and sends it {@code signal} once this process is gone. */
    static List<String> tethered(List<String> command, String signal) {
        List<String> line = new ArrayList<>();
        if (onPath("setsid")) {
            // Out of the terminal's process group: PostgreSQL would act on Ctrl-C even though it was told to ignore it.
            line.add("setsid");
        }
        line.addAll(List.of("/bin/sh", "-c", TETHER, "tightbound", signal));
        line.addAll(command);
        return line;
    }

    static boolean onPath(String program) {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        return Arrays.stream(path.split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Unlike {@link ProcessHandle#isAlive}, false of a dead process that nobody has reaped. */
    static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().commandLine().isPresent();
    }

    /** A process and all its descendants. Ask before it ends: orphans cannot be traced to it. */
    static List<ProcessHandle> tree(ProcessHandle process) {
        List<ProcessHandle> tree = new ArrayList<>(List.of(process));
        process.descendants().forEach(tree::add);
        return tree;
    }

    static void kill(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroyForcibly);
        await(() -> processes.stream().noneMatch(Processes::runs), KILL_WAIT);
    }

    /** Waits until a condition holds, and says whether it did. An interrupt ends the wait and stays set. */
    static boolean await(BooleanSupplier condition, Duration limit) {
        long start = System.nanoTime();
        long pause = FIRST_PAUSE_MILLIS;
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > limit.toNanos()) {
                return false;
            }
            try {
                Thread.sleep(pause);
                pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        return true;
    }
}
