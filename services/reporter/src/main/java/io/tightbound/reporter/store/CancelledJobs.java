package io.tightbound.reporter.store;

import io.tightbound.core.Stage;
import io.tightbound.schemas.Submission;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The jobs that were cancelled and still wait in a queue, well after a worker that held them would have answered. */
@Singleton
public final class CancelledJobs {

    /** A job is known by its labels only once its instance is stored, which gives it a method. */
    private static final String DUE = """
            cancel_due <= now() and finished_at is null and status = 'queued' and method is not null""";

    /**
     * @param seconds the work done on it so far
     * @param queuedAt when it was sent to the queue of its stage; null if no stage has had it
     */
    public record Waiting(
            Submission labels,
            Stage stage,
            double seconds,
            @Nullable Instant queuedAt) {}

    private final Database database;

    public CancelledJobs(Database database) {
        this.database = database;
    }

    /** Their ids. */
    public List<String> due() {
        return database.list("select id from jobs where " + DUE, row -> row.text("id"));
    }

    /** Those of the jobs that still wait. Each is given once, whichever replica asks. */
    public List<Waiting> take(List<String> ids) {
        Object wanted = ids.toArray(String[]::new);
        return database.list(
                "update jobs set cancel_due = null where id = any (?::text[]) and " + DUE + " returning *",
                CancelledJobs::waiting,
                wanted);
    }

    /** A running job ends within 2 s of its cancellation. An id that names no job is left to the workers. */
    static void note(Sql sql, List<Event.Cancelled> events) throws SQLException {
        if (!events.isEmpty()) {
            Object ids = events.stream().map(Event.Cancelled::id).toArray(String[]::new);
            sql.update("""
                    update jobs set cancel_requested = true,
                        cancel_due = coalesce(cancel_due, now() + interval '2 seconds')
                    where id = any (?::text[]) and finished_at is null""", ids);
        }
    }

    private static Waiting waiting(Row row) throws SQLException {
        String stage = row.textOrNull("stage");
        return new Waiting(
                new Submission(
                        row.text("id"),
                        row.text("content"),
                        row.textOrNull("name"),
                        row.textOrNull("study"),
                        row.textOrNull("problem"),
                        row.text("method")),
                stage == null ? Stage.PRESOLVE : Stage.valueOf(stage.toUpperCase(Locale.ROOT)),
                row.number("seconds"),
                row.timeOrNull("queued_at"));
    }
}
