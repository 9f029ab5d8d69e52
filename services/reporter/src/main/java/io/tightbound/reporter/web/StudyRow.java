package io.tightbound.reporter.web;

import io.tightbound.core.Result;
import io.tightbound.reporter.Shown;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.store.StudyStore;

/** A study as the list and the heading of its page show it. */
public record StudyRow(StudyStore.State state) {

    public String name() {
        String name = state.name();
        return name == null || name.isBlank() ? state.id() : name;
    }

    /** The id as part of an address, or of an element's id. */
    public String key() {
        return Urls.escape(state.id());
    }

    /** Why the generator refused the study; empty otherwise. */
    public String fault() {
        Result.Fault error = state.error();
        return error == null ? "" : Shown.fault(error);
    }

    public String submitted() {
        return Shown.time(state.submittedAt());
    }
}
