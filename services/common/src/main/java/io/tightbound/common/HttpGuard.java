package io.tightbound.common;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Puts the {@link AccessPolicy} before every route. It is built before the port opens, so it can stop the start. */
@Singleton
class HttpGuard {

    private static final int BEFORE_OTHER_FILTERS = 1000;

    private final AccessPolicy policy;

    HttpGuard(
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "tightbound.token") Optional<String> token) {
        policy = new AccessPolicy(host, token.orElse(null));
    }

    void install(@Observes Filters filters) {
        filters.register(this::guard, BEFORE_OTHER_FILTERS);
    }

    private void guard(RoutingContext context) {
        HttpServerRequest http = context.request();
        HostAndPort authority = http.authority();
        AccessPolicy.Request request = new AccessPolicy.Request(
                http.method().name(),
                context.normalizedPath(),
                authority == null
                        ? http.getHeader("Host")
                        : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port()),
                http.getHeader("Authorization"),
                http.getHeader("Origin"),
                http.getHeader("Sec-Fetch-Site"));
        switch (policy.judge(request)) {
            case ALLOWED -> context.next();
            case NO_TOKEN -> {
                context.response()
                        .headers()
                        .add("WWW-Authenticate", "Bearer realm=\"Tightbound\"")
                        .add("WWW-Authenticate", "Basic realm=\"Tightbound\", charset=\"UTF-8\"");
                refuse(context, 401, "Send the token as \"Authorization: Bearer TOKEN\", or as a browser's password.");
            }
            case FOREIGN_HOST ->
                refuse(context, 403, "Without TIGHTBOUND_TOKEN this service answers only as localhost or 127.0.0.1.");
            case FOREIGN_SITE -> refuse(context, 403, "A page of another site may not change anything here.");
        }
    }

    private static void refuse(RoutingContext context, int status, String detail) {
        context.response().setStatusCode(status).putHeader("Content-Type", "application/problem+json");
        context.end(new JsonObject()
                .put("type", "about:blank")
                .put("title", context.response().getStatusMessage())
                .put("status", status)
                .put("detail", detail)
                .encode());
    }
}
