package io.tightbound.e2e.reporter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Json;
import io.tightbound.e2e.Pipeline;
import io.tightbound.e2e.Waiting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;

/** Anybody's program that uses the reporter's API. */
record HttpUser(String server) {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    HttpUser(Pipeline pipeline) {
        this(pipeline.stack().endpoints().http());
    }

    static String job(String id) {
        return "/api/jobs/" + URLEncoder.encode(id, UTF_8).replace("+", "%20");
    }

    /** Headers are given as name, value, name, value. */
    HttpResponse<String> send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server + path))
                .timeout(Waiting.LIMIT)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        try {
            return CLIENT.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    HttpResponse<String> send(String method, String path) {
        return send(method, path, new byte[0]);
    }

    JsonNode get(String path) {
        HttpResponse<String> response = send("GET", path);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Json.parse(response.body());
    }

    /** Posts what must be accepted, and gives its id. */
    String post(String path, byte[] body, String... headers) {
        HttpResponse<String> response = send("POST", path, body, headers);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return Json.parse(response.body()).get("id").asText();
    }

    String submit(JsonNode instance) {
        return post("/api/jobs", Json.bytes(instance));
    }

    /** Waits for a job's result, through any outage. */
    JsonNode result(String id) {
        return Waiting.await("the result of " + id)
                .ignoreExceptions()
                .until(
                        () -> Json.parse(send("GET", job(id)).body()),
                        job -> job.has("id")
                                && !List.of("queued", "running")
                                        .contains(job.get("status").asText()));
    }

    /** Waits until a job that is running has a solution. */
    JsonNode withSolution(String id) {
        return Waiting.await("a solution of " + id)
                .until(() -> get(job(id)), job -> job.get("objective").isNumber());
    }
}
