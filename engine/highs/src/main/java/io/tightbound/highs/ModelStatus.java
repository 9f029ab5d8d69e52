package io.tightbound.highs;

/** HiGHS's model statuses, grouped by what we do about them. */
enum ModelStatus {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED_OR_INFEASIBLE,
    UNBOUNDED,
    LIMIT,
    ERROR,
    /** No time was left, so whatever HiGHS holds is from an earlier run. */
    NOT_RUN;

    /** Groups a {@code kHighsModelStatus} constant. */
    static ModelStatus of(int code) {
        return switch (code) {
            case 7 -> OPTIMAL;
            case 8 -> INFEASIBLE;
            case 9 -> UNBOUNDED_OR_INFEASIBLE;
            case 10 -> UNBOUNDED;
            // Objective bound and target; time, iteration and solution limits; both kinds of interrupt.
            case 11, 12, 13, 14, 16, 17, 19 -> LIMIT;
            // Not set; load, model, presolve, solve and postsolve errors; empty; unknown; out of memory.
            default -> ERROR;
        };
    }

    /** Whether HiGHS's presolve may be to blame. */
    boolean doubtful() {
        return this == INFEASIBLE || this == UNBOUNDED_OR_INFEASIBLE || this == ERROR;
    }
}
