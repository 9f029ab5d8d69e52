package io.tightbound.reporter.store;

import io.tightbound.core.Progress;
import io.tightbound.core.Stage;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks jobs up. */
@Singleton
public final class JobStore {

    private static final String SUMMARIES = """
            select jobs.*, case when status in ('rejected', 'failed')
                then (select error from outcomes where job_id = jobs.id) end as error
            from jobs
            """;

    private static final String INSTANCE =
            "from jobs j join instances i on i.job_id = j.id and i.content = j.content where j.id = ?";

    /** @param next the {@link JobFilter#before} of the next page, if there is one */
    public record Page(List<JobSummary> jobs, @Nullable Long next) {}

    /** How many jobs are {@code queued} for a stage, or {@code running} in it. */
    public record Depth(String stage, String status, long jobs) {}

    private record Placed(long position, JobSummary job) {}

    private final Database database;

    public JobStore(Database database) {
        this.database = database;
    }

    public Optional<JobSummary> find(String id) {
        return database.first(SUMMARIES + "where id = ?", JobSummary::of, id);
    }

    public Page list(JobFilter filter) {
        JobFilter.Condition condition = filter.condition();
        List<Placed> found = database.list(
                SUMMARIES + condition.clause() + " order by position desc limit " + (filter.limit() + 1),
                row -> new Placed(row.whole("position"), JobSummary.of(row)),
                condition.parameters().toArray());
        return new Page(
                found.stream().limit(filter.limit()).map(Placed::job).toList(),
                found.size() > filter.limit() ? found.get(filter.limit() - 1).position() : null);
    }

    /** The result, as JSON on one line. */
    public Optional<byte[]> result(String id) {
        return database.first("select document from outcomes where job_id = ?", row -> row.bytes("document"), id)
                .map(Storable::unpack);
    }

    /** The bytes that were submitted. */
    public Optional<byte[]> instance(String id) {
        return database.first("select document " + INSTANCE, row -> row.bytes("document"), id)
                .map(Storable::unpack);
    }

    public boolean hasInstance(String id) {
        return database.first("select " + INSTANCE, row -> true, id).isPresent();
    }

    public List<Progress> progress(String id) {
        return database.list(
                "select * from points where job_id = ? order by seconds",
                row -> new Progress(
                        id,
                        row.number("seconds"),
                        Stage.valueOf(row.text("stage").toUpperCase(Locale.ROOT)),
                        row.numberOrNull("objective"),
                        row.numberOrNull("bound")),
                id);
    }

    public List<Depth> depths() {
        return database.list(
                "select * from tightbound.queue",
                row -> new Depth(row.text("stage"), row.text("status"), row.whole("jobs")));
    }

    public void noteCancellations(List<String> ids) {
        Object wanted = ids.toArray(String[]::new);
        database.update(
                "update jobs set cancel_requested = true where id = any (?::text[]) and finished_at is null", wanted);
    }

    /** Jobs that were admitted at least this long ago, and have not been seen on the topic. */
    public List<String> unpublished(Duration age, int limit) {
        return database.list(
                "select job_id from outbox where created_at < now() - ? * interval '1 second' order by created_at"
                        + " limit ?",
                row -> row.text("job_id"),
                age.toSeconds(),
                limit);
    }

    public void notePublished(String id) {
        database.update("delete from outbox where job_id = ?", id);
    }
}
