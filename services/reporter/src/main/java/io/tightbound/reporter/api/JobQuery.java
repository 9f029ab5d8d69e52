package io.tightbound.reporter.api;

import io.tightbound.core.Status;
import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.store.JobFilter;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A filter of jobs as the query of an address, which the API and the dashboard share. */
public final class JobQuery {

    /** Every value of a job's {@code status}. */
    public static final List<String> STATUSES = Stream.concat(
                    Stream.of("queued", "running"),
                    Arrays.stream(Status.values()).map(Status::label))
            .toList();

    private static final List<String> NAMES = List.of("status", "problem", "method", "study", "q", "before", "limit");
    private static final int DEFAULT_LIMIT = 50;
    private static final int MAX_LIMIT = 1000;

    private JobQuery() {}

    /** Refuses what it does not know, so that a misspelt filter never passes for a match. */
    public static JobFilter read(MultivaluedMap<String, String> query) {
        for (String name : query.keySet()) {
            if (!NAMES.contains(name)) {
                throw Refusal.badRequest("\"" + name + "\" is no filter; use " + String.join(", ", NAMES));
            }
        }
        String status = text(query, "status");
        if (!status.isEmpty() && !STATUSES.contains(status)) {
            throw Refusal.badRequest("status is \"" + status + "\"; use one of " + String.join(", ", STATUSES));
        }
        return new JobFilter(
                status,
                text(query, "problem"),
                text(query, "method"),
                text(query, "study"),
                text(query, "q"),
                number(query, "before", 0, Long.MAX_VALUE),
                (int) number(query, "limit", DEFAULT_LIMIT, MAX_LIMIT));
    }

    /** The query, with its question mark, for the page of the same filter that starts at this place. */
    public static String write(JobFilter filter, long before) {
        List<String> values = List.of(
                filter.status(),
                filter.problem(),
                filter.method(),
                filter.study(),
                filter.text(),
                before == 0 ? "" : Long.toString(before),
                filter.limit() == DEFAULT_LIMIT ? "" : Integer.toString(filter.limit()));
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (int i = 0; i < NAMES.size(); i++) {
            if (!values.get(i).isEmpty()) {
                query.add(NAMES.get(i) + "=" + Urls.escape(values.get(i)));
            }
        }
        return query.toString();
    }

    private static String text(MultivaluedMap<String, String> query, String name) {
        return Objects.requireNonNullElse(query.getFirst(name), "").strip();
    }

    private static long number(MultivaluedMap<String, String> query, String name, long fallback, long most) {
        String text = text(query, name);
        if (text.isEmpty()) {
            return fallback;
        }
        long value = text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
        if (value < 1 || value > most) {
            throw Refusal.badRequest(name + " is \"" + text + "\"; give a whole number from 1"
                    + (most == Long.MAX_VALUE ? "" : " to " + most));
        }
        return value;
    }
}
