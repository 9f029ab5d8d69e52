package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.search.Workers;
import java.lang.System.Logger.Level;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One job's work in this process. The method runs on a thread of its own while the caller's thread reports progress
 * and watches the clock, so a method that ignores its deadline is left behind and the job is still answered. Use a run
 * once, by {@link #step} or {@link #solve}; the other methods may be called from any thread.
 */
public final class Run {
    /** How long a method may go on after it was told to stop. */
    public static final double GRACE_SECONDS = 1;

    private static final long POLL_MILLIS = 50;

    private final Engine engine;
    private final Job job;
    private final Consumer<Progress> listener;
    private final WorkClock clock;

    private volatile @Nullable Search<?, ?> search;
    private volatile Stage stage;
    private volatile boolean cancelled;
    private volatile boolean suspended;
    private volatile boolean abandoned;
    private @Nullable Progress reported;

    Run(Engine engine, Job job, Consumer<Progress> listener) {
        this.engine = engine;
        this.job = job;
        this.listener = listener;
        this.stage = job.stage();
        this.clock = new WorkClock(job.checkpoint().seconds(), job.timeLimit());
    }

    /** Runs the stage that the job waits for. After {@link #suspend} it gives the job back for that same stage. */
    public Step step() {
        return advance(false);
    }

    /** Runs that stage and all later ones. */
    public Result solve() {
        Step step = advance(true);
        return step instanceof Job handedBack ? handedBack.stopped() : (Result) step;
    }

    /** Ends the job as cancelled, with its best solution so far. */
    public void cancel() {
        cancelled = true;
        clock.expire();
    }

    /** Stops work so that another process can go on with it. */
    public void suspend() {
        if (!clock.expired()) {
            suspended = true;
            clock.expire();
        }
    }

    /** Whether a method was left running on its thread. A long-lived process should then be replaced. */
    public boolean abandoned() {
        return abandoned;
    }

    /** The best solution and bound at this moment, without the method's findings. */
    public Checkpoint checkpoint() {
        Search<?, ?> current = search;
        return current == null ? job.checkpoint() : current.checkpoint(false);
    }

    private Step advance(boolean toTheEnd) {
        try {
            if (!cancelled) {
                await(this::load);
            }
            Search<?, ?> current = search;
            while (current != null && !abandoned) {
                runStage(current);
                Optional<Stage> next = current.shouldStop() ? Optional.empty() : next(current);
                if (next.isEmpty()) {
                    break;
                }
                stage = next.get();
                if (!toTheEnd) {
                    return new Job(job.id(), stage, current.checkpoint(true), job.instance());
                }
            }
            return end(current);
        } catch (InvalidInputException refusal) {
            return refuse(refusal);
        } catch (OutOfMemoryError e) {
            return job.with(checkpoint())
                    .failed("the " + stage.label() + " stage ran out of memory; give Java more with -Xmx");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            System.getLogger(Run.class.getName()).log(Level.ERROR, "job " + job.id() + " failed", e);
            return job.with(checkpoint()).failed("the " + stage.label() + " stage failed: " + e);
        } finally {
            clock.expire();
        }
    }

    private void load() {
        Search<?, ?> loaded = open(engine.read(job.instance()));
        loaded.statistics()
                .add("readSeconds", clock.elapsed() - job.checkpoint().seconds());
        search = loaded;
    }

    private <I, S> Search<I, S> open(Problem<I, S> problem) {
        Search<I, S> opened = new Search<>(problem, clock);
        opened.restore(job.checkpoint());
        if (job.stage() == Stage.PRESOLVE) {
            problem.method().check(problem.instance(), problem.options());
            Envelope.warnings(Field.root(job.instance())).forEach(opened::warn);
            JsonNode start = job.instance().path("start");
            if (!start.isMissingNode() && !start.isNull()) {
                offerStart(opened, problem.family().readSolution(problem.instance(), Field.named("start", start)));
            }
        }
        return opened;
    }

    private static <S> void offerStart(Search<?, S> search, S start) {
        List<String> broken = search.evaluate(start).violations();
        if (broken.isEmpty()) {
            search.offer(start);
        } else {
            String more = broken.size() > 1 ? " (and " + (broken.size() - 1) + " more)" : "";
            search.warn("the start is infeasible and was not used: " + broken.get(0) + more);
        }
    }

    private <I, S> void runStage(Search<I, S> current) {
        Method<I, S> method = current.problem().method();
        Stage running = stage;
        double began = clock.elapsed();
        current.beginStage();
        report();
        try {
            if (method.stages().contains(running) && !current.shouldStop()) {
                await(() -> method.run(running, current));
            }
        } finally {
            current.statistics().add(running.label() + "Seconds", clock.elapsed() - began);
        }
        report();
    }

    private Optional<Stage> next(Search<?, ?> current) {
        return Arrays.stream(Stage.values())
                .filter(later -> later.compareTo(stage) > 0
                        && current.problem().method().stages().contains(later))
                .findFirst();
    }

    private Step end(@Nullable Search<?, ?> current) {
        boolean settled = current != null && current.settled();
        if (suspended && !cancelled && !settled) {
            Checkpoint kept = current == null ? job.checkpoint() : current.checkpoint(true);
            return new Job(job.id(), stage, kept, job.instance());
        }
        Checkpoint last = checkpoint();
        if (cancelled && !settled) {
            return job.with(last).cancelled();
        }
        Search.Verdict verdict = current == null ? null : current.verdict();
        if (verdict != null) {
            return job.with(last).result(verdict.status(), verdict.reason(), null);
        }
        if (abandoned) {
            last = last.warned(
                    clock.elapsed(), "the " + stage.label() + " stage overran the time limit and was cut off");
        }
        return job.with(last).stopped();
    }

    /** A refusal in a later stage, such as of a model too large to build, does not undo a solution already found. */
    private Result refuse(InvalidInputException refusal) {
        Checkpoint last = checkpoint();
        return last.solution() == null
                ? job.with(last).rejected(refusal)
                : job.with(last.warned(last.seconds(), "stopped early: " + refusal.getMessage()))
                        .stopped();
    }

    private void await(Runnable work) {
        Future<?> running = Workers.detach(work);
        while (!finished(running)) {
            report();
            if (clock.left() < -GRACE_SECONDS) {
                abandoned = true;
                return;
            }
        }
    }

    private boolean finished(Future<?> running) {
        try {
            // Long searches report less often, which bounds the number of progress records.
            running.get(Math.min(POLL_MILLIS + (long) (10 * clock.elapsed()), 5 * POLL_MILLIS), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (InterruptedException e) {
            cancel();
            abandoned = true;
            Thread.currentThread().interrupt();
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        }
    }

    private void report() {
        Search<?, ?> current = search;
        Progress now = current == null ? null : current.progress(job.id(), stage);
        if (now != null && !now.equals(reported)) {
            reported = now;
            listener.accept(now);
        }
    }
}
