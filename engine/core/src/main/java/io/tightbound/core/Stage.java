package io.tightbound.core;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The steps that a job moves through, in order. Each is a service. */
public enum Stage {
    /** Validates, bounds and fixes. Every job passes through it. */
    PRESOLVE,
    /** Finds good solutions. */
    HEURISTIC,
    /** Closes the gap. */
    MILP;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
