package io.tightbound.cli.remote;

import io.tightbound.files.Input;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one {@code run}. A thread of its own submits them in order, well ahead of the one that is being waited for,
 * so that no worker idles while results are printed in the order of the input.
 */
final class Batch {

    /** Bounds what Ctrl-C has to cancel. */
    private static final int MOST_AHEAD = 1000;

    private final Reporter reporter;
    private final Deque<Ticket> open = new ArrayDeque<>();
    private boolean allSubmitted;
    private boolean cancelled;
    private @Nullable Throwable failure;

    Batch(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Starts to submit what the source hands over. */
    void start(Consumer<Consumer<Input>> source) {
        Thread submitter = new Thread(
                () -> {
                    source.accept(this::submit);
                    endSubmissions(null);
                },
                "submit");
        submitter.setUncaughtExceptionHandler((thread, fault) -> endSubmissions(fault));
        submitter.setDaemon(true);
        submitter.start();
    }

    /** The oldest job that is not {@link #done}, or null when there will be none. Throws what stopped the submissions. */
    synchronized @Nullable Ticket next() {
        while (open.isEmpty() && !allSubmitted && !cancelled) {
            await();
        }
        if (open.isEmpty() && !cancelled && failure != null) {
            throw failure instanceof RuntimeException fault ? fault : new IllegalStateException(failure);
        }
        return open.peekFirst();
    }

    synchronized void done() {
        open.removeFirst();
        notifyAll();
    }

    /** How many jobs follow the one that {@link #next} gives. */
    synchronized int waiting() {
        return Math.max(0, open.size() - 1);
    }

    /** Submits no more, and asks every open job to stop. Returns at once. */
    synchronized void cancel() {
        cancelled = true;
        notifyAll();
        List<Ticket> tickets = List.copyOf(open);
        Thread canceller = new Thread(() -> tickets.forEach(this::stop), "cancel");
        canceller.setDaemon(true);
        canceller.start();
    }

    private void submit(Input input) {
        awaitRoom();
        Ticket ticket = Ticket.submit(reporter, input);
        if (!add(ticket)) {
            stop(ticket);
        }
    }

    private void stop(Ticket ticket) {
        // A refused id is somebody else's job.
        if (ticket.refusal() == null) {
            reporter.cancel(ticket.id());
        }
    }

    private synchronized void awaitRoom() {
        while (open.size() >= MOST_AHEAD && !cancelled) {
            await();
        }
        if (cancelled) {
            throw new CancellationException();
        }
    }

    /** Whether the batch is still wanted. */
    private synchronized boolean add(Ticket ticket) {
        open.addLast(ticket);
        notifyAll();
        return !cancelled;
    }

    private synchronized void endSubmissions(@Nullable Throwable fault) {
        allSubmitted = true;
        failure = fault;
        notifyAll();
    }

    @SuppressWarnings("WaitNotInLoop") // Each caller loops.
    private synchronized void await() {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
