package io.tightbound.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;

/**
 * Kafka, PostgreSQL and the five services as supervised child processes, with their data in one folder. While they are
 * up, {@code endpoints.json} in that folder says how to reach them. They stop, in order, on {@link #close} or when this
 * process is told to end.
 */
public final class LocalStack implements AutoCloseable {
    /** Time for a worker to hand its job back. */
    private static final Duration SERVICE_GRACE = Duration.ofSeconds(20);

    private final StackOptions options;
    private final FolderLock lock;
    private final Lineup lineup;
    private final Supervisor supervisor;
    private final Thread shutdownHook = new Thread(this::stopOnSignal, "stop-stack");
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean closed;
    private boolean advertised;

    private LocalStack(StackOptions options, FolderLock lock, Lineup lineup) {
        this.options = options;
        this.lock = lock;
        this.lineup = lineup;
        this.supervisor = new Supervisor(this::restart, options.report);
    }

    /** Starts a stack and waits until all of it is ready. If that fails, nothing is left running. */
    public static LocalStack start(StackOptions options) {
        return start(Installation.find(), options);
    }

    /** The endpoints of the stack that is up in a folder, if one is. */
    public static Optional<Endpoints> running(Path data) {
        DataFolder folder = new DataFolder(data);
        return FolderLock.holder(folder).flatMap(holder -> Endpoints.read(folder.endpoints()));
    }

    /** The stack that is up in the options' folder, or else a new one that lasts until the lease is closed. */
    public static StackLease useOrStart(StackOptions options) {
        return StackLease.take(Installation.find(), options);
    }

    static LocalStack start(Installation installation, StackOptions options) {
        return startIfFree(installation, options).orElseThrow(() -> inUse(options.folder));
    }

    static Optional<LocalStack> startIfFree(Installation installation, StackOptions options) {
        return FolderLock.take(options.folder).map(lock -> {
            Lineup lineup;
            try {
                lineup = new Lineup(installation, options);
            } catch (RuntimeException e) {
                release(lock, options);
                throw e;
            }
            LocalStack stack = new LocalStack(options, lock, lineup);
            stack.boot();
            return stack;
        });
    }

    /** The endpoints, with the pids as they are now. */
    public synchronized Endpoints endpoints() {
        return lineup.endpoints();
    }

    /** A server by its name in {@link Endpoints#pids}. One that is killed is restarted; one that is stopped is not. */
    public Server server(String name) {
        return lineup.all().stream()
                .filter(server -> server.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no server named " + name + "; there are "
                        + endpoints().pids().keySet()));
    }

    /** Waits until every server that has died is back and ready. */
    public void awaitReady() {
        for (Server server : lineup.all()) {
            if (!Processes.await(server::isSettled, Server.START_LIMIT)) {
                throw server.failure("did not come back");
            }
        }
    }

    /** Waits until the stack has been stopped, by another thread or by a signal. */
    public void awaitStop() throws InterruptedException {
        stopped.await();
    }

    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException e) {
            // The process is ending, and the hook finds nothing left to do.
        }
    }

    /** Removes {@code endpoints.json}, so that nobody else starts to use the stack. */
    synchronized void withdraw() {
        advertised = false;
        try {
            Files.deleteIfExists(options.folder.endpoints());
        } catch (IOException e) {
            options.report.accept(options.folder.endpoints() + " could not be removed: " + e.getMessage());
        }
    }

    private void boot() {
        try {
            Runtime.getRuntime().addShutdownHook(shutdownHook);
            options.report.accept("Starting Kafka and PostgreSQL in " + options.folder.root());
            startAll(lineup.stores());
            options.report.accept("Starting the services");
            synchronized (this) {
                lineup.addServices();
            }
            startAll(lineup.services());
            advertise();
            supervisor.watch(lineup.all());
        } catch (RuntimeException e) {
            boolean interrupted = closed;
            close();
            throw interrupted ? stoppedEarly() : e;
        }
    }

    private void startAll(List<Server> servers) {
        servers.forEach(this::launch);
        // One that dies ends the wait for the others, which may be waiting for it.
        List<Server> launched = lineup.all().stream().filter(Server::isWanted).toList();
        for (Server server : servers) {
            boolean settled = Processes.await(
                    () -> launched.stream().anyMatch(Server::hasCrashed) || server.isSettled(), Server.START_LIMIT);
            launched.stream().filter(Server::hasCrashed).forEach(Server::awaitReady);
            if (!settled) {
                throw server.failure("was not ready after " + Server.START_LIMIT.toSeconds() + " s");
            }
        }
    }

    private synchronized void launch(Server server) {
        if (closed) {
            throw stoppedEarly();
        }
        server.launch();
    }

    private synchronized void restart(Server server) {
        if (!closed && server.hasCrashed()) {
            server.launch();
            if (advertised) {
                advertise();
            }
        }
    }

    private synchronized void advertise() {
        if (closed) {
            throw stoppedEarly();
        }
        try {
            lineup.endpoints().write(options.folder.endpoints());
            advertised = true;
        } catch (IOException e) {
            throw new StackException(options.folder.endpoints() + " could not be written", e);
        }
    }

    private void stopOnSignal() {
        try {
            options.beforeSignalStop.run();
        } finally {
            stop();
        }
    }

    private synchronized void stop() {
        if (closed) {
            return;
        }
        closed = true;
        supervisor.end();
        withdraw();
        options.report.accept("Stopping the stack");
        // Services first: a worker needs the broker to hand its job back.
        stopAll(lineup.services(), lineup.broker.isAlive() ? SERVICE_GRACE : Duration.ZERO);
        stopAll(lineup.stores(), Server.GRACE);
        release(lock, options);
        stopped.countDown();
    }

    private static void stopAll(List<Server> servers, Duration grace) {
        servers.forEach(Server::beginStop);
        Processes.await(() -> servers.stream().noneMatch(Server::isAlive), grace);
        servers.forEach(server -> server.finishStop(Duration.ZERO));
    }

    private static void release(FolderLock lock, StackOptions options) {
        try {
            lock.release();
        } catch (IOException e) {
            options.report.accept("The lock on " + options.folder.root() + " was not released: " + e.getMessage());
        }
    }

    private static StackException stoppedEarly() {
        return new StackException("The stack was stopped before it was ready.");
    }

    private static StackException inUse(DataFolder folder) {
        String holder = FolderLock.holder(folder)
                .map(process -> " (pid " + process.pid() + ")")
                .orElse("");
        String address = running(folder.root()).map(up -> " at " + up.http()).orElse("");
        return new StackException("A stack is already running in " + folder.root() + holder + address
                + ". Use that one, stop it, or choose another folder with --data.");
    }
}
