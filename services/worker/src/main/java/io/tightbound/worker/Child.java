package io.tightbound.worker;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One child process and its pipes. No method waits on the child without a limit, so a frozen one holds up nothing. */
final class Child {
    private static final System.Logger LOG = System.getLogger(WorkerProcess.class.getName());

    private final Process process;
    private final BlockingQueue<Frame> incoming = new LinkedBlockingQueue<>();
    private final BlockingQueue<Frame> outgoing = new LinkedBlockingQueue<>();
    private final Thread writer;
    private volatile boolean silent;
    private volatile String jobId = "";

    Child(List<String> javaOptions) {
        try {
            process = new ProcessBuilder(command(javaOptions)).start();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start the solver process", e);
        }
        writer = daemon("in", this::write);
        daemon("out", this::read);
        daemon("err", this::log);
    }

    private static List<String> command(List<String> javaOptions) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xms32m",
                "-XX:MaxRAMPercentage=40",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + Path.of(System.getProperty("java.io.tmpdir"), "tightbound-crash-%p.log"),
                "--enable-native-access=ALL-UNNAMED"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", EngineClasspath.find(), ChildMain.class.getName()));
        return command;
    }

    long pid() {
        return process.pid();
    }

    /** Names the job in what the child logs from now on. */
    void workOn(String id) {
        jobId = id;
    }

    void send(Frame frame) {
        outgoing.add(frame);
    }

    Optional<Frame> receive(long millis) throws InterruptedException {
        return Optional.ofNullable(incoming.poll(millis, TimeUnit.MILLISECONDS));
    }

    /** Whether it has ended, and all that it said has been received. */
    boolean gone() {
        return silent && incoming.isEmpty();
    }

    /** How it ended, for a message. */
    String epitaph() throws InterruptedException {
        if (!process.waitFor(1, TimeUnit.SECONDS)) {
            return "stopped answering";
        }
        int status = process.exitValue();
        return switch (status) {
            case 137 -> "was killed, perhaps for using too much memory";
            case 134, 139 -> "crashed in native code";
            default -> "ended with status " + status;
        };
    }

    void kill() {
        // Process.destroyForcibly would also close the pipes, and wait for a blocked writer to do so.
        process.toHandle().destroyForcibly();
        silent = true;
        writer.interrupt();
    }

    private void write() {
        try (DataOutputStream out = new DataOutputStream(process.getOutputStream())) {
            while (true) {
                outgoing.take().write(out);
            }
        } catch (IOException | InterruptedException ended) {
            LOG.log(Level.DEBUG, "stopped writing to the solver process", ended);
        }
    }

    private void read() {
        try (DataInputStream in = new DataInputStream(process.getInputStream())) {
            while (true) {
                incoming.add(Frame.read(in));
            }
        } catch (IOException ended) {
            LOG.log(Level.DEBUG, "stopped reading from the solver process", ended);
        } finally {
            silent = true;
        }
    }

    private void log() {
        try (BufferedReader lines = process.errorReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                LOG.log(Level.WARNING, "solver process, job " + jobId + ": " + line);
            }
        } catch (IOException ended) {
            LOG.log(Level.DEBUG, "stopped reading the solver process's log", ended);
        }
    }

    private static Thread daemon(String stream, Runnable work) {
        Thread thread = new Thread(work, "solver-std" + stream);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
