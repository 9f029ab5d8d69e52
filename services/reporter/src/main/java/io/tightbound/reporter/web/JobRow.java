package io.tightbound.reporter.web;

import io.tightbound.core.Result;
import io.tightbound.reporter.Shown;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.store.JobSummary;
import java.util.Objects;

/** A job as the list and the heading of its page show it. */
public record JobRow(JobSummary summary) {

    public String name() {
        String name = summary.name();
        return name == null || name.isBlank() ? summary.id() : name;
    }

    /** The id as part of an address, or of an element's id. */
    public String key() {
        return Urls.escape(summary.id());
    }

    public String studyKey() {
        return Urls.escape(Objects.requireNonNullElse(summary.study(), ""));
    }

    public boolean open() {
        return !summary.finished();
    }

    public boolean cancellable() {
        return open() && !summary.cancelRequested();
    }

    /** What an open job is doing; empty otherwise. */
    public String activity() {
        if (!open()) {
            return "";
        }
        if (summary.cancelRequested()) {
            return "cancelling";
        }
        return summary.stage() == null ? "" : (summary.status().equals("queued") ? "for " : "") + summary.stage();
    }

    /** Why the job was rejected or failed; empty otherwise. */
    public String fault() {
        Result.Fault error = summary.error();
        return error == null ? "" : Shown.fault(error);
    }

    public String objective() {
        return Shown.value(summary.objective());
    }

    public String gap() {
        return Shown.percent(summary.gap());
    }

    public String seconds() {
        return Shown.seconds(summary.seconds());
    }

    public String submitted() {
        return Shown.time(summary.submittedAt());
    }
}
