package io.tightbound.cli.remote;

import io.tightbound.cli.ProgressLine;
import io.tightbound.cli.Terminal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A job as the reporter lists it, or as it describes one that has no result yet. */
record JobState(
        String id,
        @Nullable String name,
        @Nullable String problem,
        @Nullable String method,
        String status,
        @Nullable String stage,
        @Nullable Double objective,
        @Nullable Double bound,
        @Nullable Double gap,
        double seconds,
        boolean cancelRequested) {

    static boolean isOpen(String status) {
        return status.equals("queued") || status.equals("running");
    }

    /** Where an open job stands, on one line. */
    String line() {
        String where = stage == null ? status : status + (status.equals("queued") ? " for " : " in ") + stage;
        String values = ProgressLine.standing(objective, bound);
        return Objects.requireNonNullElse(name, id) + ": " + where
                + (stage == null ? "" : ", " + Terminal.seconds(seconds))
                + (values.isEmpty() ? "" : ", " + values)
                + (cancelRequested ? ", being cancelled" : "");
    }
}
