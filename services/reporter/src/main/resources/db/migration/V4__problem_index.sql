-- The list's filter for a rare problem would otherwise read every job.
create index jobs_by_problem on jobs (problem, position);
