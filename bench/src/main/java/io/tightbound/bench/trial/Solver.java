package io.tightbound.bench.trial;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Who is timed. */
public enum Solver {
    AUTO,
    /** The paper's best method, on HiGHS. */
    PAPER,
    SCIP,
    CP_SAT;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
