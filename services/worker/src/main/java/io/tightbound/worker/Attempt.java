package io.tightbound.worker;

import io.tightbound.core.Checkpoint;
import io.tightbound.core.Job;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Run;
import io.tightbound.core.Step;
import io.tightbound.worker.Frame.Kind;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One try at one stage of a job, in the child. {@link #cancel} and {@link #suspend} may be called from any thread at any
 * time: before {@link #run} they are remembered, and after it they do nothing.
 */
public final class Attempt {
    /** The child cuts off an overrunning method itself; this is for a child that cannot even do that. */
    private static final double PATIENCE_SECONDS = Run.GRACE_SECONDS + 0.4;

    private static final double START_UP_SECONDS = 120;
    private static final long POLL_MILLIS = 50;

    private final WorkerProcess worker;
    private final Job job;
    private final long origin = System.nanoTime();

    private @Nullable Child listening;
    private @Nullable Kind request;
    private double killAt = Double.POSITIVE_INFINITY;
    private double startedAt = Double.NaN;
    private Checkpoint heard;
    private boolean childFit = true;

    Attempt(WorkerProcess worker, Job job) {
        this.worker = worker;
        this.job = job;
        this.heard = job.checkpoint();
    }

    /** Ends the job as cancelled, with its best solution so far, within two seconds. */
    public void cancel() {
        ask(Kind.CANCEL);
    }

    /** Hands the job back for the same stage, with its best solution so far, within two seconds. */
    public void suspend() {
        ask(Kind.SUSPEND);
    }

    /** Runs the stage, telling the listener on this thread. It returns within the job's time left plus two seconds. */
    public Ending run(Consumer<Progress> listener) throws InterruptedException {
        Child child = worker.child();
        Frame order = Frame.of(Kind.RUN, job);
        synchronized (this) {
            if (request != null) {
                return new Ending.Finished(request == Kind.CANCEL ? job.cancelled() : job);
            }
            child.workOn(job.id());
            child.send(order);
            listening = child;
        }
        boolean clean = false;
        try {
            Ending ending = follow(child, listener);
            clean = childFit;
            return ending;
        } finally {
            synchronized (this) {
                listening = null;
            }
            if (!clean) {
                worker.replace(child);
            }
        }
    }

    private synchronized void ask(Kind wish) {
        if (request != Kind.CANCEL) {
            request = wish;
            killAt = Math.min(killAt, now() + PATIENCE_SECONDS);
            if (listening != null) {
                listening.send(Frame.of(wish));
            }
        }
    }

    private Ending follow(Child child, Consumer<Progress> listener) throws InterruptedException {
        double giveUpAt = now() + START_UP_SECONDS;
        while (true) {
            Optional<Frame> frame = child.receive(POLL_MILLIS);
            Optional<Step> step = frame.flatMap(received -> hear(received, listener));
            if (step.isPresent()) {
                return new Ending.Finished(step.get());
            }
            if (child.gone() || (Double.isNaN(startedAt) && now() > giveUpAt)) {
                childFit = false;
                heard = heard.afterCrash();
                String cause = "the solver process " + child.epitaph();
                return new Ending.Crashed(
                        salvaged("the " + job.stage().label() + " stage was cut short: " + cause), cause);
            }
            if (frame.isEmpty() && overdue()) {
                childFit = false;
                return new Ending.Finished(cutOff());
            }
        }
    }

    private Optional<Step> hear(Frame frame, Consumer<Progress> listener) {
        switch (frame.kind()) {
            case STARTED -> started();
            case PROGRESS -> listener.accept(frame.as(Progress.class));
            case CHECKPOINT -> heard = frame.as(Checkpoint.class);
            case SPENT -> childFit = false;
            case FORWARD -> {
                Frame.Onward onward = frame.as(Frame.Onward.class);
                return Optional.of(new Job(job.id(), onward.stage(), onward.checkpoint(), job.instance()));
            }
            case RESULT -> {
                return Optional.of(frame.as(Result.class));
            }
            case RUN, CANCEL, SUSPEND -> throw new IllegalStateException("the child sent " + frame.kind());
        }
        return Optional.empty();
    }

    private synchronized void started() {
        startedAt = now();
        double left = Math.max(0, job.timeLimit() - job.checkpoint().seconds());
        killAt = Math.min(killAt, startedAt + left + PATIENCE_SECONDS);
    }

    private synchronized boolean overdue() {
        return now() > killAt;
    }

    private synchronized Step cutOff() {
        Job last = salvaged("the " + job.stage().label() + " stage did not stop in time and was cut off");
        if (request == null) {
            return last.stopped();
        }
        return request == Kind.CANCEL ? last.cancelled() : last;
    }

    /** The job as last heard of. Checkpoints come without findings, so it keeps those that it arrived with. */
    private Job salvaged(String warning) {
        double seconds = job.checkpoint().seconds() + (Double.isNaN(startedAt) ? 0 : now() - startedAt);
        return job.with(
                heard.warned(seconds, warning).withFindings(job.checkpoint().findings()));
    }

    private double now() {
        return (System.nanoTime() - origin) / 1e9;
    }
}
