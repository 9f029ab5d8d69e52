package io.tightbound.cli;

import io.tightbound.core.Result;

/** The contract's exit statuses. */
public final class ExitStatus {
    public static final int ANSWERED = 0;
    public static final int FAILED = 1;
    public static final int REJECTED = 2;
    /** What a shell expects of a command that Ctrl-C ended. */
    public static final int INTERRUPTED = 130;

    /** For a command's help. */
    public static final String HELP =
            "%nExit status: 0 all answered, 2 some input rejected, 1 anything failed or unknown.";

    private ExitStatus() {}

    public static int of(Result result) {
        return switch (result.status()) {
            case OPTIMAL, FEASIBLE, INFEASIBLE, UNBOUNDED -> ANSWERED;
            case CANCELLED -> result.solution() == null ? FAILED : ANSWERED;
            case REJECTED -> REJECTED;
            case UNKNOWN, FAILED -> FAILED;
        };
    }

    /** The status of two outcomes together: a failure outweighs a rejection. */
    public static int worse(int one, int other) {
        return one == FAILED || other == FAILED ? FAILED : Math.max(one, other);
    }
}
