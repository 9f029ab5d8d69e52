-- The public views of jobs and plans.

create schema if not exists tightbound;

-- Anyone may publish a result, so a view never trusts the type of a JSON value.
create function json_number(value jsonb) returns double precision
    language sql immutable parallel safe
    return case when jsonb_typeof(value) = 'number' then
        case when abs(value::numeric) between 1e-300 and 1e300 or value::numeric = 0 then value::double precision end
    end;

create function json_index(value jsonb) returns integer
    language sql immutable parallel safe
    return case when jsonb_typeof(value) = 'number' then
        case when value::numeric between 0 and 2000000000 then value::integer end
    end;

create function json_entries(list jsonb) returns table (index integer, entry jsonb)
    language sql immutable parallel safe
    begin atomic
        select (position - 1)::integer, entry
        from jsonb_array_elements(case when jsonb_typeof(list) = 'array' then list end)
            with ordinality as entries (entry, position);
    end;

create view tightbound.jobs as
select id, name, study, problem, method, status, stage, objective, bound, gap, seconds, cancel_requested,
       submitted_at, finished_at
from jobs;

create view tightbound.results as
select j.id, j.name, j.study, j.problem, j.method, j.status, j.objective, j.bound, j.gap, j.seconds,
       j.submitted_at, j.finished_at, o.solution, o.breakdown, o.measures, o.statistics, o.warnings, o.reason, o.error
from jobs j
left join outcomes o on o.job_id = j.id
where j.finished_at is not null;

create view tightbound.progress as
select job_id as id, seconds, stage, objective, bound
from points;

create view tightbound.queue as
select coalesce(stage, 'presolve') as stage, status, count(*) as jobs
from jobs
where status in ('queued', 'running')
group by 1, 2;

create view tightbound.refused_records as
select origin, reason, excerpt, received_at
from refused_records;

create view plans as
select j.id, j.name, j.problem, o.solution, i.outline
from jobs j
join outcomes o on o.job_id = j.id
left join instances i on i.job_id = j.id and i.content = j.content;

-- Each plan view ends its lateral query with "offset 0". That makes PostgreSQL join one job's
-- entries to its entities at once, instead of unpacking the entities again for every entry.

create view tightbound.lots as
select p.id, p.name, lot.*
from plans p
cross join lateral (
    select lots.index as position,
           json_index(lots.entry -> 'period') as period, periods.entry ->> 'name' as period_name,
           json_index(lots.entry -> 'item') as item, items.entry ->> 'name' as item_name,
           json_number(lots.entry -> 'quantity') as quantity
    from json_entries(p.solution -> 'lots') lots
    left join json_entries(p.outline -> 'periods') periods on periods.index = json_index(lots.entry -> 'period')
    left join json_entries(p.outline -> 'items') items on items.index = json_index(lots.entry -> 'item')
    offset 0
) lot
where p.problem = 'lot-sizing';

create view tightbound.assignments as
select p.id, p.name, assignment.*
from plans p
cross join lateral (
    select json_index(parts.entry -> 'zone') as zone, zones.entry ->> 'name' as zone_name,
           json_index(parts.entry -> 'site') as site, sites.entry ->> 'name' as site_name,
           json_number(parts.entry -> 'share') as share,
           json_number(zones.entry -> 'demand') as zone_demand
    from json_entries(p.solution -> 'assignments') parts
    left join json_entries(p.outline -> 'zones') zones on zones.index = json_index(parts.entry -> 'zone')
    left join json_entries(coalesce(p.outline -> 'sites', p.outline -> 'zones')) sites
        on sites.index = json_index(parts.entry -> 'site')
    offset 0
) assignment
where p.problem = 'congested-p-median';

create view tightbound.edges as
select p.id, p.name, edge.*
from plans p
cross join lateral (
    select json_index(chosen.entry) as edge, edges.entry ->> 'name' as edge_name,
           json_index(edges.entry -> 'from') as from_node, tails.entry ->> 'name' as from_name,
           json_index(edges.entry -> 'to') as to_node, heads.entry ->> 'name' as to_name,
           edges.entry -> 'costs' as costs
    from json_entries(p.solution -> 'edges') chosen
    left join json_entries(p.outline -> 'edges') edges on edges.index = json_index(chosen.entry)
    left join json_entries(p.outline -> 'nodes') tails on tails.index = json_index(edges.entry -> 'from')
    left join json_entries(p.outline -> 'nodes') heads on heads.index = json_index(edges.entry -> 'to')
    offset 0
) edge
where p.problem = 'owa-tree';

create view tightbound.served_customers as
select p.id, p.name, customer.*
from plans p
cross join lateral (
    select (select json_index(p.solution -> 'level')) as level,
           json_index(served.entry) as customer, customers.entry ->> 'name' as customer_name,
           json_number(customers.entry -> 'arrivalRate') as arrival_rate,
           json_number(customers.entry -> 'revenue') as revenue
    from json_entries(p.solution -> 'served') served
    left join json_entries(p.outline -> 'customers') customers on customers.index = json_index(served.entry)
    offset 0
) customer
where p.problem = 'congested-knapsack';

create view tightbound.selected_variables as
select p.id, p.name, variable.*
from plans p
cross join lateral (
    select json_index(selected.entry) as variable,
           case jsonb_typeof(variables.entry)
               when 'string' then variables.entry #>> '{}'
               else variables.entry ->> 'name'
           end as variable_name
    from json_entries(p.solution -> 'selected') selected
    left join json_entries(p.outline -> 'variables') variables on variables.index = json_index(selected.entry)
    offset 0
) variable
where p.problem = 'minimax-ratio';

create view tightbound.variable_values as
select p.id, p.name, v.key as variable_name, json_number(v.value) as value
from plans p
cross join lateral
    jsonb_each(case when jsonb_typeof(p.solution -> 'values') = 'object' then p.solution -> 'values' end) v
where p.problem = 'linear-model';
