package io.tightbound.stack;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * PostgreSQL on loopback, with durable commits and password authentication. Its cluster is {@code DATA/postgres}, and
 * its generated password is in {@code DATA/postgres.password}.
 */
public final class Postgres extends Server {
    private static final String NAME = "tightbound";
    private static final int STATUS_LINE = 7;
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + Ports.HOST,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            // The server's memory grows with the database until these are full. The system caches the files anyway.
            "shared_buffers=16MB");

    private final int port;
    private final Path cluster;
    private final Path passwordFile;

    /** A server on a free port, not yet started. */
    public Postgres(Path data) {
        this(data, Ports.free());
    }

    public Postgres(Path data, int port) {
        super("postgres", data);
        this.port = port;
        this.cluster = folder.root().resolve("postgres");
        this.passwordFile = folder.root().resolve("postgres.password");
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://" + Ports.HOST + ":" + port + "/" + NAME;
    }

    /** The database's owner, a superuser. */
    public String user() {
        return NAME;
    }

    /** The password, which exists from the first start on. */
    public String password() {
        return new PasswordFile(passwordFile).read();
    }

    @Override
    ProcessBuilder prepare() throws IOException {
        PostgresBinaries binaries = PostgresBinaries.unpacked(folder.root());
        if (!Files.exists(cluster)) {
            createCluster(binaries);
        }
        releaseCluster();
        List<String> arguments = new ArrayList<>(List.of("-D", cluster.toString(), "-p", Integer.toString(port)));
        SETTINGS.forEach(setting -> arguments.addAll(List.of("-c", setting)));
        return builder(binaries.command("postgres", arguments));
    }

    @Override
    boolean isReady() {
        List<String> lines = lockLines();
        return lines.size() > STATUS_LINE
                && lines.get(0).equals(Long.toString(pid()))
                && lines.get(STATUS_LINE).startsWith("ready");
    }

    /** SIGINT is PostgreSQL's fast shutdown; SIGTERM would wait for every client to leave. */
    @Override
    String orphanSignal() {
        return "INT";
    }

    @Override
    void askToStop(Process running) throws IOException {
        running.getOutputStream().close();
    }

    /** Builds the cluster aside, so that an interrupted first start leaves nothing half made. */
    private void createCluster(PostgresBinaries binaries) throws IOException {
        new PasswordFile(passwordFile).readOrCreate();
        Path draft = folder.root().resolve("postgres.draft");
        DataFolder.deleteTree(draft);
        List<String> initdb = List.of(
                "--pgdata=" + draft,
                "--username=" + NAME,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--no-locale",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--no-instructions");
        run(binaries.command("initdb", initdb), "");
        List<String> single = List.of("--single", "-D", draft.toString(), "-c", "exit_on_error=on", "postgres");
        run(binaries.command("postgres", single), "CREATE DATABASE " + NAME + ";\n");
        Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private void run(List<String> command, String input) throws IOException {
        Process process = builder(command)
                .directory(folder.run().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
                .start();
        try (OutputStream stream = process.getOutputStream()) {
            stream.write(input.getBytes(StandardCharsets.UTF_8));
        }
        if (!Processes.await(() -> !process.isAlive(), START_LIMIT)) {
            Processes.kill(Processes.tree(process.toHandle()));
            throw failure("did not finish creating its database");
        }
        if (process.exitValue() != 0) {
            throw failure("could not create its database"
                    + (PostgresBinaries.isRoot() ? "; as root it needs user namespaces, so try a normal user" : ""));
        }
    }

    /** Ends an orphan that holds the cluster, and removes a lock whose pid may since have gone to a stranger. */
    private void releaseCluster() throws IOException {
        Optional<ProcessHandle> holder = lockLines().stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
                .findFirst();
        if (holder.isEmpty()) {
            return;
        }
        if (holder.get().info().commandLine().orElse("").contains("postgres -D " + cluster + " ")) {
            Processes.kill(Processes.tree(holder.get()));
        }
        Files.deleteIfExists(cluster.resolve("postmaster.pid"));
    }

    private List<String> lockLines() {
        try {
            return Files.readAllLines(cluster.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return List.of();
        }
    }

    private static ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        // The user's settings for another server, or a locale that is not installed, must not reach this one.
        builder.environment().keySet().removeIf(key -> key.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }
}
