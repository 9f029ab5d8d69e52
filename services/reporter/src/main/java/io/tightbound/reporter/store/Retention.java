package io.tightbound.reporter.store;

import jakarta.inject.Singleton;
import java.time.Instant;

/** Deletes what is old. A study's jobs stay until the whole study is old, so its tables never thin out. */
@Singleton
public final class Retention {

    /** Small enough that storing a result never waits long for a lock. */
    private static final int JOBS_AT_A_TIME = 1000;

    private final Database database;

    public Retention(Database database) {
        this.database = database;
    }

    /** Deletes what ended before the cutoff, and returns the number of jobs. A waiting job is never deleted. */
    public int deleteBefore(Instant cutoff) {
        database.update("delete from refused_records where received_at < ?", cutoff);
        database.update("""
                delete from study_requests s where submitted_at < ? and not exists (
                    select from study_members m join jobs j on j.id = m.job_id
                    where m.study_id = s.id and (j.finished_at is null or j.finished_at >= ?))""", cutoff, cutoff);
        // Progress that is read again after its job was deleted leaves a row that no result will end.
        int deleted = database.update("""
                delete from jobs j where finished_at is null and submitted_at < ?
                    and not exists (select from instances where job_id = j.id)""", cutoff);
        int some;
        do {
            some = database.update("""
                    delete from jobs where id in (
                        select id from jobs j
                        where finished_at < ? and not exists (select from study_members where job_id = j.id)
                        limit ?)""", cutoff, JOBS_AT_A_TIME);
            deleted += some;
        } while (some == JOBS_AT_A_TIME);
        return deleted;
    }
}
