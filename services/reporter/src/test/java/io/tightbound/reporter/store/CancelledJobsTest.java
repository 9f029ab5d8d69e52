package io.tightbound.reporter.store;

import static io.tightbound.reporter.store.Events.NOON;
import static io.tightbound.reporter.store.Events.advanced;
import static io.tightbound.reporter.store.Events.finished;
import static io.tightbound.reporter.store.Events.submitted;
import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Progress;
import io.tightbound.core.Stage;
import io.tightbound.reporter.store.CancelledJobs.Waiting;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Stores.Shared.class)
class CancelledJobsTest {

    @Test
    void onlyACancelledJobThatStillWaitsIsGivenAndOnlyOnce(Stores stores) {
        Event.Submitted fresh = submitted("fresh", "{'name':'Monday'}");
        Event.Submitted begun = submitted("begun", "{}");
        Event.Submitted running = submitted("running", "{}");
        Event.Submitted ending = submitted("ending", "{}");
        Progress queued = new Progress("begun", 1.5, Stage.MILP, 3.0, null);
        stores.write(fresh, begun, running, ending, submitted("wanted", "{}"));
        stores.write(
                new Event.Advanced(NOON, begun.submission().content(), queued, true),
                advanced(running, 1, Stage.MILP, 1.0, 1.0));
        stores.events.write(Stream.of("fresh", "begun", "running", "ending", "nobody")
                .map(id -> new Event.Cancelled(NOON, id))
                .toList());
        stores.database.update("update jobs set cancel_due = cancel_due - interval '2 seconds'");
        CancelledJobs cancelled = new CancelledJobs(stores.database);

        List<String> due = cancelled.due();
        stores.write(finished(ending, "{'status':'optimal'}"));

        assertThat(due).containsExactlyInAnyOrder("fresh", "begun", "ending");
        assertThat(cancelled.take(due))
                .containsExactlyInAnyOrder(
                        new Waiting(fresh.submission(), Stage.PRESOLVE, 0, null),
                        new Waiting(begun.submission(), Stage.MILP, 1.5, NOON));
        assertThat(cancelled.take(due)).isEmpty();
        assertThat(stores.view("select id from tightbound.jobs where not cancel_requested"))
                .containsExactly("(wanted)");
        assertThat(stores.jobs.find("nobody")).isEmpty();
    }
}
