package io.tightbound.bench.trial;

import io.tightbound.bench.peer.Libraries;
import io.tightbound.cli.ExitStatus;
import io.tightbound.core.input.Json;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs trials one at a time, each in a new process. Closing it, or Ctrl-C, leaves no process and no file. */
public final class Laboratory implements AutoCloseable {
    /** Time for a process to start, write its model, warm up and check its answers. */
    private static final double ALLOWANCE_SECONDS = 60;

    /** A trial's process crashed, or did not stop. */
    public static final class TrialException extends Exception {
        private static final long serialVersionUID = 1;

        TrialException(String message) {
            super(message);
        }
    }

    private final Path folder = Files.createTempDirectory("tightbound-bench-");
    private final Thread onExit = new Thread(this::clear);
    private @Nullable Process running;
    private volatile boolean cleared;

    public Laboratory() throws IOException {
        Runtime.getRuntime().addShutdownHook(onExit);
        Libraries.unpack(folder);
    }

    public Measurement measure(Trial trial) throws IOException, InterruptedException, TrialException {
        Path answer = folder.resolve("measurement.json");
        Path log = folder.resolve("log.txt");
        Process process = start(trial, answer, log);
        long seconds = (long) (2 * trial.budget().timeLimit() + ALLOWANCE_SECONDS);
        if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            throw new TrialException("it was still running after " + seconds + " s");
        }
        if (cleared || process.exitValue() == ExitStatus.INTERRUPTED) {
            throw new InterruptedException();
        }
        if (process.exitValue() != 0) {
            String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            throw new TrialException("it ended with status " + process.exitValue()
                    + said.lines().findFirst().map(line -> ": " + line).orElse(""));
        }
        return Json.read(Files.readAllBytes(answer), Measurement.class);
    }

    private synchronized Process start(Trial trial, Path answer, Path log) throws IOException, InterruptedException {
        if (cleared) {
            throw new InterruptedException();
        }
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:MaxRAMPercentage=60",
                "-XX:+SuppressFatalErrorMessage",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                TrialMain.class.getName(),
                Json.text(trial),
                folder.toString(),
                answer.toString());
        running = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return running;
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException alreadyExiting) {
            // The hook has done the same.
        }
    }

    private synchronized void clear() {
        cleared = true;
        if (running != null) {
            running.destroyForcibly().onExit().join();
        }
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            file.delete();
        }
        folder.toFile().delete();
    }
}
