-- The tables live in the private schema, which is Flyway's default. Readers use the views.

-- One narrow row a job, so that lists and counts never touch a document. Whichever event comes
-- first creates the row; the others fill it in.
create table jobs (
    id               text primary key,
    position         bigint generated always as identity unique,
    -- The fingerprint of the instance that the row speaks of.
    content          text,
    name             text,
    study            text,
    problem          text,
    method           text,
    status           text not null default 'queued',
    stage            text,
    objective        double precision,
    bound            double precision,
    gap              double precision,
    seconds          double precision,
    cancel_requested boolean not null default false,
    submitted_at     timestamptz not null,
    finished_at      timestamptz
) with (fillfactor = 70);

create index jobs_by_status on jobs (status, position);
create index jobs_by_study on jobs (study, position) where study is not null;
create index jobs_by_finish on jobs (finished_at);

-- Rivals for one id are all kept: the first result decides which of them the job was.
create table instances (
    job_id   text not null references jobs on delete cascade,
    content  text not null,
    -- The bytes as they were submitted, gzipped.
    document bytea not null,
    -- The instance's entities without its matrices: what the plan views take their names from.
    outline  jsonb,
    primary key (job_id, content)
);
alter table instances alter column document set storage external;

-- Submissions over HTTP that are stored but not yet known to be on the topic.
create table outbox (
    job_id     text primary key references jobs on delete cascade,
    created_at timestamptz not null default now()
);

create table outcomes (
    job_id     text primary key references jobs on delete cascade,
    -- The result as it was published, gzipped. jsonb would reorder it and cannot hold every string.
    document   bytea not null,
    solution   jsonb,
    breakdown  jsonb,
    measures   jsonb,
    statistics jsonb,
    warnings   jsonb,
    reason     text,
    error      jsonb
);
alter table outcomes alter column document set storage external;

create table points (
    job_id    text not null references jobs on delete cascade,
    seconds   double precision not null,
    stage     text not null,
    objective double precision,
    bound     double precision,
    unique nulls not distinct (job_id, seconds, stage, objective, bound)
);

create table study_requests (
    id           text primary key,
    content      text not null,
    name         text,
    description  text,
    problem      text not null,
    maximises    boolean not null,
    runs         integer not null,
    submitted_at timestamptz not null
);

-- A study's jobs are known before any of them exists, so there is no reference to jobs.
create table study_members (
    job_id   text primary key,
    study_id text not null references study_requests on delete cascade,
    position integer not null,
    class    text not null,
    seed     bigint not null,
    method   text not null,
    unique (study_id, position)
);

-- Records that no job or study could be made of. The origin is topic, partition, offset and timestamp.
create table refused_records (
    origin      text primary key,
    reason      text not null,
    excerpt     bytea not null,
    received_at timestamptz not null
);
