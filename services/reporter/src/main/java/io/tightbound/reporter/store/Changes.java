package io.tightbound.reporter.store;

import io.tightbound.core.Status;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * What a committed batch did.
 *
 * @param jobs the ids of the jobs that may have changed
 * @param ended the jobs that got their first result
 */
public record Changes(Set<String> jobs, List<Ended> ended) {

    /** @param elapsed from submission to result, queueing included */
    public record Ended(String id, Status status, Duration elapsed) {}
}
