package io.tightbound.common;

import static io.tightbound.common.AccessPolicy.Verdict.ALLOWED;
import static io.tightbound.common.AccessPolicy.Verdict.FOREIGN_HOST;
import static io.tightbound.common.AccessPolicy.Verdict.FOREIGN_SITE;
import static io.tightbound.common.AccessPolicy.Verdict.NO_TOKEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.tightbound.common.AccessPolicy.Request;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class AccessPolicyTest {

    private static final String HOST = "localhost:8080";

    private final AccessPolicy local = new AccessPolicy("127.0.0.1", null);
    private final AccessPolicy guarded = new AccessPolicy("0.0.0.0", "open:sesame");

    private static Request get(String path, String authorization) {
        return new Request("GET", path, "plans.example", authorization, null, null);
    }

    private static Request post(String origin, String fetchSite) {
        return new Request("POST", "/api/jobs", HOST, null, origin, fetchSite);
    }

    @Test
    void anAddressThatOthersCanReachNeedsAToken() {
        assertThatIllegalStateException()
                .isThrownBy(() -> new AccessPolicy("0.0.0.0", " "))
                .withMessageContaining("TIGHTBOUND_TOKEN");
    }

    @Test
    void takesTheTokenAsABearerOrAsAPassword() {
        String basic = Base64.getEncoder().encodeToString("anyone:open:sesame".getBytes(StandardCharsets.UTF_8));

        assertThat(guarded.judge(get("/", "Bearer open:sesame"))).isEqualTo(ALLOWED);
        assertThat(guarded.judge(get("/", "Basic " + basic))).isEqualTo(ALLOWED);
        assertThat(guarded.judge(get("/", "Bearer open"))).isEqualTo(NO_TOKEN);
        assertThat(guarded.judge(get("/", "Basic ?"))).isEqualTo(NO_TOKEN);
        assertThat(guarded.judge(get("/", null))).isEqualTo(NO_TOKEN);
    }

    @Test
    void onlyProbesAndMetricsNeedNoToken() {
        assertThat(guarded.judge(get("/q/health/ready", null))).isEqualTo(ALLOWED);
        assertThat(guarded.judge(get("/q/metrics", null))).isEqualTo(ALLOWED);
        assertThat(guarded.judge(get("/q/health/other", null))).isEqualTo(NO_TOKEN);
    }

    @Test
    void withoutATokenAnswersOnlyToALoopbackName() {
        assertThat(local.judge(get("/api/jobs", null))).isEqualTo(FOREIGN_HOST);
        assertThat(local.judge(new Request("GET", "/", "127.0.0.1.example", null, null, null)))
                .isEqualTo(FOREIGN_HOST);
        assertThat(local.judge(new Request("GET", "/", "[::1]:80", null, null, null)))
                .isEqualTo(ALLOWED);
    }

    @Test
    void onlyItsOwnPagesAndPlainClientsMayChangeAnything() {
        assertThat(local.judge(post(null, null))).isEqualTo(ALLOWED);
        assertThat(local.judge(post("http://" + HOST, null))).isEqualTo(ALLOWED);
        assertThat(local.judge(post("http://" + HOST, "same-origin"))).isEqualTo(ALLOWED);
        assertThat(local.judge(post("http://localhost:3000", "same-site"))).isEqualTo(FOREIGN_SITE);
        assertThat(local.judge(post("https://other.example", null))).isEqualTo(FOREIGN_SITE);
        assertThat(local.judge(post("null", null))).isEqualTo(FOREIGN_SITE);
    }
}
