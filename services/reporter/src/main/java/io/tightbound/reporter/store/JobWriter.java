package io.tightbound.reporter.store;

import static io.tightbound.reporter.store.Sql.values;

import io.tightbound.core.Gap;
import io.tightbound.core.Job;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.reporter.store.Event.Advanced;
import io.tightbound.reporter.store.Event.Finished;
import io.tightbound.reporter.store.Event.OfJob;
import io.tightbound.reporter.store.Event.Submitted;
import io.tightbound.schemas.Submission;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the events of jobs within one transaction, in a fixed number of exchanges with the server.
 *
 * <p>It first creates or locks every job's row, so what it then knows of them holds until the commit. Each later write
 * is idempotent, and the stored job does not depend on the order of the events, but for one rule: the first result
 * stands.
 */
final class JobWriter {

    private record Known(@Nullable String content, boolean finished, Instant submittedAt) {
        boolean finishedWithOther(@Nullable String other) {
            return finished && content != null && other != null && !content.equals(other);
        }
    }

    private record InstanceKey(String id, String content) {}

    private final Sql sql;
    private final Map<String, Known> jobs = new HashMap<>();
    private final List<Changes.Ended> ended = new ArrayList<>();

    JobWriter(Sql sql) {
        this.sql = sql;
    }

    void write(List<? extends OfJob> events) throws SQLException {
        if (events.isEmpty()) {
            return;
        }
        lock(events);
        storeInstances(only(Submitted.class, events));
        storeProgress(only(Advanced.class, events));
        storeResults(only(Finished.class, events));
    }

    /** Stores a submission that is not yet on the topic, unless its id is taken. */
    Admission admit(Submitted event) throws SQLException {
        int created = sql.update(
                "insert into jobs (id, submitted_at) values (?, ?) on conflict do nothing", event.id(), event.at());
        if (created == 0) {
            boolean same = sql.list(
                            "select from jobs where id = ? and content = ?",
                            row -> true,
                            event.id(),
                            event.submission().content())
                    .contains(true);
            return same ? Admission.REPEATED : Admission.TAKEN;
        }
        insertInstances(List.of(event));
        sql.update("insert into outbox (job_id) values (?)", event.id());
        return Admission.NEW;
    }

    Set<String> touched() {
        return jobs.keySet();
    }

    List<Changes.Ended> ended() {
        return ended;
    }

    static <T> List<T> only(Class<T> kind, List<?> events) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private void lock(List<? extends OfJob> events) throws SQLException {
        Map<String, Long> earliest = new LinkedHashMap<>();
        events.forEach(event -> earliest.merge(event.id(), event.at().toEpochMilli(), Math::min));
        sql.list(
                        """
                        insert into jobs (id, submitted_at)
                        select id, to_timestamp(millis / 1000.0) from unnest(?::text[], ?::bigint[]) as seen (id, millis)
                        on conflict (id) do update set submitted_at = least(jobs.submitted_at, excluded.submitted_at)
                        returning id, content, finished_at is not null as finished, submitted_at""",
                        row -> Map.entry(
                                row.text("id"),
                                new Known(row.textOrNull("content"), row.flag("finished"), row.time("submitted_at"))),
                        earliest.keySet().toArray(String[]::new),
                        earliest.values().toArray(Long[]::new))
                .forEach(job -> jobs.put(job.getKey(), job.getValue()));
    }

    private void storeInstances(List<Submitted> events) throws SQLException {
        if (events.isEmpty()) {
            return;
        }
        Object ids = events.stream().map(Submitted::id).toArray(String[]::new);
        sql.update("delete from outbox where job_id = any (?::text[])", ids);
        Set<InstanceKey> stored = new HashSet<>(sql.list(
                "select job_id, content from instances where job_id = any (?::text[])",
                row -> new InstanceKey(row.text("job_id"), row.text("content")),
                ids));
        List<Submitted> fresh = new ArrayList<>();
        for (Submitted event : events) {
            if (stored.add(new InstanceKey(event.id(), event.submission().content()))) {
                fresh.add(event);
            }
        }
        insertInstances(fresh);
    }

