package io.tightbound.bench;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a run's claim is worth, once checked against every plan that any solver found. */
enum Verdict {
    /** A checked plan within the gap of the bound, or infeasibility that no plan contradicts. */
    PROVED,
    /** The time ran out. */
    LIMIT,
    /** It stopped early, but its checked plan is not within the gap of its bound. */
    UNPROVED,
    /** A checked plan beats its bound. */
    WRONG,
    /** Its process crashed or would not stop. */
    FAILED;

    @JsonValue
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
