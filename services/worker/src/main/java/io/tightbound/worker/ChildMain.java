package io.tightbound.worker;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Job;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Run;
import io.tightbound.core.Status;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.worker.Frame.Kind;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The child's side: runs the stages that arrive on standard input, and lives exactly as long as that is open. */
final class ChildMain {
    private static final long CHECKPOINT_MILLIS = 100;
    private static final long INSTANT_NANOS = TimeUnit.MILLISECONDS.toNanos(40);
    private static final String WARM_UP = """
            {"id": "warm-up", "problem": "linear-model", "format": "lp",
             "model": "max\\n 2 x + 3 y\\nst\\n 2 x + 2 y <= 3\\nbinary\\n x y\\nend"}""";

    private final Engine engine = Engine.load();
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    private final ExecutorService runner = Executors.newSingleThreadExecutor();
    private final ScheduledExecutorService checkpoints = Executors.newSingleThreadScheduledExecutor();

    private volatile @Nullable Run current;
    private volatile boolean improved;
    private volatile long startedAt;
    private long nextCheckpoint = System.nanoTime();

    private ChildMain() {}

    public static void main(String[] args) {
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            System.err.println("the solver process stops after " + fault);
            Runtime.getRuntime().halt(1);
        });
        ChildMain child = new ChildMain();
        child.warmUp();
        // A signal to the whole process group is for the service, which then asks for the job back.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }));
        child.serve();
    }

    /** Loads HiGHS and the JSON mappings, so that the first job does not pay for them. */
    private void warmUp() {
        JsonNode document = Json.parse(WARM_UP);
        Job job = Frame.of(Kind.RUN, Job.of("warm-up", document)).as(Job.class);
        Json.bytes(engine.start(job, Json::bytes).solve());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It repeats until the process ends.
    private void serve() {
        checkpoints.scheduleWithFixedDelay(
                this::checkpoint, CHECKPOINT_MILLIS, CHECKPOINT_MILLIS, TimeUnit.MILLISECONDS);
        DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
        try {
            while (true) {
                obey(Frame.read(in));
            }
        } catch (IOException serviceIsGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private void obey(Frame frame) {
        Run run = current;
        if (frame.kind() == Kind.RUN) {
            Run started = engine.start(frame.as(Job.class), this::progress);
            current = started;
            startedAt = System.nanoTime();
            send(Frame.of(Kind.STARTED));
            runner.execute(() -> finish(started, started.step()));
        } else if (run != null && frame.kind() == Kind.CANCEL) {
            run.cancel();
        } else if (run != null && frame.kind() == Kind.SUSPEND) {
            run.suspend();
        }
    }

    /** A solution goes ahead of the news of it, so that a crash keeps it. An instant stage sends it as it ends. */
    private void progress(Progress progress) {
        improved = true;
        if (progress.objective() != null && System.nanoTime() - startedAt > INSTANT_NANOS) {
            checkpoint();
        }
        send(Frame.of(Kind.PROGRESS, progress));
    }

    /** Sends the best solution so far, which outlives a crash. A large one takes at most a tenth of the time. */
    private synchronized void checkpoint() {
        Run run = current;
        long began = System.nanoTime();
        if (run != null && improved && began - nextCheckpoint >= 0) {
            improved = false;
            send(Frame.of(Kind.CHECKPOINT, run.checkpoint()));
            nextCheckpoint = began + 10 * (System.nanoTime() - began);
        }
    }

    private synchronized void finish(Run run, Step step) {
        current = null;
        if (run.abandoned() || (step instanceof Result result && result.status() == Status.FAILED)) {
            send(Frame.of(Kind.SPENT));
        }
        send(
                step instanceof Job job
                        ? Frame.of(Kind.FORWARD, new Frame.Onward(job.stage(), job.checkpoint()))
                        : Frame.of(Kind.RESULT, (Result) step));
    }

    private synchronized void send(Frame frame) {
        try {
            frame.write(out);
        } catch (IOException serviceIsGone) {
            Runtime.getRuntime().halt(0);
        }
    }
}
