package io.tightbound.e2e.reporter;

import static io.tightbound.e2e.reporter.HttpUser.job;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.e2e.Instances;
import io.tightbound.e2e.Pipeline;
import io.tightbound.e2e.Schemas;
import io.tightbound.e2e.Waiting;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Pipeline.Shared.class)
class ApiIT {

    private final Pipeline pipeline;
    private final HttpUser user;

    ApiIT(Pipeline pipeline) {
        this.pipeline = pipeline;
        this.user = new HttpUser(pipeline);
    }

    @Test
    void aJobIsFollowedToItsResultUnderAnyId() {
        String id = "api/ä ?#%2F;+";
        byte[] instance = Json.bytes(Instances.smallPlan(id, 1));
        HttpResponse<String> accepted = user.send("POST", "/api/jobs", instance);
        assertThat(accepted.statusCode()).isEqualTo(202);
        String address = accepted.headers().firstValue("Location").orElseThrow();

        String events = user.send("GET", address + "/events").body();
        JsonNode result = user.get(address);
        assertThat(events).endsWith("event:result\ndata:" + Json.text(result) + "\n\n");
        assertThat(result.get("id").asText()).isEqualTo(id);
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(Schemas.faults("result", result)).isEmpty();
        assertThat(user.send("GET", address + "/instance").body()).isEqualTo(new String(instance, UTF_8));
        Waiting.await("progress").until(() -> !user.get(address + "/progress").isEmpty());
    }

    @Test
    void anIdNamesOneContent() {
        user.submit(Instances.desk("api-once", 20));
        user.submit(Instances.desk("api-once", 20));
        assertProblem(user.send("POST", "/api/jobs", Json.bytes(Instances.desk("api-once", 30))), 409, "other content");
        assertThat(user.result("api-once").get("objective").asDouble()).isEqualTo(3);
    }

    @Test
    void badInputIsARejectedJobUnderItsKey() {
        for (String body : List.of("", "not JSON \0", "{\"problem\":\"lot-sising\",\"name\":\"a\\u0000\"}")) {
            String key = "api-bad-" + body.length();
            assertThat(user.post("/api/jobs", body.getBytes(UTF_8), "Idempotency-Key", key))
                    .isEqualTo(key);
            JsonNode result = user.result(key);
            assertThat(result.get("status").asText()).isEqualTo("rejected");
            assertThat(result.at("/error/message").asText()).isNotBlank();
        }
    }

    @Test
    void aCancelledJobKeepsItsBestSolutionAndTheQueueIsMeasured() {
        user.submit(Instances.endless("api-cancel-running", 600));
        try {
            assertThat(user.withSolution("api-cancel-running").get("status").asText())
                    .isEqualTo("running");
            user.submit(Instances.endless("api-cancel-queued", 600));
            Waiting.await("a job in the queue of milp")
                    .until(() -> pipeline.metrics("reporter").contains("tightbound_jobs_waiting{stage=\"milp\"} 1.0"));
            assertThat(user.send("DELETE", job("api-cancel-queued")).statusCode())
                    .isEqualTo(202);
        } finally {
            user.send("DELETE", job("api-cancel-running"));
        }
        JsonNode stopped = user.result("api-cancel-running");
        assertThat(stopped.get("status").asText()).isEqualTo("cancelled");
        assertThat(stopped.get("solution").isObject()).isTrue();
        assertThat(user.result("api-cancel-queued").get("status").asText()).isEqualTo("cancelled");
        assertThat(user.send("DELETE", job("api-cancel-running")).statusCode()).isEqualTo(200);
    }

    @Test
    void aFilteredListIsPagedToItsEnd() {
        for (int i = 0; i < 5; i++) {
            user.submit(Instances.desk("api-list-" + i, 20).put("name", "R&D desk"));
        }
        List<String> ids = new ArrayList<>();
        for (String next = "/api/jobs?q=r%26d+desk&limit=2"; next != null; ) {
            JsonNode page = user.get(next);
            ids.addAll(page.get("jobs").findValuesAsText("id"));
            next = page.get("next").textValue();
        }
        assertThat(ids).containsExactly("api-list-4", "api-list-3", "api-list-2", "api-list-1", "api-list-0");
    }

    @Test
    void everyErrorIsAProblemDocument() {
        assertProblem(user.send("GET", job("nobody")), 404, "nobody");
        assertProblem(user.send("GET", job("nobody") + "/events"), 404, "nobody");
        assertProblem(user.send("DELETE", job("nobody")), 404, "nobody");
        assertProblem(user.send("GET", "/api/studies/nobody"), 404, "nobody");
        assertProblem(user.send("PUT", "/api/jobs"), 405, "no such request");
        assertProblem(user.send("GET", "/api/jobs?status=done"), 400, "optimal");
        assertProblem(user.send("GET", "/api/jobs?limit=0"), 400, "1 to 1000");
        assertProblem(user.send("GET", "/api/jobs?page=2"), 400, "before");
        assertProblem(user.send("POST", "/api/studies", "{\"seeds\":2}".getBytes(UTF_8)), 400, "missing");
        for (int excess : new int[] {1, 1 << 20}) {
            byte[] huge = new byte[(int) Limits.current().documentBytes() + excess];
            assertProblem(user.send("POST", "/api/jobs", huge), 413, "TIGHTBOUND_MAX_DOCUMENT_BYTES");
        }
    }

    @Test
    void anotherSitesPageCanNeitherSubmitNorCancel() {
        byte[] instance = Json.bytes(Instances.desk("api-foreign", 20));
        for (String request : List.of("POST /api/jobs", "POST /jobs", "POST /jobs/a/cancel", "DELETE /api/jobs/a")) {
            String[] parts = request.split(" ");
            assertProblem(user.send(parts[0], parts[1], instance, "Sec-Fetch-Site", "cross-site"), 403, "another site");
        }
        assertThat(user.send("GET", job("api-foreign")).statusCode()).isEqualTo(404);
    }

    @Test
    void theOpenApiDocumentIsServed() {
        assertThat(user.get("/q/openapi?format=json").get("paths").fieldNames())
                .toIterable()
                .contains("/api/jobs/{id}/events")
                .allMatch(path -> path.startsWith("/api/"));
    }

    private static void assertProblem(HttpResponse<String> response, int status, String words) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        JsonNode problem = Json.parse(response.body());
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(problem.get("detail").asText()).contains(words);
    }
}
