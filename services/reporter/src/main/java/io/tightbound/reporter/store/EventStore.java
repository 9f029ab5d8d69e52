package io.tightbound.reporter.store;

import io.tightbound.core.Sense;
import io.tightbound.reporter.store.Event.OfJob;
import io.tightbound.reporter.store.Event.Refused;
import io.tightbound.reporter.store.Event.StudyRequested;
import io.tightbound.reporter.store.Event.Submitted;
import io.tightbound.schemas.Study;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The way in for everything that is stored. Each call is one transaction, and repeating it changes nothing. */
@Singleton
public final class EventStore {

    private static final int EXCERPT_BYTES = 64 << 10;

    private final Database database;

    public EventStore(Database database) {
        this.database = database;
    }

    /** Stores records that were read from the topics. */
    public Changes write(List<? extends Event> events) {
        return database.transaction(sql -> {
            for (StudyRequested request : JobWriter.only(StudyRequested.class, events)) {
                storeStudy(sql, request);
            }
            JobWriter jobs = new JobWriter(sql);
            jobs.write(JobWriter.only(OfJob.class, events));
            CancelledJobs.note(sql, JobWriter.only(Event.Cancelled.class, events));
            sql.each(
                    "insert into refused_records values (?, ?, ?, ?) on conflict do nothing",
                    JobWriter.only(Refused.class, events),
                    refused -> Sql.values(
                            refused.origin(),
                            refused.reason(),
                            Arrays.copyOf(refused.value(), Math.min(refused.value().length, EXCERPT_BYTES)),
                            refused.at()));
            return new Changes(jobs.touched(), jobs.ended());
        });
    }

    /** Stores a job before it is published. A new one stays in the outbox until it is seen on the topic. */
    public Admission admit(Submitted job) {
        return database.transaction(sql -> new JobWriter(sql).admit(job));
    }

    /** Stores a study before it is published. */
    public Admission admit(StudyRequested request) {
        return database.transaction(sql -> storeStudy(sql, request));
    }

    private static Admission storeStudy(Sql sql, StudyRequested request) throws SQLException {
        Study study = request.study();
        int created = sql.update(
                "insert into study_requests values (?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing",
                study.id(),
                study.content(),
                study.name(),
                study.description(),
                study.problem(),
                request.sense() == Sense.MAXIMISE,
                study.size(),
                request.at());
        if (created == 0) {
            List<String> standing =
                    sql.list("select content from study_requests where id = ?", row -> row.text("content"), study.id());
            return standing.contains(study.content()) ? Admission.REPEATED : Admission.TAKEN;
        }
        List<Study.Run> runs = study.runs();
        sql.each(
                "insert into study_members values (?, ?, ?, ?, ?, ?)",
                IntStream.range(0, runs.size()).boxed().toList(),
                position -> {
                    Study.Run run = runs.get(position);
                    return Sql.values(
                            run.id(),
                            study.id(),
                            position,
                            run.instanceClass().label(),
                            run.seed(),
                            run.variant().label());
                });
        return Admission.NEW;
    }
}
