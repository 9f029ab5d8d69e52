-- The public views of studies.

create view tightbound.studies as
select s.id, s.name, s.description, s.problem, s.runs, done.finished, s.submitted_at, done.last_finished_at,
       -- The generator refuses a study with a rejected result under the study's own id.
       (select o.error from jobs j join outcomes o on o.job_id = j.id where j.id = s.id and j.study = s.id) as error
from study_requests s
cross join lateral (
    select count(j.finished_at) as finished, max(j.finished_at) as last_finished_at
    from study_members m
    join jobs j on j.id = m.job_id
    where m.study_id = s.id
) done;

create view tightbound.study_runs as
with runs as not materialized (
    select m.study_id as study, m.position, m.class, m.seed, m.method, m.job_id as id,
           coalesce(j.status, 'queued') as status, j.finished_at is not null as finished,
           case when s.maximises then -1 else 1 end as sign,
           case when j.finished_at is not null then j.objective end as objective,
           case when j.finished_at is not null then j.bound end as bound,
           case when j.finished_at is not null then j.gap end as gap,
           case when j.finished_at is not null then j.seconds end as seconds,
           json_number(o.statistics -> 'rootBound') as root_bound,
           json_number(o.statistics -> 'iterations') as iterations,
           json_number(o.statistics -> 'nodes') as nodes
    from study_members m
    join study_requests s on s.id = m.study_id
    left join jobs j on j.id = m.job_id
    left join outcomes o on o.job_id = m.job_id
),
-- What all methods together know of each instance, as costs to minimise.
compared as not materialized (
    select runs.*,
           min(sign * objective) over instance as best_cost,
           max(sign * bound) over instance as best_floor,
           bool_or(status = 'infeasible') over instance as called_infeasible,
           bool_or(status = 'unbounded') over instance as called_unbounded
    from runs
    window instance as (partition by study, class, seed)
)
select study, position, class, seed, method, id, status, finished, objective, bound, gap, seconds, iterations, nodes,
       sign * best_cost as best_known,
       case when abs(sign * objective - best_cost) <= 1e-9 then 0
            else (sign * objective - best_cost) / greatest(abs(best_cost), 1e-10) end as deviation,
       case when abs(best_cost - sign * root_bound) <= 1e-9 then 0
            else abs(best_cost - sign * root_bound) / greatest(abs(best_cost), 1e-10) end as root_gap,
       coalesce(
           sign * bound > best_cost + 1e-6 * greatest(1, abs(best_cost))
           or sign * objective < best_floor - 1e-6 * greatest(1, abs(objective))
           or (status = 'infeasible' and (best_cost is not null or called_unbounded))
           or (status = 'unbounded' and (best_floor is not null or called_infeasible))
           or (objective is not null and called_infeasible)
           or (bound is not null and called_unbounded),
           false) as contradicts
from compared;

create view tightbound.study_summary as
select study, class, method, min(position) as position,
       count(*) as runs,
       count(*) filter (where finished) as finished,
       count(*) filter (where status in ('optimal', 'infeasible', 'unbounded')) as proved,
       count(objective) as with_solution,
       count(*) filter (where status in ('rejected', 'failed', 'cancelled')) as errors,
       -- The geometric mean, shifted by one second. A run that hit its limit counts with the time it took.
       exp(avg(ln(1 + greatest(seconds, 0))) filter (
           where finished and status not in ('rejected', 'failed', 'cancelled'))) - 1 as seconds,
       avg(gap) as gap,
       avg(root_gap) as root_gap,
       avg(iterations) as iterations,
       avg(nodes) as nodes,
       avg(deviation) as deviation,
       count(*) filter (where contradicts) as contradictions
from tightbound.study_runs
group by study, class, method;
