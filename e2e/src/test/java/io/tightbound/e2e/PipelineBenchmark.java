package io.tightbound.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/**
 * Measures the local stack, from a plain producer's send to the row in PostgreSQL, and prints the figures. It runs only
 * when named: {@code mvn verify -pl e2e -am -Dit.test=PipelineBenchmark}; docs/performance.md has the whole command.
 */
class PipelineBenchmark {

    private static final int WARM_UP = 100;
    private static final int TIMED = 200;
    private static final int FLOOD = Integer.getInteger("tightbound.flood.jobs", 10_000);
    private static final int PARTS = 5;
    private static final int BATCH = 20;
    private static final int LIMIT = 3;

    /** Makes the n-th job of a run, with the given id. */
    private interface Jobs extends BiFunction<String, Integer, JsonNode> {}

    private final Engine engine = Engine.load();
    private final Jobs knapsacks =
            (id, seed) -> engine.generate("congested-knapsack", Json.object().put("customers", 10), seed)
                    .put("id", id);

    @Test
    void latency() throws Exception {
        try (Pipeline pipeline = Pipeline.start("latency", 1)) {
            latency(pipeline, "knapsack", knapsacks);
            latency(pipeline, "lot-sizing", Instances::smallPlan);
        }
    }

    @Test
    void throughput() throws Exception {
        try (Pipeline pipeline = Pipeline.start("throughput", 1)) {
            long start = System.nanoTime();
            for (int i = 0; i < FLOOD; i++) {
                pipeline.kafka().enqueue(knapsacks.apply("flood-" + i, i));
            }
            for (int part = 1; part <= PARTS; part++) {
                int done = part * FLOOD / PARTS;
                awaitEnd(pipeline, "flood-" + (done - 1), Duration.ofMillis(100));
                print("%,d jobs after %.1f s; the stack holds %s", done, since(start), memory(pipeline));
            }
            List<Database.Row> rows = pipeline.database().finished("flood-%", FLOOD);
            print("throughput: %.0f jobs a second", FLOOD / since(start));
            assertThat(rows).allMatch(row -> row.status().equals("optimal"));
        }
    }

    @Test
    void deadlines() throws Exception {
        try (Pipeline pipeline = Pipeline.start("deadlines", 1)) {
            KafkaUser kafka = pipeline.kafka().listening();
            runBatch(pipeline, "warm-", 1);
            long start = System.nanoTime();
            kafka.submit(Instances.endless("limited", LIMIT));
            awaitEnd(pipeline, "limited", Duration.ofMillis(10));
            print("a job with a limit of %d s: %.2f s", LIMIT, since(start));

            start = System.nanoTime();
            kafka.submit(Instances.endless("frozen", LIMIT));
            kafka.solutionAfter("frozen", 0);
            freezeSolver(pipeline.stack().server("milp").pid());
            awaitEnd(pipeline, "frozen", Duration.ofMillis(10));
            print("the same with its solver process frozen: %.2f s", since(start));

            kafka.submit(Instances.endless("running", 3600));
            kafka.solutionAfter("running", 0);
            kafka.submit(Instances.endless("queued", 3600));
            pipeline.database().awaitQueued("queued", Stage.MILP);
            for (String id : List.of("queued", "running")) {
                start = System.nanoTime();
                kafka.cancel(id);
                awaitEnd(pipeline, id, Duration.ofMillis(10));
                print("cancelling a %s job: %.2f s", id, since(start));
            }
        }
    }

    @Test
    void scaling() throws Exception {
        double one = batchSeconds(1);
        double two = batchSeconds(2);
        print("%d jobs of 1 s: %.1f s on one worker, %.1f s on two, %.2f times as fast", BATCH, one, two, one / two);
    }

    private static void latency(Pipeline pipeline, String kind, Jobs jobs) throws Exception {
        double[] millis = new double[TIMED];
        try (Connection connection = pipeline.database().connect()) {
            for (int i = -WARM_UP; i < TIMED; i++) {
                JsonNode instance = jobs.apply(kind + i, i);
                long start = System.nanoTime();
                pipeline.kafka().enqueue(instance);
                awaitEnd(connection, kind + i, Duration.ofMillis(3));
                millis[Math.max(i, 0)] = 1000 * since(start);
            }
        }
        Arrays.sort(millis);
        print("latency of %s: median %.0f ms, 95%% within %.0f ms", kind, millis[TIMED / 2], millis[TIMED * 95 / 100]);
        assertThat(pipeline.database().rows(kind + "%"))
                .allMatch(row -> row.status().equals("optimal"));
    }

    private static void freezeSolver(long service) throws IOException, InterruptedException {
        ProcessHandle solver = ProcessHandle.of(service).stream()
                .flatMap(ProcessHandle::children)
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .findFirst()
                .orElseThrow();
        assertThat(new ProcessBuilder("sh", "-c", "kill -s STOP " + solver.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    private static double batchSeconds(int workers) throws Exception {
        try (Pipeline pipeline = Pipeline.start("scaling", workers)) {
            runBatch(pipeline, "warm-", 2 * workers);
            long start = System.nanoTime();
            runBatch(pipeline, "batch-", BATCH);
            return since(start);
        }
    }

    private static void runBatch(Pipeline pipeline, String prefix, int jobs) {
        for (int i = 0; i < jobs; i++) {
            pipeline.kafka().enqueue(Instances.endless(prefix + i, 1));
        }
        assertThat(pipeline.database().finished(prefix + "%", jobs))
                .allMatch(row -> row.status().equals("feasible"));
    }

    private static void awaitEnd(Pipeline pipeline, String id, Duration interval) throws Exception {
        try (Connection connection = pipeline.database().connect()) {
            awaitEnd(connection, id, interval);
        }
    }

    private static void awaitEnd(Connection connection, String id, Duration interval)
            throws SQLException, InterruptedException {
        long start = System.nanoTime();
        try (PreparedStatement query = connection.prepareStatement(
                "SELECT 1 FROM tightbound.results WHERE id = ? AND finished_at IS NOT NULL")) {
            query.setString(1, id);
            while (since(start) < Waiting.LIMIT.toSeconds()) {
                try (ResultSet found = query.executeQuery()) {
                    if (found.next()) {
                        return;
                    }
                }
                Thread.sleep(interval.toMillis());
            }
        }
        throw new AssertionError(id + " did not end");
    }

    /** The stack's megabytes, in all and by server. */
    private static String memory(Pipeline pipeline) {
        Map<String, Long> servers = new TreeMap<>();
        pipeline.stack().endpoints().pids().forEach((name, pid) -> servers.put(name, kilobytes(pid)));
        long total = servers.values().stream().mapToLong(Long::longValue).sum();
        servers.replaceAll((name, kilobytes) -> kilobytes >> 10);
        return (total >> 10) + " MB " + servers;
    }

    /** Of a process and those under it, with shared pages counted once. Linux only: elsewhere it is 0. */
    private static long kilobytes(long pid) {
        long kilobytes = ProcessHandle.of(pid).stream()
                .flatMap(ProcessHandle::children)
                .mapToLong(child -> kilobytes(child.pid()))
                .sum();
        try {
            return kilobytes
                    + Files.readAllLines(Path.of("/proc", Long.toString(pid), "smaps_rollup")).stream()
                            .filter(line -> line.startsWith("Pss:"))
                            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                            .sum();
        } catch (IOException ended) {
            return kilobytes;
        }
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
