package io.tightbound.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.cli.remote.Http.Request;
import io.tightbound.core.Engine;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The reporter's HTTP API, as the commands use it. Every call blocks, and may throw a {@link ServerException}. */
final class Reporter {

    private static final String JOBS = "/api/jobs";
    private static final String STUDIES = "/api/studies";

    private final Http http;

    Reporter(Http http) {
        this.http = http;
    }

    /** The address of a page of the dashboard, such as that of one of the "jobs". */
    String page(String collection, String id) {
        return http.server() + "/" + collection + "/" + escape(id);
    }

    /** Submits a document and returns the job's id. The key makes a repeated request the same job. */
    String submit(JsonNode document) {
        return id(new Request("POST", JOBS, Json.document(document), Engine.newId()));
    }

    /** Stores input that could not be read as a rejected job, and returns its id. */
    String reject(String name, InvalidInputException fault) {
        JsonNode body =
                Json.object().put("name", name).put("path", fault.path()).put("message", fault.reason());
        return id(new Request("POST", "/api/rejections", Json.document(body), null));
    }

    /** A job's result, or its {@link JobState} if it has none. */
    JsonNode job(String id) {
        return json(Request.get(JOBS + "/" + escape(id)));
    }

    /** The newest jobs, each a {@link JobState}. */
    JsonNode jobs(String status, int limit) {
        return json(Request.get(JOBS + "?limit=" + limit + "&status=" + escape(status)))
                .path("jobs");
    }

    /** Asks a job to stop, and returns what {@link #job} would. */
    JsonNode cancel(String id) {
        return json(new Request("DELETE", JOBS + "/" + escape(id), null, null));
    }

    /** The job's instance, or null if the reporter does not have it. */
    @Nullable
    JsonNode instance(String id) {
        try {
            return json(Request.get(JOBS + "/" + escape(id) + "/instance"));
        } catch (ServerException e) {
            if (e.status() == HttpURLConnection.HTTP_NOT_FOUND) {
                return null;
            }
            throw e;
        }
    }

    List<Progress> history(String id) {
        return List.of(Json.read(json(Request.get(JOBS + "/" + escape(id) + "/progress")), Progress[].class));
    }

    /** Waits for a job's result, and tells of each change until then. */
    Result follow(String id, Consumer<JobState> changes) {
        return http.send(Request.get(JOBS + "/" + escape(id) + "/events"), body -> readEvents(body, changes));
    }

    /** Starts or resumes a study, and returns its id. */
    String startStudy(JsonNode request) {
        return id(new Request("POST", STUDIES, Json.document(request), null));
    }

    /** @param part empty for the whole report, or a path below it such as {@code /summary.csv} */
    byte[] study(String id, String part) {
        return http.send(Request.get(STUDIES + "/" + escape(id) + part));
    }

    private static Result readEvents(InputStream body, Consumer<JobState> changes) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(body, StandardCharsets.UTF_8));
        Result result = null;
        String event = "";
        StringBuilder data = new StringBuilder();
        // Reading to the end lets the connection be used again. An event counts only once its blank line has come.
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith("event:")) {
                event = line.substring("event:".length()).strip();
            } else if (line.startsWith("data:")) {
                data.append(line, "data:".length(), line.length());
            } else if (line.isEmpty()) {
                byte[] json = data.toString().getBytes(StandardCharsets.UTF_8);
                if (event.equals("result")) {
                    result = Json.read(json, Result.class);
                } else if (event.equals("progress")) {
                    changes.accept(Json.read(json, JobState.class));
                }
                event = "";
                data.setLength(0);
            }
        }
        if (result == null) {
            throw new EOFException("the events ended before the result");
        }
        return result;
    }

    private String id(Request request) {
        return json(request).path("id").asText();
    }

    private JsonNode json(Request request) {
        try {
            return Json.read(http.send(request), JsonNode.class);
        } catch (UncheckedIOException notJson) {
            throw new ServerException(
                    HttpURLConnection.HTTP_OK, "", http.server() + " does not answer like a Tightbound reporter");
        }
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
