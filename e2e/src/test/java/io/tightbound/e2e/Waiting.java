package io.tightbound.e2e;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** How these tests wait. The limit only ends a test that has failed; no test asserts a time. */
public final class Waiting {

    public static final Duration LIMIT = Duration.ofMinutes(3);

    private Waiting() {}

    public static ConditionFactory await(String what) {
        return Awaitility.await(what).atMost(LIMIT).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(100));
    }
}
