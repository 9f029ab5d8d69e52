package io.tightbound.reporter.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.tightbound.core.Result;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks studies up through the public views, so that the page, the exports and other dashboards agree. */
@Singleton
public final class StudyStore {

    /** @param status {@code running}, {@code finished}, or {@code rejected} by the generator, with an error */
    public record State(
            String id,
            @Nullable String name,
            @Nullable String description,
            String problem,
            String status,
            long runs,
            long finished,
            Instant submittedAt,
            @JsonInclude(JsonInclude.Include.NON_NULL) Result.@Nullable Fault error) {

        public boolean running() {
            return status.equals("running");
        }
    }

    /**
     * One method on one class. The figures are means over the runs that have them, and null if none has.
     *
     * @param errors runs that were rejected, failed or were cancelled
     * @param seconds the geometric mean, shifted by one second
     */
    public record Summary(
            @JsonProperty("class") String instanceClass,
            String method,
            long runs,
            long finished,
            long proved,
            long withSolution,
            long errors,
            @Nullable Double seconds,
            @Nullable Double gap,
            @Nullable Double rootGap,
            @Nullable Double iterations,
            @Nullable Double nodes,
            @Nullable Double deviation,
            long contradictions) {}

    /** One method on one instance. */
    public record Run(
            String id,
            @JsonProperty("class") String instanceClass,
            long seed,
            String method,
            String status,
            boolean finished,
            @Nullable Double objective,
            @Nullable Double bound,
            double seconds,
            boolean contradicts) {}

    private final Database database;

    public StudyStore(Database database) {
        this.database = database;
    }

    public Optional<State> find(String id) {
        return database.first("select * from tightbound.studies where id = ?", StudyStore::state, id);
    }

    /** The newest first. */
    public List<State> list(int offset, int limit) {
        return database.list("""
                select * from tightbound.studies
                where id in (select id from study_requests order by submitted_at desc, id offset ? limit ?)
                order by submitted_at desc, id""", StudyStore::state, offset, limit);
    }

    /** By class and then by method, in the order of the request. */
    public List<Summary> summaries(String id) {
        return database.list(
                "select * from tightbound.study_summary where study = ? order by position",
                row -> new Summary(
                        row.text("class"),
                        row.text("method"),
                        row.whole("runs"),
                        row.whole("finished"),
                        row.whole("proved"),
                        row.whole("with_solution"),
                        row.whole("errors"),
                        row.numberOrNull("seconds"),
                        row.numberOrNull("gap"),
                        row.numberOrNull("root_gap"),
                        row.numberOrNull("iterations"),
                        row.numberOrNull("nodes"),
                        row.numberOrNull("deviation"),
                        row.whole("contradictions")),
                id);
    }

    /** By class, seed and method, in the order of the request. */
    public List<Run> runs(String id) {
        return database.list(
                """
                select id, class, seed, method, status, finished, objective, bound, seconds, contradicts
                from tightbound.study_runs where study = ? order by position""",
                row -> new Run(
                        row.text("id"),
                        row.text("class"),
                        row.whole("seed"),
                        row.text("method"),
                        row.text("status"),
                        row.flag("finished"),
                        row.numberOrNull("objective"),
                        row.numberOrNull("bound"),
                        row.number("seconds"),
                        row.flag("contradicts")),
                id);
    }

    /** Whether some run has not been published as a job yet. */
    public boolean lacksJobs(String id) {
        return database.first(
                        "select from study_members m where study_id = ?"
                                + " and not exists (select from jobs where id = m.job_id) limit 1",
                        row -> true,
                        id)
                .isPresent();
    }

    private static State state(Row row) throws SQLException {
        Result.Fault error = JobSummary.fault(row.textOrNull("error"));
        String status = row.whole("finished") < row.whole("runs") ? "running" : "finished";
        return new State(
                row.text("id"),
                row.textOrNull("name"),
                row.textOrNull("description"),
                row.text("problem"),
                error == null ? status : "rejected",
                row.whole("runs"),
                row.whole("finished"),
                row.time("submitted_at"),
                error);
    }
}
