package io.tightbound.stack;

import static io.tightbound.stack.LocalStackTest.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackLifetimeTest {
    private Installation installation;
    private Path data;

    @BeforeEach
    void install(@TempDir Path temporary) throws IOException {
        installation = StandInService.install(temporary.resolve("home"));
        data = temporary.resolve("data");
    }

    @Test
    void leavesNothingAfterSigkillStartsAgainAndStopsInOrderOnSigterm() throws IOException, InterruptedException {
        Process killed = up();
        String password = LocalStack.running(data).orElseThrow().password();
        List<ProcessHandle> orphans = Processes.tree(killed.toHandle());
        killed.destroyForcibly().waitFor();
        assertThat(LocalStack.running(data)).isEmpty();
        eventually(() -> orphans.stream().noneMatch(Processes::runs));

        Process terminated = up();
        Endpoints endpoints = LocalStack.running(data).orElseThrow();
        terminated.toHandle().destroy();
        terminated.waitFor();
        assertThat(terminated.getInputStream()).asString(StandardCharsets.UTF_8).contains("up at the signal: true");
        assertThat(endpoints.password()).isEqualTo(password);
        assertThat(endpoints.pids().values())
                .allMatch(pid -> ProcessHandle.of(pid).isEmpty());
        assertThat(data.resolve("endpoints.json")).doesNotExist();
        assertThat(data.resolve("logs/milp.log")).content().contains("stopped before the broker");
    }

    @Test
    void keepsAStackStartedForOneCommandUntilASecondIsDone() {
        List<String> reported = new CopyOnWriteArrayList<>();
        StackLease host = StackLease.take(installation, StackOptions.in(data).reporting(reported::add));
        long broker = host.endpoints().pids().get("kafka");
        CompletableFuture<Void> closing;
        try (StackLease guest = StackLease.take(installation, StackOptions.in(data))) {
            closing = CompletableFuture.runAsync(host::close);
            eventually(() -> closing.isDone() || reported.stream().anyMatch(line -> line.startsWith("Keeping")));
            assertThat(guest.startedStack()).isFalse();
            assertThat(ProcessHandle.of(broker)).isPresent();
        }
        closing.join();
        assertThat(ProcessHandle.of(broker)).isEmpty();
    }

    @Test
    void quotesTheLogOfAServiceThatCannotStartAndLeavesNothing() {
        StackOptions options = StackOptions.in(data).environment(Map.of("STAND_IN_FAULT", "no licence"));
        assertThatThrownBy(() -> LocalStack.start(installation, options))
                .hasMessageContainingAll("ended with status 1 while starting", "no licence", ".log");
        assertThat(PidFile.allIn(data.resolve("run")))
                .isNotEmpty()
                .allMatch(file -> file.process().isEmpty());
    }

    @Test
    void namesABusyPortAndGivesTheFolderBack() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            int port = busy.getLocalPort();
            assertThatThrownBy(() -> start(new PortChoice(port, 0, 0)))
                    .hasMessageContainingAll("Port " + port + " is in use", "--port 0");
            assertThatThrownBy(() -> start(new PortChoice(0, port, 0))).hasMessageContaining("--kafka-port");
        }
    }

    @Test
    void namesAMissingService() throws IOException {
        Files.delete(installation.service("milp"));
        assertThatThrownBy(() -> start(PortChoice.FREE)).hasMessageContainingAll("milp service is missing", "Unpack");
    }

    @Test
    void refusesImpossibleOptions() {
        assertThatThrownBy(() -> new PortChoice(70_000, null, null)).hasMessageContaining("--port is 70000");
        assertThatThrownBy(() -> new PortChoice(8080, 8080, null)).hasMessageContaining("given twice");
        assertThatThrownBy(() -> StackOptions.in(data).workers(0)).hasMessageContaining("--workers is 0");
    }

    @Test
    void killsARecordedOrphanOnTakingTheFolder() throws IOException {
        DataFolder folder = new DataFolder(data);
        folder.create();
        Process orphan = new ProcessBuilder("sleep", "300").start();
        try {
            new PidFile(folder.run().resolve("milp-7.pid")).write(orphan.toHandle());
            FolderLock.take(folder).orElseThrow().release();
            assertThat(Processes.runs(orphan.toHandle())).isFalse();
        } finally {
            orphan.destroyForcibly();
        }
    }

    @Test
    void movesALongLogAside() throws IOException {
        Path log = Files.writeString(Files.createDirectories(data).resolve("milp.log"), "twelve bytes");
        new LogFile(log).rotateAbove(12);
        assertThat(log).hasContent("twelve bytes");
        new LogFile(log).rotateAbove(11);
        assertThat(log).isEmptyFile();
        assertThat(data.resolve("milp.log.1")).hasContent("twelve bytes");
    }

    private void start(PortChoice ports) {
        LocalStack.start(installation, StackOptions.in(data).ports(ports)).close();
    }

    private Process up() throws IOException {
        Process process = StackProcess.launch(installation, data);
        eventually(() -> !process.isAlive() || LocalStack.running(data).isPresent());
        if (!process.isAlive()) {
            throw new AssertionError(new String(process.getInputStream().readAllBytes()));
        }
        return process;
    }
}
