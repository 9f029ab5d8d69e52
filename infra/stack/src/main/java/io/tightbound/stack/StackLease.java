package io.tightbound.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The use of a stack for one command. Closing it stops the stack only if the lease started it, and then only after
 * the commands that joined meanwhile are done.
 *
 * <p>A guest signs in and then looks for the endpoints; the host removes the endpoints and then looks for guests. So
 * one of them always sees the other.
 */
public final class StackLease implements AutoCloseable {
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final StackOptions options;
    private final Endpoints endpoints;
    private final PidFile signature;
    private final @Nullable LocalStack own;

    private StackLease(StackOptions options, Endpoints endpoints, PidFile signature, @Nullable LocalStack own) {
        this.options = options;
        this.endpoints = endpoints;
        this.signature = signature;
        this.own = own;
    }

    static StackLease take(Installation installation, StackOptions options) {
        DataFolder folder = options.folder;
        folder.create();
        PidFile signature = new PidFile(guests(folder).resolve(UUID.randomUUID() + ".pid"));
        try {
            DataFolder.createPrivate(guests(folder));
            for (int attempt = 0; !Thread.currentThread().isInterrupted(); attempt++) {
                signature.write(ProcessHandle.current());
                Optional<Endpoints> running = LocalStack.running(folder.root());
                if (running.isPresent()) {
                    return new StackLease(options, running.get(), signature, null);
                }
                Files.delete(signature.path());
                Optional<LocalStack> started = LocalStack.startIfFree(installation, options);
                if (started.isPresent()) {
                    return new StackLease(options, started.get().endpoints(), signature, started.get());
                }
                if (attempt == 0) {
                    options.report.accept("Waiting for the stack that is starting or stopping in " + folder.root());
                }
                Processes.await(() -> Files.exists(folder.endpoints()), RETRY);
            }
        } catch (IOException e) {
            throw new StackException("The data folder " + folder.root() + " cannot be written", e);
        }
        throw new StackException("Interrupted while waiting for the stack in " + folder.root());
    }

    public Endpoints endpoints() {
        return endpoints;
    }

    /** Whether the stack was started for this lease. */
    public boolean startedStack() {
        return own != null;
    }

    @Override
    public void close() {
        if (own == null) {
            forget(signature);
            return;
        }
        try (LocalStack stack = own) {
            stack.withdraw();
            if (hasGuests()) {
                options.report.accept("Keeping the stack up until another command that uses it is done");
                Processes.await(() -> !hasGuests(), Duration.ofNanos(Long.MAX_VALUE));
            }
        }
    }

    private boolean hasGuests() {
        boolean any = false;
        for (PidFile guest : PidFile.allIn(guests(options.folder))) {
            if (guest.process().isPresent()) {
                any = true;
            } else {
                forget(guest);
            }
        }
        return any;
    }

    private void forget(PidFile guest) {
        try {
            Files.deleteIfExists(guest.path());
        } catch (IOException e) {
            options.report.accept(guest.path() + " could not be removed: " + e.getMessage());
        }
    }

    private static Path guests(DataFolder folder) {
        return folder.run().resolve("guests");
    }
}
