package io.tightbound.cli.remote;

import io.tightbound.cli.ExitStatus;
import io.tightbound.cli.Terminal;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.stack.LocalStack;
import io.tightbound.stack.StackException;
import io.tightbound.stack.StackLease;
import io.tightbound.stack.StackOptions;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which stack a command talks to. Each method runs the command's work, and returns its exit status. */
final class ServerOptions {

    static final String TOKEN_HELP = "%nA server that needs a token is sent the one in TIGHTBOUND_TOKEN.";

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final long WIND_UP_SECONDS = 5;

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "The reporter's address [$TIGHTBOUND_SERVER, else the local stack].")
    private @Nullable String server;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The local stack's folder [$TIGHTBOUND_DATA, else ~/.local/share/tightbound].")
    private @Nullable Path data;

    /** Works with a stack that is up. */
    int withRunning(PrintWriter err, ToIntFunction<Reporter> work) {
        return explained(err, () -> {
            String address = given();
            return work.applyAsInt(reporter(address == null ? running() : address, err));
        });
    }

    /** Works with a stack that is up, or else with a local one that is started for the work and stopped after it. */
    int withAny(int workers, PrintWriter err, ToIntFunction<Reporter> work) {
        if (workers < 1 || workers > StackOptions.MAX_WORKERS) {
            throw new InvalidInputException(
                    "--workers", "found " + workers + "; give 1 to " + StackOptions.MAX_WORKERS);
        }
        if (given() != null) {
            return withRunning(err, work);
        }
        CountDownLatch done = new CountDownLatch(1);
        StackOptions options = StackOptions.in(folder())
                .workers(workers)
                .reporting(err::println)
                .beforeSignalStop(() -> windUp(done));
        return explained(err, () -> {
            try (StackLease stack = LocalStack.useOrStart(options)) {
                try {
                    return work.applyAsInt(reporter(stack.endpoints().http(), err));
                } finally {
                    done.countDown();
                }
            }
        });
    }

    /** After Ctrl-C the work still needs the stack, to cancel its jobs and fetch their plans. */
    private static void windUp(CountDownLatch done) {
        try {
            done.await(WIND_UP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static int explained(PrintWriter err, IntSupplier work) {
        try {
            return work.getAsInt();
        } catch (ServerException e) {
            err.println("tightbound: " + Terminal.printable(String.valueOf(e.getMessage())));
            return e.refusesInput() ? ExitStatus.REJECTED : ExitStatus.FAILED;
        } catch (StackException e) {
            err.println("tightbound: " + e.getMessage());
            return ExitStatus.FAILED;
        }
    }

    private static Reporter reporter(String address, PrintWriter err) {
        return new Reporter(new Http(
                address, setting("TIGHTBOUND_TOKEN"), PATIENCE, notice -> err.println(Terminal.printable(notice))));
    }

    private String running() {
        return LocalStack.running(folder())
                .orElseThrow(() -> new ServerException(
                        ServerException.NO_ANSWER,
                        "",
                        "no stack is up in " + folder() + "; start one with 'tightbound up', or give --server URL"))
                .http();
    }

    private Path folder() {
        return Objects.requireNonNullElseGet(data, StackOptions::defaultData);
    }

    /** The address that the user gave, without a last slash. {@code --data} wins over the environment's. */
    private @Nullable String given() {
        String typed = server == null && data == null ? setting("TIGHTBOUND_SERVER") : server;
        if (typed == null) {
            return null;
        }
        String address = (typed.contains("://") ? typed : "http://" + typed).replaceFirst("/+$", "");
        if (!isWebAddress(address)) {
            throw new InvalidInputException(
                    "--server", "found \"" + typed + "\"; give an address such as http://127.0.0.1:8080");
        }
        return address;
    }

    private static boolean isWebAddress(String address) {
        try {
            URI uri = new URI(address);
            return address.matches("(?i)https?://[^?#]+") && uri.getAuthority() != null && uri.getPort() <= 0xFFFF;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static @Nullable String setting(String name) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? null : value.strip();
    }
}
