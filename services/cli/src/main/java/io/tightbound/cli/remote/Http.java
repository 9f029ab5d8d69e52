package io.tightbound.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Requests to one reporter. Once it has answered, a request that finds it away is repeated until it is back, so a
 * command outlasts a restart. Every request that the commands make is safe to repeat.
 *
 * <p>{@link HttpURLConnection} starts several times faster than {@code java.net.http}, which a short command notices.
 */
final class Http {

    /** Takes a value from the body of a good response. */
    @FunctionalInterface
    interface Reader<T> {
        T read(InputStream body) throws IOException;
    }

    /** @param key the {@code Idempotency-Key} */
    record Request(
            String method,
            String path,
            byte @Nullable [] body,
            @Nullable String key) {
        static Request get(String path) {
            return new Request("GET", path, null, null);
        }
    }

    private static final int CONNECT_MILLIS = 10_000;
    /** An event stream says something every 15 s. */
    private static final int SILENCE_MILLIS = 120_000;

    private static final long PAUSE_MILLIS = 500;
    private static final int LONGEST_PROBLEM = 1 << 20;

    private final String server;
    private final @Nullable String token;
    private final Duration patience;
    private final Consumer<String> notices;
    private volatile boolean answered;

    Http(String server, @Nullable String token, Duration patience, Consumer<String> notices) {
        this.server = server;
        this.token = token;
        this.patience = patience;
        this.notices = notices;
    }

    String server() {
        return server;
    }

    byte[] send(Request request) {
        return send(request, InputStream::readAllBytes);
    }

    <T> T send(Request request, Reader<T> reader) {
        Outage outage = new Outage();
        while (true) {
            try {
                return attempt(request, body -> {
                    outage.end();
                    return reader.read(body);
                });
            } catch (ServerException e) {
                if (!e.passing() || !answered) {
                    throw e;
                }
                outage.sitOut(e);
            }
        }
    }

    private <T> T attempt(Request request, Reader<T> reader) {
        try {
            HttpURLConnection connection = open(request);
            int status = connection.getResponseCode();
            answered = true;
            if (status / 100 != 2) {
                throw refusal(connection, status);
            }
            try (InputStream body = connection.getInputStream()) {
                return reader.read(body);
            }
        } catch (IOException e) {
            throw new ServerException(ServerException.NO_ANSWER, "", server + " does not answer (" + e + ")");
        }
    }

    private HttpURLConnection open(Request request) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(server + request.path()).toURL().openConnection();
        connection.setRequestMethod(request.method());
        connection.setConnectTimeout(CONNECT_MILLIS);
        connection.setReadTimeout(SILENCE_MILLIS);
        // A redirect would carry the token elsewhere.
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "*/*");
        if (token != null) {
            connection.setRequestProperty("Authorization", "Bearer " + token);
        }
        if (request.key() != null) {
            connection.setRequestProperty("Idempotency-Key", request.key());
        }
        byte[] body = request.body();
        if (body != null) {
            connection.setRequestProperty("Content-Type", "application/json");
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
        }
        return connection;
    }

    private ServerException refusal(HttpURLConnection connection, int status) throws IOException {
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            String fix =
                    token == null ? " needs a token; set TIGHTBOUND_TOKEN" : " refuses the token in TIGHTBOUND_TOKEN";
            return new ServerException(status, "", server + fix);
        }
        JsonNode problem = Json.object();
        try (InputStream body = connection.getErrorStream()) {
            if (body != null) {
                problem = Json.read(body.readNBytes(LONGEST_PROBLEM), JsonNode.class);
            }
        } catch (UncheckedIOException notJson) {
            // A proxy's own page, or some other server. The status is then all there is to say.
        }
        return new ServerException(
                status, problem.path("path").asText(), problem.path("detail").asText(server + " answered " + status));
    }

    /** The time for which one request has found the reporter away. */
    private final class Outage {
        private boolean begun;
        private long since;

        void end() {
            begun = false;
        }

        void sitOut(ServerException failure) {
            if (!begun) {
                begun = true;
                since = System.nanoTime();
                notices.accept("Waiting up to " + patience.toSeconds() + " s: " + failure.detail());
            } else if (System.nanoTime() - since > patience.toNanos()) {
                throw failure;
            }
            pause(PAUSE_MILLIS);
        }
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
