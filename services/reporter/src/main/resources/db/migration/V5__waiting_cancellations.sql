-- What the reporter needs to end a cancelled job that no worker has reached.
alter table jobs
    -- When it was last sent to the heuristic or the MILP queue, by the sender's clock.
    add column queued_at  timestamptz,
    -- When a worker that held the job would have answered its cancellation. Null once the reporter has tried.
    add column cancel_due timestamptz;

create index jobs_by_cancel_due on jobs (cancel_due) where cancel_due is not null and finished_at is null;