    private void insertInstances(List<Submitted> events) throws SQLException {
        sql.each(
                "insert into instances (job_id, content, document, outline) values (?, ?, ?, ?::jsonb)",
                events,
                event -> values(
                        event.id(),
                        event.submission().content(),
                        Storable.pack(event.document()),
                        Outline.of(event.document())));
        sql.each(
                """
                update jobs set content = ?, name = coalesce(name, ?), study = coalesce(study, ?),
                    problem = coalesce(problem, ?), method = coalesce(method, ?)
                where id = ? and (content is null or content = ?)""",
                events.stream().map(Submitted::submission).toList(),
                job -> values(
                        job.content(), job.name(), job.study(), job.problem(), job.method(), job.id(), job.content()));
    }

    private void storeProgress(List<Advanced> events) throws SQLException {
        List<Progress> points = new ArrayList<>();
        Map<String, Advanced> latest = new LinkedHashMap<>();
        for (Advanced event : events) {
            if (!known(event).finishedWithOther(event.content())) {
                if (!event.waiting()) {
                    points.add(event.progress());
                }
                latest.merge(event.id(), event, JobWriter::later);
            }
        }
        sql.each(
                "insert into points values (?, ?, ?, ?, ?) on conflict do nothing",
                points,
                point -> values(point.id(), point.seconds(), point.stage().label(), point.objective(), point.bound()));
        sql.each(
                """
                update jobs set content = coalesce(?, content), status = ?, stage = ?, objective = ?, bound = ?,
                    gap = ?, seconds = ?, queued_at = ?
                where id = ? and finished_at is null and (seconds is null or seconds <= ?)""",
                latest.values(),
                event -> values(
                        event.content(),
                        event.waiting() ? "queued" : "running",
                        event.progress().stage().label(),
                        event.progress().objective(),
                        event.progress().bound(),
                        Gap.of(event.progress().objective(), event.progress().bound()),
                        event.progress().seconds(),
                        event.waiting() ? event.at() : null,
                        event.id(),
                        event.progress().seconds()));
    }

    private static Advanced later(Advanced first, Advanced second) {
        return second.progress().seconds() >= first.progress().seconds() ? second : first;
    }

    private void storeResults(List<Finished> events) throws SQLException {
        List<Finished> first = new ArrayList<>();
        List<Finished> refusals = new ArrayList<>();
        for (Finished event : events) {
            Known job = known(event);
            if (!job.finished()) {
                first.add(event);
                jobs.put(event.id(), new Known(event.content(), true, job.submittedAt()));
                ended.add(new Changes.Ended(
                        event.id(), event.result().status(), Duration.between(job.submittedAt(), event.at())));
            } else if (job.finishedWithOther(event.content())) {
                refusals.add(refusal(event));
            }
        }
        insertResults(first);
        write(refusals);
    }

    private void insertResults(List<Finished> events) throws SQLException {
        sql.each(
                "insert into outcomes values (?, ?, ?::jsonb, ?::jsonb, ?::jsonb, ?::jsonb, ?::jsonb, ?, ?::jsonb)",
                events,
                event -> values(
                        event.id(),
                        Storable.pack(Json.bytes(event.document())),
                        Storable.json(event.result().solution()),
                        Storable.json(event.result().breakdown()),
                        Storable.json(event.result().measures()),
                        Storable.json(event.result().statistics()),
                        Storable.json(event.document().get("warnings")),
                        event.result().reason(),
                        Storable.json(event.document().get("error"))));
        sql.each(
                """
                update jobs set content = coalesce(?, content), name = coalesce(?, name), study = coalesce(?, study),
                    problem = coalesce(?, problem), method = coalesce(?, method), status = ?, stage = null,
                    objective = ?, bound = ?, gap = ?, seconds = ?, finished_at = ?
                where id = ?""",
                events,
                event -> values(
                        event.content(),
                        event.result().name(),
                        event.result().study(),
                        event.result().problem(),
                        event.result().method(),
                        event.result().status().label(),
                        event.result().objective(),
                        event.result().bound(),
                        event.result().gap(),
                        event.result().seconds(),
                        event.at(),
                        event.id()));
    }

    /** The answer that presolve gives to other content under a known id, for when it had forgotten that id. */
    private static Finished refusal(Finished rival) {
        String id = Submission.refusalId(rival.id(), Objects.requireNonNull(rival.content()));
        Result refused = Job.of(
                        id,
                        Json.object()
                                .put("name", rival.result().name())
                                .put("problem", rival.result().problem()))
                .rejected(new InvalidInputException("id", Submission.refusalMessage(rival.id())));
        return new Finished(rival.at(), null, refused, Json.tree(refused));
    }

    private Known known(OfJob event) {
        return Objects.requireNonNull(jobs.get(event.id()));
    }
}
