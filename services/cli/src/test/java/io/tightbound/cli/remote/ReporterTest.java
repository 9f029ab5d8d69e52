package io.tightbound.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import io.tightbound.core.Status;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The client against a server that answers from a script, for the faults that a real one has only by chance. */
class ReporterTest {

    private record Answer(int status, String body) {}

    private final List<Headers> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aRepeatedSubmissionKeepsItsKeyAndToken() throws IOException {
        Reporter reporter = answering(Duration.ofMinutes(1), new Answer(503, ""), new Answer(202, "{'id':'a'}"));
        assertThat(reporter.submit(Json.object())).isEqualTo("a");
        assertThat(requests).hasSize(2).allSatisfy(request -> {
            assertThat(request.getFirst("Authorization")).isEqualTo("Bearer secret");
            assertThat(request.getFirst("Idempotency-Key"))
                    .isNotBlank()
                    .isEqualTo(requests.get(0).getFirst("Idempotency-Key"));
        });
    }

    @Test
    void aStreamThatIsCutOffIsTakenUpAgain() throws IOException {
        Reporter reporter = answering(
                Duration.ofMinutes(1),
                new Answer(200, "event:progress\ndata:{'id':'a','status':'queued'}\n\nevent:result\ndata:{'id':"),
                new Answer(200, ":no change\n\nevent:result\ndata:{'id':'a','status':'optimal'}\n\n"));
        List<String> seen = new ArrayList<>();
        assertThat(reporter.follow("a", job -> seen.add(job.line())).status()).isEqualTo(Status.OPTIMAL);
        assertThat(seen).containsExactly("a: queued");
    }

    @Test
    void patienceEnds() throws IOException {
        Reporter reporter = answering(Duration.ZERO, new Answer(503, "{'detail':'PostgreSQL does not answer.'}"));
        assertThatThrownBy(() -> reporter.job("a")).hasMessage("PostgreSQL does not answer.");
    }

    @Test
    void refusalsSayWhatToDo() throws IOException {
        Reporter reporter = answering(Duration.ZERO, new Answer(401, ""), new Answer(200, "<html>"));
        assertThatThrownBy(() -> reporter.job("a")).hasMessageContaining("TIGHTBOUND_TOKEN");
        assertThatThrownBy(() -> reporter.job("a")).hasMessageContaining("like a Tightbound reporter");
    }

    /** The last answer is given again and again. */
    private Reporter answering(Duration patience, Answer... script) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            Answer answer = script[Math.min(requests.size(), script.length - 1)];
            requests.add(exchange.getRequestHeaders());
            exchange.sendResponseHeaders(answer.status(), 0);
            exchange.getResponseBody().write(answer.body().replace('\'', '"').getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        return new Reporter(
                new Http("http://127.0.0.1:" + server.getAddress().getPort(), "secret", patience, notice -> {}));
    }
}
