package io.tightbound.reporter.web;

import io.tightbound.reporter.api.JobQuery;
import io.tightbound.reporter.store.JobFilter;
import io.tightbound.reporter.store.JobStore;
import java.util.ArrayList;
import java.util.List;

/** One page of the list of jobs. */
public record JobList(JobFilter filter, List<JobRow> rows, List<Link> paging, long running, long queued) {

    static JobList read(JobStore jobs, JobFilter filter, List<JobStore.Depth> depths) {
        JobStore.Page page = jobs.list(filter);
        List<Link> paging = new ArrayList<>();
        if (filter.before() > 0) {
            paging.add(new Link("Newest", "/" + JobQuery.write(filter, 0)));
        }
        Long next = page.next();
        if (next != null) {
            paging.add(new Link("Older", "/" + JobQuery.write(filter, next)));
        }
        return new JobList(
                filter,
                page.jobs().stream().map(JobRow::new).toList(),
                paging,
                count(depths, "running"),
                count(depths, "queued"));
    }

    /** This page's own address. */
    public String address() {
        return "/" + JobQuery.write(filter, filter.before());
    }

    public boolean filtered() {
        return !address().equals("/");
    }

    public List<String> statuses() {
        return JobQuery.STATUSES;
    }

    private static long count(List<JobStore.Depth> depths, String status) {
        return depths.stream()
                .filter(depth -> depth.status().equals(status))
                .mapToLong(JobStore.Depth::jobs)
                .sum();
    }
}
