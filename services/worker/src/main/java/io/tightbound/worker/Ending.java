package io.tightbound.worker;

import io.tightbound.core.Job;
import io.tightbound.core.Step;

/** How one attempt at a stage ended. */
public sealed interface Ending {

    /** With a result, or with the job for its next stage, or for the same one if it was suspended. */
    record Finished(Step step) implements Ending {}

    /**
     * The child died.
     *
     * @param job for the same stage, with the best solution heard of and the time used
     * @param cause a clause such as "the solver process crashed in native code"
     */
    record Crashed(Job job, String cause) implements Ending {}
}
