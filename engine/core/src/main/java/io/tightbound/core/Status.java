package io.tightbound.core;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a job ended. */
public enum Status {
    /** The solution is checked, and the gap is within the one asked for. */
    OPTIMAL,
    /** The solution is checked but not proved. */
    FEASIBLE,
    /** The instance itself is proved to have no solution. */
    INFEASIBLE,
    /** The instance itself is proved to have no finite optimum. */
    UNBOUNDED,
    /** The search stopped with neither a solution nor a proof. */
    UNKNOWN,
    /** A user stopped the job. The best solution so far is given, if there is one. */
    CANCELLED,
    /** The input is bad. */
    REJECTED,
    /** A fault of ours. The best solution so far is given, if there is one. */
    FAILED;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
