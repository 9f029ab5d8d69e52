package io.tightbound.reporter.web;

import io.quarkus.qute.Qute;
import io.tightbound.reporter.store.JobSummary;
import jakarta.inject.Singleton;

/** The part of a job's page below its heading. */
@Singleton
final class JobBody {

    String html(JobSummary job) {
        return Qute.fmt("<p class=\"card\"><span class=\"status {status}\">{status}</span> {text}</p>")
                .contentType("text/html")
                .data("status", job.status())
                .data("text", job.error() == null ? new JobRow(job).objective() : new JobRow(job).fault())
                .render();
    }
}
