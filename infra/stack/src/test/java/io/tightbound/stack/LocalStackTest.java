package io.tightbound.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalStackTest {
    private static final List<String> REPORTED = new CopyOnWriteArrayList<>();

    private static Installation installation;
    private static Path data;
    private static LocalStack stack;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        installation = StandInService.install(temporary.resolve("Program Files"));
        data = temporary.resolve("a planner's data");
        stack = LocalStack.start(installation, StackOptions.in(data).workers(2).reporting(REPORTED::add));
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    void tellsItsOwnerAloneHowToReachEveryProcess() throws IOException {
        assertThat(Files.getPosixFilePermissions(data.resolve("endpoints.json")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        Endpoints endpoints = LocalStack.running(data).orElseThrow();
        assertThat(endpoints.pids())
                .containsOnlyKeys(
                        "kafka",
                        "postgres",
                        "generator",
                        "presolve",
                        "heuristic",
                        "heuristic-2",
                        "milp",
                        "milp-2",
                        "reporter")
                .allSatisfy((name, pid) -> assertThat(ProcessHandle.of(pid)).isPresent());
        assertThat(endpoints.http()).isEqualTo(endpoints.services().get("reporter"));
        assertThat(endpoints.toString()).doesNotContain(endpoints.password());
    }

    @Test
    void restartsAKilledServiceWithoutItsOrphansAndRecordsTheNewPid() {
        Server milp = stack.server("milp");
        long before = milp.pid();
        List<ProcessHandle> family = Processes.tree(ProcessHandle.of(before).orElseThrow());
        milp.kill();
        stack.awaitReady();
        assertThat(stack.endpoints().pids().get("milp")).isNotEqualTo(before);
        assertThat(LocalStack.running(data).orElseThrow().pids()).containsEntry("milp", milp.pid());
        assertThat(REPORTED).anyMatch(line -> line.startsWith("milp ended with status 137"));
        if (Processes.onPath("setsid")) {
            eventually(() -> family.stream().noneMatch(Processes::runs));
        }
    }

    @Test
    void restartsAKilledDatabase() {
        long before = stack.server("postgres").pid();
        stack.server("postgres").kill();
        stack.awaitReady();
        assertThat(stack.server("postgres").isAlive()).isTrue();
        assertThat(stack.endpoints().pids().get("postgres")).isNotEqualTo(before);
    }

    @Test
    void restartsAServiceThatFailsItsLivenessCheck() throws IOException {
        Service presolve = (Service) stack.server("presolve");
        long before = presolve.pid();
        var request = (HttpURLConnection)
                URI.create(presolve.url() + "/break").toURL().openConnection(Proxy.NO_PROXY);
        assertThat(request.getResponseCode()).isEqualTo(503);
        eventually(() -> presolve.pid() != before);
        stack.awaitReady();
        assertThat(REPORTED).contains("presolve fails its liveness check.");
    }

    @Test
    void refusesASecondStackInThisProcessAndThenInAnother() throws IOException, InterruptedException {
        assertThatThrownBy(() -> LocalStack.start(installation, StackOptions.in(data)))
                .hasMessageContainingAll(
                        "already running",
                        "pid " + ProcessHandle.current().pid(),
                        stack.endpoints().http(),
                        "--data");
        Process second = StackProcess.launch(installation, data);
        try {
            eventually(() -> !second.isAlive());
            assertThat(new String(second.getInputStream().readAllBytes())).contains("already running");
        } finally {
            second.destroyForcibly().waitFor();
        }
        assertThat(LocalStack.running(data)).isPresent();
    }

    @Test
    void leavesARunningStackUpAfterALease() {
        try (StackLease lease = StackLease.take(installation, StackOptions.in(data))) {
            assertThat(lease.startedStack()).isFalse();
            assertThat(lease.endpoints().kafka()).isEqualTo(stack.endpoints().kafka());
        }
        assertThat(LocalStack.running(data)).isPresent();
    }

    static void eventually(BooleanSupplier condition) {
        assertThat(Processes.await(condition, Duration.ofMinutes(4))).isTrue();
    }
}
